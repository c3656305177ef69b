package dev.gatehouse.workspace.review;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.contract.review.EvidenceSource;
import dev.gatehouse.contract.review.ReportAnswer;
import dev.gatehouse.contract.review.ReportQuestion;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.AccessPolicy;
import dev.gatehouse.workspace.access.ChannelPolicy;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.access.StandingReader;
import dev.gatehouse.workspace.access.Subject;
import jakarta.inject.Singleton;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides who may report whom. */
@Singleton
class ReportRights {
    private final Access access;
    private final StandingReader standings;
    private final Staff staff;

    ReportRights(Access access, StandingReader standings, Staff staff) {
        this.access = access;
        this.standings = standings;
        this.staff = staff;
    }

    ReportAnswer authorize(ReportQuestion question) {
        List<Standing> both = access.standings(
                List.of(Subject.caller(question.actor()), Subject.other(question.userId())), question.workspaceId());
        Standing actor = both.get(0);
        Standing subject = both.get(1);
        boolean byChatServer = actor.user().platformService();
        UserId reporter =
                byChatServer ? reporterNamedBy(actor, question.reporterId()) : ownName(actor, question.reporterId());
        // A chat server's own token is refused too, or a repeated report would tell its holder who has reported them.
        if (subject.userId().equals(reporter) || subject.userId().equals(actor.userId())) {
            throw Reason.SELF_TARGET.because("user_id is the reporter's own. Name someone else.");
        }
        if (!subject.everMember()) {
            throw question.userId().neverAMember();
        }
        return new ReportAnswer(
                reporter,
                byChatServer ? EvidenceSource.CHAT_SERVER : EvidenceSource.REPORTER,
                subject.rank().reviewer(),
                !staff.canReview(subject, subject.rank().reviewer()),
                question.channel() == null ? null : channel(actor, question.channel()));
    }

    private static UserId ownName(Standing actor, @Nullable UserId named) {
        AccessPolicy.require(actor, Action.REPORT);
        if (named != null && !named.equals(actor.userId())) {
            throw Reason.INSUFFICIENT_ROLE.because("reporter_id needs the role platform-service.");
        }
        return actor.userId();
    }

    private @Nullable UserId reporterNamedBy(Standing chatServer, @Nullable UserId named) {
        AccessPolicy.raise(AccessPolicy.ban(chatServer));
        if (named != null
                && AccessPolicy.refusal(access.standingOf(named, chatServer.workspace()), Action.REPORT)
                        .isPresent()) {
            throw Reason.TARGET_NOT_MEMBER.because("reporter_id is not a member of this workspace, or is banned.");
        }
        return named;
    }

    /** Someone who is banned from the channel may still name it, since its owner may be the one whom they report. */
    private ChannelId channel(Standing actor, ChannelRef named) {
        return standings
                .inChannels(List.of(new StandingReader.Question(Subject.caller(actor.user()), named)), null)
                .get(0)
                .filter(found -> found.workspace().equals(actor.workspace()))
                .filter(found -> actor.user().platformService()
                        || found.isBanned()
                        || ChannelPolicy.refusal(found, ChannelAction.VIEW).isEmpty())
                .orElseThrow(ApiException::channelNotFound)
                .channel();
    }
}
