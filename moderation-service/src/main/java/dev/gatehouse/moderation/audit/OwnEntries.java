package dev.gatehouse.moderation.audit;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.contract.model.AuditAction;
import dev.gatehouse.runtime.json.Json;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Says what a reader of the log must not learn from the entries about their own sanctions: the author, and what moderators wrote for each other. */
final class OwnEntries {
    static final List<AuditAction> GUARDED =
            Stream.of(AuditAction.values()).filter(OwnEntries::isGuarded).toList();

    /* A field that is added later stays hidden until it is listed. import_id would lead to the import's author. */
    private static final Set<String> SHOWN = Set.of(
            "sanction_id",
            "warning_id",
            "appeal_id",
            "scope",
            "channel_id",
            "kind",
            "name",
            "decision",
            "hide_messages",
            "expires_at",
            "statement",
            "category",
            "automated",
            "old_role",
            "new_role",
            "old",
            "new");

    private OwnEntries() {}

    /** Returns an entry's metadata as its target may read it. */
    static String forTarget(String metadata, Json json) {
        ObjectNode fields = json.read(metadata, ObjectNode.class);
        Stream.of(fields, fields.path("old"), fields.path("new"))
                .filter(JsonNode::isObject)
                .forEach(part -> ((ObjectNode) part).retain(SHOWN));
        return json.write(fields);
    }

    /** A restored membership is logged as an addition, by whoever lifted the ban. */
    private static boolean isGuarded(AuditAction action) {
        return switch (action) {
            case BAN_USER,
                    UPDATE_BAN,
                    UNBAN_USER,
                    BAN_EXPIRED,
                    TIMEOUT_USER,
                    UPDATE_TIMEOUT,
                    REMOVE_TIMEOUT,
                    WARN_USER,
                    REMOVE_WARNING,
                    DECIDE_APPEAL,
                    REMOVE_MEMBER,
                    REMOVE_CHANNEL_MEMBER,
                    ADD_MEMBER -> true;
            case CHANGE_ROLE,
                    TRANSFER_OWNERSHIP,
                    UPDATE_MEMBER,
                    ADD_CHANNEL_MEMBER,
                    REVOKE_ROLES,
                    ERASE_USER,
                    UPDATE_WORKSPACE,
                    DELETE_WORKSPACE,
                    PAUSE_INVITES,
                    RESUME_INVITES,
                    CREATE_INVITE,
                    REVOKE_INVITE,
                    ADOPT_INVITE,
                    CREATE_CHANNEL,
                    UPDATE_CHANNEL,
                    DELETE_CHANNEL -> false;
        };
    }
}
