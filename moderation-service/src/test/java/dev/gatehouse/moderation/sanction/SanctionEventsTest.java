package dev.gatehouse.moderation.sanction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.SanctionEvent;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.AuditAction;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.model.ScopeType;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.outbox.NewEvent;
import dev.gatehouse.moderation.audit.NewAuditEntry;
import dev.gatehouse.testkit.TestJson;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SanctionEventsTest {
    private static final UserId BOB = new UserId("bob");
    private static final UserId CAROL = new UserId("carol");
    private static final WorkspaceId ONE = new WorkspaceId("one");
    private static final WorkspaceId TWO = new WorkspaceId("two");
    private static final Scope CHANNEL = new Scope(TWO, new ChannelId("C"));

    @ParameterizedTest
    @CsvSource(textBlock = """
            # kind,  change,   event,           replaced, logged as
            BAN,     IMPOSED,  ban.created,     ,         ban_user
            BAN,     LIFTED,   ban.lifted,      ,         unban_user
            BAN,     REPLACED, ban.lifted,      true,
            BAN,     EXPIRED,  ban.expired,     ,         ban_expired
            TIMEOUT, IMPOSED,  timeout.created, ,         timeout_user
            TIMEOUT, LIFTED,   timeout.lifted,  ,         remove_timeout
            TIMEOUT, REPLACED, timeout.lifted,  true,
            TIMEOUT, EXPIRED,  timeout.expired, ,         remove_timeout
            """)
    void eachKindAndChangeHasItsEventAndAction(
            SanctionKind kind, SanctionChange change, String name, Boolean replaced, String action) {
        SanctionEvents events = new SanctionEvents(change, CAROL, List.of(sanction(kind, Scope.of(ONE))));

        assertThat(events.events())
                .extracting(event -> event.type().cloudEventType(), event -> ((SanctionEvent) event.data()).replaced())
                .containsExactly(tuple("gatehouse." + name, replaced));
        assertThat(events.auditEntries(null, Ulids::next))
                .map(entry -> entry.action().wireName())
                .isEqualTo(Stream.ofNullable(action).toList());
    }

    @Test
    void eachSanctionOfAMixedListKeepsItsKindAndWorkspace() {
        SanctionEvents events = new SanctionEvents(
                SanctionChange.EXPIRED,
                UserId.SYSTEM,
                List.of(
                        sanction(SanctionKind.TIMEOUT, Scope.of(ONE)),
                        sanction(SanctionKind.BAN, CHANNEL),
                        sanction(SanctionKind.BAN, Scope.PLATFORM)));

        assertThat(events.events())
                .extracting(NewEvent::type, NewEvent::key, event -> ((SanctionEvent) event.data()).scopeType())
                .containsExactly(
                        tuple(EventType.TIMEOUT_EXPIRED, ONE, ScopeType.WORKSPACE),
                        tuple(EventType.BAN_EXPIRED, TWO, ScopeType.CHANNEL),
                        tuple(EventType.BAN_EXPIRED, BOB, ScopeType.PLATFORM));
        assertThat(events.auditEntries(null, List.of("1", "2", "3").iterator()::next))
                .extracting(NewAuditEntry::id, NewAuditEntry::action, NewAuditEntry::workspace)
                .containsExactly(
                        tuple("1", AuditAction.REMOVE_TIMEOUT, ONE),
                        tuple("2", AuditAction.BAN_EXPIRED, TWO),
                        tuple("3", AuditAction.BAN_EXPIRED, null));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # note,    replaces the reason, reason in the log
            ,          true,                spam
            a mistake, true,                a mistake
            a mistake, false,               spam
            """)
    void aLiftingNamesWhoLiftedAndLogsTheirNote(String note, boolean replaces, String logged) {
        SanctionEvents events =
                new SanctionEvents(SanctionChange.LIFTED, CAROL, List.of(sanction(SanctionKind.BAN, CHANNEL)));
        NewAuditEntry entry =
                events.auditEntries(LiftNote.of(note, replaces), Ulids::next).get(0);

        assertJson(events.events().get(0).data(), """
                "workspace_id": "two", "channel_id": "C", "actor_id": "carol", "user_id": "bob", "sanction_id": "S",
                "scope": "channel", "reason": "spam", "reason_detail": "links", "hide_messages": true,
                "created_at": "2030-01-01T00:00:00Z", "expires_at": "2030-01-02T00:00:00Z"
                """);
        assertThat(entry.actor()).isEqualTo(CAROL);
        assertThat(entry.target()).isEqualTo(BOB);
        assertJson(entry.metadata(), """
                "sanction_id": "S", "scope": "channel", "channel_id": "C", "reason": "%s", "reason_detail": "links",
                "hide_messages": true, "expires_at": "2030-01-02T00:00:00Z"%s
                """.formatted(logged, note == null ? "" : ", \"note\": \"a mistake\""));
    }

    private static void assertJson(Object value, String fields) {
        assertThat(TestJson.MAPPER.<JsonNode>valueToTree(value)).isEqualTo(TestJson.object(fields, JsonNode.class));
    }

    private static Sanction sanction(SanctionKind kind, Scope scope) {
        return new Sanction(
                new SanctionId("S"),
                scope,
                kind,
                BOB,
                new UserId("alice"),
                "spam",
                "links",
                true,
                Instant.parse("2030-01-01T00:00:00Z"),
                Instant.parse("2030-01-02T00:00:00Z"),
                null);
    }
}
