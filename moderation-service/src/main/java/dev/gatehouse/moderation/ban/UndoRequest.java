package dev.gatehouse.moderation.ban;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.gatehouse.contract.Limits;
import dev.gatehouse.contract.id.InviteId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.InviteUndo;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.contract.sanction.Until;
import dev.gatehouse.kit.rest.RequestBody;
import dev.gatehouse.moderation.sanction.Length;
import dev.gatehouse.moderation.sanction.SanctionFields;
import dev.gatehouse.moderation.sanction.SanctionOptions;
import dev.gatehouse.runtime.input.Fields;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The body of {@code invites/undo}. */
public record UndoRequest(
        @Nullable InviteId inviteId,
        @Nullable Instant joinedAfter,
        @Nullable List<UserId> exceptUserIds,
        InviteUndo.@Nullable Remedy action,
        @Nullable Boolean dryRun,
        @Nullable String reason,
        @Nullable Boolean hideMessages,
        @JsonUnwrapped SanctionFields fields)
        implements RequestBody {

    InviteUndo toUndo(Actor actor, WorkspaceId workspace, Instant now) {
        if (action == InviteUndo.Remedy.REMOVE) {
            fields.notFor("the action remove");
            Fields.notFor("the action remove", "hide_messages", Boolean.TRUE.equals(hideMessages));
        }
        List<UserId> spared = Fields.batchOrEmpty("except_user_ids", requireNonNullElse(exceptUserIds, List.of()));
        Length length = fields.length(Limits.BAN_DURATION);
        return new InviteUndo(
                actor,
                workspace,
                Fields.required("invite_id", inviteId),
                joinedAfter,
                Set.copyOf(spared),
                requireNonNullElse(action, InviteUndo.Remedy.BAN),
                new InviteUndo.BanTerms(
                        new Until(length == null ? null : length.endFrom(now)),
                        length instanceof Length.Lasting ? now : null,
                        Boolean.TRUE.equals(hideMessages)),
                Fields.reason("reason", reason),
                Boolean.TRUE.equals(dryRun));
    }

    /** Someone who leaves meanwhile is banned all the same. */
    SanctionOptions toOptions() {
        return SanctionOptions.of(SanctionKind.BAN, fields.length(Limits.BAN_DURATION))
                .hidingMessages(hideMessages)
                .allowingNonMember(true)
                .explainedBy(fields.explanation());
    }
}
