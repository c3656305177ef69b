package dev.gatehouse.moderation.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.model.AuditAction;
import dev.gatehouse.kit.consumer.ReceivedEvent;
import dev.gatehouse.testkit.TestJson;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The entries that other services' events become, as listed under "The audit log" in docs/moderation.md. */
class AuditedEventMappingTest {
    private static final String EVENT_ID = "01KCWQ8Y2E5F1A9S4K7M3PTN6H";
    private static final String IDS = """
            "workspace_id": "W", "channel_id": "C", "invite_id": "I", "actor_id": "alice", "user_id": "bob"
            """;

    static Stream<Arguments> logged() {
        return Stream.of(
                arguments("member.joined", "cause: 'added', role: 'guest'", "add_member", "bob", "new_role: 'guest'"),
                arguments(
                        "member.removed",
                        "cause: 'removed', role: 'admin'",
                        "remove_member",
                        "bob",
                        "old_role: 'admin'"),
                arguments(
                        "member.role_changed",
                        "previous_role: 'guest', role: 'admin'",
                        "change_role",
                        "bob",
                        "old_role: 'guest', new_role: 'admin'"),
                arguments(
                        "workspace.updated",
                        "name: 'B', previous: {name: 'A'}",
                        "update_workspace",
                        "W",
                        "old: {name: 'A'}, new: {name: 'B'}"),
                arguments("workspace.deleted", "name: 'A'", "delete_workspace", "W", "old: {name: 'A'}"),
                arguments(
                        "channel.created",
                        "name: 'a', is_default: true",
                        "create_channel",
                        "C",
                        "channel_id: 'C', new: {name: 'a', is_default: true}"),
                arguments(
                        "channel.updated",
                        "is_default: true, previous: {is_default: false}",
                        "update_channel",
                        "C",
                        "channel_id: 'C', old: {is_default: false}, new: {is_default: true}"),
                arguments(
                        "channel.deleted",
                        "name: 'a', is_default: true",
                        "delete_channel",
                        "C",
                        "channel_id: 'C', old: {name: 'a', is_default: true}"),
                arguments(
                        "channel.member_joined",
                        "cause: 'added', by_outsider: true",
                        "add_channel_member",
                        "bob",
                        "channel_id: 'C'"),
                arguments(
                        "channel.member_removed",
                        "cause: 'removed'",
                        "remove_channel_member",
                        "bob",
                        "channel_id: 'C'"),
                arguments(
                        "invite.created",
                        "role: 'guest', invited_email: 'a@x.example', max_uses: 3, use_count: 0",
                        "create_invite",
                        "I",
                        "role: 'guest', invited_email: 'a@x.example', max_uses: 3"),
                arguments(
                        "invite.adopted",
                        "role: 'member', created_by: 'alice', first_created_by: 'carol'",
                        "adopt_invite",
                        "I",
                        "role: 'member', created_by: 'alice', first_created_by: 'carol'"),
                arguments(
                        "invite.revoked",
                        "role: 'member', expires_at: '2030-01-01T00:00:00Z'",
                        "revoke_invite",
                        "I",
                        "role: 'member', expires_at: '2030-01-01T00:00:00Z'"));
    }

    @ParameterizedTest
    @MethodSource("logged")
    void isLoggedUnderTheEventsId(String type, String data, String action, String target, String metadata)
            throws IOException {
        NewAuditEntry entry = entryFor(type, data).orElseThrow();

        assertThat(List.of(
                        entry.id(),
                        entry.workspace().value(),
                        entry.actor().value(),
                        entry.action().wireName(),
                        entry.target().value()))
                .containsExactly(EVENT_ID, "W", "alice", action, target);
        assertMetadata(entry, metadata);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            workspace.created,      name: 'A'
            channel.created,        automatic: true
            member.joined,          cause: 'created'
            member.joined,          cause: 'invite'
            member.removed,         cause: 'left'
            member.removed,         cause: 'banned'
            channel.member_joined,  cause: 'added'
            channel.member_removed, cause: 'left'
            channel.member_removed, cause: 'banned'
            channel.member_removed, cause: 'deleted'
            channel.member_removed, cause: 'workspace'
            channel.kicked,         cause: 'removed'
            invite.accepted,        role: 'member'
            block.created,          ""
            block.removed,          ""
            # A sanction's entry is written with the sanction.
            ban.created,            scope: 'workspace'
            """, quoteCharacter = '"')
    void isNotLogged(String type, String data) throws IOException {
        assertThat(entryFor(type, data)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            # from | first event's change                  | metadata
            alice  | previous_role: 'guest', role: 'owner' | old_role: 'guest', new_role: 'owner', actor_new_role: 'admin'
            # A platform admin who is no owner keeps their role.
            ""     | previous_role: 'guest', role: 'owner' | old_role: 'guest', new_role: 'owner'
            # If the target was an owner already, the only event is the caller's demotion.
            alice  | previous_role: 'owner', role: 'admin' | old_role: 'owner', new_role: 'owner', actor_new_role: 'admin'
            """)
    void aTransferIsOneEntryAboutTheNewOwner(String from, String change, String metadata) throws IOException {
        String transfer =
                "transfer: {id: 'T', to_user_id: 'carol'" + (from.isEmpty() ? "}" : ", from_user_id: '" + from + "'}");
        NewAuditEntry entry =
                entryFor("member.role_changed", change + ", " + transfer).orElseThrow();

        assertThat(List.of(entry.id(), entry.action().wireName(), entry.target().value()))
                .containsExactly("T", "transfer_ownership", "carol");
        assertMetadata(entry, metadata);
    }

    @Test
    void aRevocationOfRolesIsOnlyInThePlatformsLog() throws IOException {
        NewAuditEntry entry = entryFor("user.roles_revoked", "revoked_at: '2030-01-01T00:00:00Z'")
                .orElseThrow();

        assertThat(entry)
                .extracting(NewAuditEntry::workspace, NewAuditEntry::action, NewAuditEntry::target)
                .containsExactly(null, AuditAction.REVOKE_ROLES, new UserId("bob"));
        assertMetadata(entry, "");
    }

    private static Optional<NewAuditEntry> entryFor(String type, String data) throws IOException {
        ObjectNode envelope =
                TestJson.MAPPER.createObjectNode().put("id", EVENT_ID).put("type", "gatehouse." + type);
        envelope.set("data", object(IDS).setAll(object(data)));
        return AuditedEvents.entryFor(
                ReceivedEvent.read(envelope, TestJson.MAPPER).orElseThrow(), Map.of());
    }

    private static void assertMetadata(NewAuditEntry entry, String fields) throws IOException {
        assertThat(TestJson.MAPPER.readTree(TestJson.MAPPER.writeValueAsString(entry.metadata())))
                .isEqualTo(object(fields));
    }

    /** Takes bare names and single quotes, which keep the tables free of escapes. */
    private static ObjectNode object(String fields) throws IOException {
        return (ObjectNode) TestJson.MAPPER
                .reader()
                .with(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
                .with(JsonReadFeature.ALLOW_SINGLE_QUOTES)
                .readTree("{" + fields + "}");
    }
}
