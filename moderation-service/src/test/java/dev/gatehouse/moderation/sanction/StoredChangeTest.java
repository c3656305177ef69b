package dev.gatehouse.moderation.sanction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.runtime.json.Json;
import dev.gatehouse.testkit.TestJson;
import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Rows of {@code pending_command} outlive an upgrade, so a change to their JSON needs a migration. */
class StoredChangeTest {
    private static final UserId ALICE = new UserId("alice");
    private static final UserId BOB = new UserId("bob");
    private static final SanctionId ID = new SanctionId("S");
    private static final WorkspaceId WORKSPACE = new WorkspaceId("W");
    private static final Instant START = Instant.parse("2030-01-01T00:00:00.123456Z");
    private static final Instant END = Instant.parse("2030-01-02T00:00:00Z");

    private final Json json = new Json(TestJson.MAPPER);

    static Stream<Arguments> rows() {
        Sanction timeout = new Sanction(
                ID, Scope.of(WORKSPACE), SanctionKind.TIMEOUT, BOB, ALICE, "spam", null, false, START, END, null);
        Sanction channelBan = new Sanction(
                ID,
                new Scope(WORKSPACE, new ChannelId("C")),
                SanctionKind.BAN,
                BOB,
                ALICE,
                null,
                null,
                true,
                START,
                null,
                null);
        Sanction platformBan = new Sanction(
                ID, Scope.PLATFORM, SanctionKind.BAN, BOB, ALICE, "other", "fraud", false, START, null, null);
        return Stream.of(
                arguments(
                        new PendingSanctions.StoredChange(
                                PendingChange.Operation.IMPOSE, ALICE, timeout, null, null, null, null),
                        """
                        {"operation": "impose", "actor": "alice", "sanction": {"id": "S", "scope": {"workspace_id": "W"},
                         "kind": "timeout", "user_id": "bob", "imposed_by": "alice", "reason": "spam", "hide_messages": false,
                         "created_at": "2030-01-01T00:00:00.123456Z", "expires_at": "2030-01-02T00:00:00Z"}}
                        """),
                arguments(
                        new PendingSanctions.StoredChange(
                                PendingChange.Operation.LIFT,
                                new UserId("carol"),
                                channelBan,
                                "a mistake",
                                null,
                                null,
                                null),
                        """
                        {"operation": "lift", "actor": "carol", "note": "a mistake", "sanction": {"id": "S",
                         "scope": {"workspace_id": "W", "channel_id": "C"}, "kind": "ban", "user_id": "bob",
                         "imposed_by": "alice", "hide_messages": true, "created_at": "2030-01-01T00:00:00.123456Z"}}
                        """),
                arguments(
                        new PendingSanctions.StoredChange(
                                PendingChange.Operation.IMPOSE, ALICE, platformBan, null, null, null, null),
                        """
                        {"operation": "impose", "actor": "alice", "sanction": {"id": "S", "scope": {}, "kind": "ban",
                         "user_id": "bob", "imposed_by": "alice", "reason": "other", "reason_detail": "fraud",
                         "hide_messages": false, "created_at": "2030-01-01T00:00:00.123456Z"}}
                        """));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void keepsItsStoredForm(PendingSanctions.StoredChange change, String stored) {
        assertThat(json.read(stored, PendingSanctions.StoredChange.class)).isEqualTo(change);
        assertThat(json.read(json.write(change), JsonNode.class)).isEqualTo(json.read(stored, JsonNode.class));
    }
}
