package dev.gatehouse.moderation.sanction;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.TypedId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.model.Category;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.contract.sanction.Until;
import dev.gatehouse.kit.db.Row;
import java.time.Instant;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One sanction.
 *
 * @param explanation null if it has none
 * @param importId the import that made it
 * @param reasonBy who last changed the reason, or null while it is as it was imposed
 */
public record Sanction(
        SanctionId id,
        Scope scope,
        SanctionKind kind,
        UserId userId,
        UserId imposedBy,
        @Nullable String reason,
        @Nullable String reasonDetail,
        boolean hideMessages,
        Instant createdAt,
        @Nullable Instant expiresAt,
        @Nullable Explanation explanation,
        @Nullable String importId,
        @Nullable UserId reasonBy) {
    /** A sanction that no import made, as it was imposed. */
    Sanction(
            SanctionId id,
            Scope scope,
            SanctionKind kind,
            UserId userId,
            UserId imposedBy,
            @Nullable String reason,
            @Nullable String reasonDetail,
            boolean hideMessages,
            Instant createdAt,
            @Nullable Instant expiresAt,
            @Nullable Explanation explanation) {
        this(
                id,
                scope,
                kind,
                userId,
                imposedBy,
                reason,
                reasonDetail,
                hideMessages,
                createdAt,
                expiresAt,
                explanation,
                null,
                null);
    }

    static Sanction from(Row row) {
        return new Sanction(
                new SanctionId(row.text("id")),
                row.scope(),
                row.constant("kind", SanctionKind.class),
                row.user("user_id"),
                row.user("imposed_by"),
                row.textOrNull("reason"),
                row.textOrNull("reason_detail"),
                row.flag("hide_messages"),
                row.time("created_at"),
                row.timeOrNull("expires_at"),
                new Explanation(
                                row.textOrNull("statement"),
                                row.constantOrNull("category", Category.class),
                                row.flag("automated"))
                        .unlessNone(),
                row.textOrNull("import_id"),
                row.userOrNull("reason_by"));
    }

    public Stream<UserId> people() {
        return Stream.of(userId, imposedBy);
    }

    /** The Kafka key of this sanction's events: its workspace, or its user for a platform ban. */
    TypedId eventKey() {
        return requireNonNullElse(scope.workspaceId(), userId);
    }

    public UserId reasonAuthor() {
        return requireNonNullElse(reasonBy, imposedBy);
    }

    /** Whether it lasts longer than the other, or hides messages that the other does not. */
    boolean isHarsherThan(Sanction other) {
        return outlasts(other) || (hideMessages && !other.hideMessages);
    }

    boolean outlasts(Sanction other) {
        return new Until(expiresAt).outlasts(new Until(other.expiresAt));
    }

    public Explanation grounds() {
        return requireNonNullElse(explanation, Explanation.NONE);
    }

    /** Returns the sanction as a moderator may see it. On their own, they read neither the author nor the reason. */
    public Sanction seenBy(UserId viewer) {
        return userId.equals(viewer)
                ? new Sanction(
                        id,
                        scope,
                        kind,
                        userId,
                        imposedBy.asAuthorFor(viewer),
                        null,
                        null,
                        hideMessages,
                        createdAt,
                        expiresAt,
                        explanation)
                : this;
    }

    /** Returns the sanction as someone who may not read reasons sees it. */
    public Sanction withoutReasons() {
        return new Sanction(id, scope, kind, userId, imposedBy, null, null, hideMessages, createdAt, expiresAt, null);
    }

    /** Returns the sanction as the event and the audit entry of its end tell of it. */
    Sanction withoutOrigin() {
        return new Sanction(
                id, scope, kind, userId, imposedBy, reason, reasonDetail, hideMessages, createdAt, expiresAt, null);
    }
}
