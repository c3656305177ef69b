package dev.gatehouse.moderation.appeal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.AppealEvent;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.model.ScopeType;
import dev.gatehouse.contract.review.AppealStatus;
import dev.gatehouse.contract.review.PenaltyKind;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.sanction.Explanation;
import dev.gatehouse.moderation.sanction.Penalty;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class AppealTest {
    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");
    private static final UserId BOB = new UserId("bob");
    private static final UserId AUTHOR = new UserId("the-author");
    private static final UserId JUDGE = new UserId("the-judge");

    private final Appeal appeal = new Appeal(created("W", null), "It was my brother.");

    /** A restore makes the appeal from this event. */
    @ParameterizedTest
    @CsvSource({",, PLATFORM", "W,, WORKSPACE", "W, C, CHANNEL"})
    void itKeepsAllOfItsEventInEachScope(String workspace, String channel, ScopeType scope) {
        AppealEvent created = created(workspace, channel);

        Appeal restored = new Appeal(created, null);

        assertThat(restored.event(BOB)).isEqualTo(created);
        assertThat(restored.penalty().scope().type()).isEqualTo(scope);
    }

    @ParameterizedTest
    @EnumSource(names = {"GRANTED", "DENIED"})
    void itIsDecidedOnce(AppealStatus decision) {
        appeal.requireOpen();

        appeal.decide(JUDGE, decision, "Our answer", NOW);

        assertThat(appeal.event(JUDGE).status()).isEqualTo(decision);
        assertThatThrownBy(appeal::requireOpen)
                .hasMessageContaining(decision.wireName())
                .isInstanceOfSatisfying(
                        ApiException.class,
                        refusal -> assertThat(refusal.reason()).isEqualTo(Reason.ALREADY_DECIDED));
    }

    @Test
    void theAppellantLearnsNoModeratorAndNoReason() {
        appeal.decide(JUDGE, AppealStatus.DENIED, "Our answer", NOW);

        assertThat(PenaltyView.forTarget(penalty(), "Rowers", appeal, NOW).toString())
                .contains("No adverts.", "It was my brother.", "Our answer")
                .doesNotContain(AUTHOR.value(), JUDGE.value(), "A private reason");
    }

    @ParameterizedTest
    @CsvSource({"true, A private reason", "false,"})
    void aModeratorLearnsTheAuthorAndTheReasonOnlyIfAllowed(boolean allowed, String reason) {
        PenaltyView view = PenaltyView.forModerator(penalty(), null, Names.NONE, allowed, NOW);

        assertThat(view.imposedBy()).isEqualTo(AUTHOR);
        assertThat(view.reason()).isEqualTo(reason);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # appeal, made harsher so long after it, can be appealed again
            DENIED,   PT1S,                          true
            DENIED,   -PT1S,                         false
            DENIED,   ,                              false
            OPEN,     PT1S,                          false
            GRANTED,  PT1S,                          false
            """)
    void onlyHarsherTermsReopenADeniedAppeal(AppealStatus status, Duration later, boolean again) {
        appeal.decide(JUDGE, status, null, NOW);

        assertThat(appeal.leavesOpen(penalty(later == null ? null : NOW.plus(later))))
                .isEqualTo(again);
    }

    @Test
    void itsAudienceNarrowsButNeverWidens() {
        appeal.raiseReviewerRank(Rank.OWNER);
        appeal.raiseReviewerRank(Rank.ADMIN);

        assertThat(appeal.event(JUDGE).reviewerRank()).isEqualTo(Rank.OWNER);
    }

    private Penalty penalty() {
        return penalty(null);
    }

    private Penalty penalty(Instant hardenedAt) {
        return new Penalty(
                appeal.penalty(),
                "A private reason",
                appeal.penalty().imposedBy(),
                new Explanation("No adverts.", null, false),
                NOW,
                null,
                null,
                hardenedAt);
    }

    private static AppealEvent created(String workspace, String channel) {
        return new AppealEvent(
                workspace == null ? null : new WorkspaceId(workspace),
                channel == null ? null : new ChannelId(channel),
                "appeal",
                SanctionId.next(),
                PenaltyKind.BAN,
                BOB,
                AppealStatus.OPEN,
                NOW,
                BOB,
                AUTHOR,
                Rank.ADMIN);
    }
}
