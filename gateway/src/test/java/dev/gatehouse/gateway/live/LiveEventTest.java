package dev.gatehouse.gateway.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.Topic;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.Visibility;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.model.ScopeType;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who gets what under "Live events" in docs/integrating.md. */
class LiveEventTest {
    private static final String ID = "01KCWQ8Y2E5F1A9S4K7M3PTN6H";
    private static final ObjectMapper MAPPER = new ObjectMapper();
    private static final Visibility GUEST = new Visibility(null, false, true, Rank.GUEST, false);
    private static final Visibility MEMBER = new Visibility(null, false, false, Rank.MEMBER, false);
    private static final Visibility ADMIN = new Visibility(null, true, false, Rank.ADMIN, false);
    private static final Visibility BACK_END = new Visibility(null, false, false, Rank.OUTSIDER, true);
    private static final UserId ACTOR = new UserId("alice");
    private static final UserId SUBJECT = new UserId("bob");
    private static final UserId OTHER = new UserId("carol");

    // Only the reader in the last column can see the event's channel. The actor and the subject are ordinary members.
    @ParameterizedTest
    @CsvSource(textBlock = """
            # event,                scope,     guest, member, admin, actor, subject, sees channel
            WORKSPACE_UPDATED,      WORKSPACE, true,  true,   true,  true,  true,    true
            MEMBER_REMOVED,         WORKSPACE, true,  true,   true,  true,  true,    true
            TIMEOUT_CREATED,        WORKSPACE, true,  true,   true,  true,  true,    true
            BAN_CREATED,            WORKSPACE, true,  true,   true,  true,  true,    true
            BAN_CREATED,            CHANNEL,   false, false,  true,  false, true,    true
            CHANNEL_MEMBER_REMOVED, CHANNEL,   false, false,  true,  false, true,    true
            BAN_CREATED,            PLATFORM,  false, false,  false, false, true,    false
            INVITE_CREATED,         WORKSPACE, false, false,  true,  false, false,   false
            INVITE_ACCEPTED,        WORKSPACE, false, false,  true,  false, false,   false
            INVITE_ADOPTED,         WORKSPACE, false, false,  true,  false, false,   false
            INVITE_REVOKED,         WORKSPACE, false, false,  true,  false, false,   false
            BLOCK_CREATED,          WORKSPACE, false, false,  false, true,  false,   false
            BLOCK_REMOVED,          WORKSPACE, false, false,  false, true,  false,   false
            USER_ROLES_REVOKED,     PLATFORM,  false, false,  false, false, true,    false
            # No such events exist yet, but their audiences must hold in these scopes too.
            INVITE_CREATED,         PLATFORM,  false, false,  false, false, false,   false
            INVITE_CREATED,         CHANNEL,   false, false,  true,  false, false,   false
            BLOCK_CREATED,          CHANNEL,   false, false,  false, true,  false,   false
            USER_ROLES_REVOKED,     WORKSPACE, false, false,  false, false, true,    false
            """)
    void reachesItsAudienceAndNobodyElse(
            EventType type,
            ScopeType scope,
            boolean guest,
            boolean member,
            boolean admin,
            boolean actor,
            boolean subject,
            boolean seesChannel) {
        ObjectNode envelope = envelope();
        envelope.putObject("data")
                .put("workspace_id", scope == ScopeType.PLATFORM ? null : "W")
                .put("channel_id", scope == ScopeType.CHANNEL ? "C" : null)
                .put("actor_id", ACTOR.value())
                .put("user_id", SUBJECT.value());
        LiveEvent event = new LiveEvent(type, envelope);

        assertThat(event.isFor(OTHER, GUEST, () -> false)).as("a guest").isEqualTo(guest);
        assertThat(event.isFor(OTHER, MEMBER, () -> false)).as("a member").isEqualTo(member);
        assertThat(event.isFor(OTHER, ADMIN, () -> false)).as("an admin").isEqualTo(admin);
        assertThat(event.isFor(OTHER, BACK_END, () -> false))
                .as("a back end")
                .isEqualTo(admin && type.topic() != Topic.INVITES);
        assertThat(event.isFor(ACTOR, MEMBER, () -> false)).as("the actor").isEqualTo(actor);
        assertThat(event.isFor(SUBJECT, MEMBER, () -> false)).as("the subject").isEqualTo(subject);
        assertThat(event.isFor(OTHER, GUEST, () -> true))
                .as("a guest who sees the channel")
                .isEqualTo(seesChannel);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # event,           kept below admin,                              only for admins
            BAN_CREATED,       actor_id user_id sanction_id scope expires_at, reason reason_detail
            TIMEOUT_LIFTED,    workspace_id user_id sanction_id,              reason
            MEMBER_JOINED,     user_id role cause,                            invite_id
            WORKSPACE_UPDATED, name slug icon_url settings,                   previous
            CHANNEL_UPDATED,   channel_id name type is_default external_id,   previous
            MEMBER_REMOVED,    user_id role cause,                            field_of_a_later_version
            """)
    void onlyPublicFieldsAreSentBelowAdmin(EventType type, String kept, String hidden) throws IOException {
        ObjectNode whole = envelopeWith(kept + " " + hidden);
        LiveEvent event = new LiveEvent(type, whole.deepCopy());

        assertThat(sent(event.frame(LiveEvent.Form.PUBLIC))).isEqualTo(envelopeWith(kept));
        assertThat(sent(event.frame(LiveEvent.Form.WHOLE))).isEqualTo(whole);
        assertThat(sent(event.frame(LiveEvent.Form.FOR_BACK_END)))
                .isEqualTo(hidden.equals("previous") ? whole : envelopeWith(kept));
        assertThat(sent(event.frame(LiveEvent.Form.PUBLIC)))
                .as("after an admin got it")
                .isEqualTo(envelopeWith(kept));
    }

    // Bob is the subject, and Carol a reporter.
    @ParameterizedTest
    @CsvSource(textBlock = """
            # event,         reviewer_rank,  listener, their rank,     gets
            REPORT_CREATED,  admin,          alice,    ADMIN,          whole
            REPORT_CREATED,  admin,          alice,    MEMBER,         nothing
            REPORT_CREATED,  owner,          alice,    ADMIN,          nothing
            REPORT_CREATED,  owner,          carol,    ADMIN,          public
            REPORT_CREATED,  admin,          bob,      PLATFORM_ADMIN, nothing
            REPORT_CREATED,  a_later_rank,   alice,    PLATFORM_ADMIN, nothing
            REPORT_CREATED,  admin,          alice,    ,               nothing
            CASE_RESOLVED,   platform_admin, alice,    OWNER,          nothing
            CASE_RESOLVED,   platform_admin, alice,    PLATFORM_ADMIN, whole
            CASE_RESOLVED,   admin,          carol,    GUEST,          public
            WARNING_CREATED, admin,          bob,      OWNER,          public
            WARNING_CREATED, owner,          alice,    ADMIN,          nothing
            APPEAL_DECIDED,  admin,          alice,    ADMIN,          whole
            APPEAL_DECIDED,  admin,          carol,    MEMBER,         nothing
            """)
    void aReviewReachesThoseAboveItsSubject(EventType type, String needed, UserId listener, Rank rank, String gets) {
        ObjectNode envelope = envelope().put("sequence", "7");
        ObjectNode data = envelope.putObject("data")
                .put("workspace_id", "W")
                .put("user_id", "bob")
                .put("reviewer_rank", needed);
        if (type == EventType.CASE_RESOLVED) {
            data.putArray("reporter_ids").add("dave").add("carol");
        } else {
            data.put("reporter_id", "carol");
        }
        LiveEvent event = new LiveEvent(type, envelope);
        Visibility visibility = new Visibility(null, rank == null || rank.isAtLeast(Rank.ADMIN), false, rank, false);

        assertThat(event.isFor(listener, visibility, () -> true)).isEqualTo(!gets.equals("nothing"));
        assertThat(event.isWholeFor(listener, visibility)).isEqualTo(gets.equals("whole"));
        assertThat(event.frame(LiveEvent.Form.WHOLE) + event.frame(LiveEvent.Form.PUBLIC))
                .doesNotContain("sequence");
    }

    // Bob, who is an admin, is the event's user and listens.
    @ParameterizedTest
    @CsvSource(textBlock = """
            # event,                cause,    actor,  he reads the actor as, and a reason
            TIMEOUT_CREATED,        ,         alice,  hidden,                false
            BAN_UPDATED,            ,         alice,  hidden,                false
            BAN_LIFTED,             ,         bob,    bob,                   false
            TIMEOUT_EXPIRED,        ,         system, system,                false
            MEMBER_REMOVED,         removed,  alice,  hidden,                false
            MEMBER_JOINED,          added,    alice,  hidden,                false
            CHANNEL_MEMBER_REMOVED, banned,   alice,  hidden,                false
            CHANNEL_KICKED,         removed,  alice,  hidden,                false
            CHANNEL_MEMBER_JOINED,  restored, alice,  hidden,                false
            CHANNEL_MEMBER_JOINED,  default,  alice,  hidden,                false
            CHANNEL_MEMBER_JOINED,  added,    alice,  alice,                 true
            MEMBER_ROLE_CHANGED,    ,         alice,  alice,                 true
            """)
    void nobodyLearnsWhoSanctionedThem(EventType type, String cause, String actor, String shown, boolean whole)
            throws IOException {
        ObjectNode envelope = envelope();
        envelope.putObject("data")
                .put("workspace_id", "W")
                .put("user_id", SUBJECT.value())
                .put("actor_id", actor)
                .put("cause", cause)
                .put("reason", "x");
        LiveEvent event = new LiveEvent(type, envelope);

        JsonNode own = sent(event.frame(event.formFor(SUBJECT, ADMIN))).get("data");

        assertThat(own.get("actor_id").asText()).isEqualTo(shown);
        assertThat(own.has("reason")).isEqualTo(whole);
        assertThat(sent(event.frame(event.formFor(OTHER, ADMIN)))).isEqualTo(envelope);
    }

    @Test
    void aLineBreakInTheDataCannotEndTheFrame() {
        ObjectNode envelope = envelope();
        envelope.putObject("data").put("reason", "a\n\nevent: b\r");

        assertThat(new LiveEvent(EventType.BAN_CREATED, envelope)
                        .frame(LiveEvent.Form.WHOLE)
                        .lines())
                .containsExactly("id: " + ID, "event: gatehouse.ban.created", "data: " + envelope, "");
    }

    private static ObjectNode envelope() {
        return MAPPER.createObjectNode().put("id", ID).put("time", "2030-01-01T00:00:00Z");
    }

    private static ObjectNode envelopeWith(String fields) {
        ObjectNode envelope = envelope();
        ObjectNode data = envelope.putObject("data");
        Stream.of(fields.split(" ")).forEach(field -> data.put(field, "x"));
        return envelope;
    }

    private static JsonNode sent(String frame) throws IOException {
        return MAPPER.readTree(frame.substring(frame.indexOf("\ndata: ") + "\ndata: ".length()));
    }
}
