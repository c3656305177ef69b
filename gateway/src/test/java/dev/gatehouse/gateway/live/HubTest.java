package dev.gatehouse.gateway.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Visibility;
import dev.gatehouse.contract.internal.VisibilityQuestion;
import dev.gatehouse.contract.model.Scope;
import java.time.Clock;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Tests how long a listener who has just been banned stays connected, with a clock that the test sets. */
class HubTest {
    private static final Instant START = Instant.parse("2027-01-31T09:30:00Z");
    private static final String WORKSPACE = "rowing";

    private Instant now = START;
    private final InstantSource time = () -> now;
    private final Clock clock = time.withZone(ZoneOffset.UTC);
    private final Hub hub = new Hub(new EveryoneIsBanned(), clock);
    private final List<String> heard = new ArrayList<>();

    @Test
    void aBanThatThePeriodicCheckFindsFirstStillBringsItsEventAndNothingElse() {
        hub.add(new Bob());

        roundAt(0);
        roundAt(449, EventType.MEMBER_JOINED, EventType.BAN_CREATED);

        assertThat(heard).containsExactly("final BAN_CREATED", "end BANNED");
    }

    /** With the half second between checks, this keeps the end within a second of the ban. */
    @Test
    void theConnectionEndsWithoutAnEventThatIsDelayed() {
        hub.add(new Bob());

        roundAt(0);
        roundAt(449);
        assertThat(heard).isEmpty();

        roundAt(450);
        assertThat(heard).containsExactly("end BANNED");
    }

    @Test
    void aBanThatAnotherEventRevealsGetsLongerButStillUnderASecond() {
        hub.add(new Bob());

        roundAt(0, EventType.MEMBER_JOINED);
        roundAt(899);
        assertThat(heard).isEmpty();

        roundAt(900);
        assertThat(heard).containsExactly("end BANNED");
    }

    private void roundAt(long millis, EventType... events) {
        now = START.plusMillis(millis);
        ObjectNode envelope = JsonNodeFactory.instance.objectNode().put("time", now.toString());
        envelope.putObject("data").put("workspace_id", WORKSPACE);
        hub.round(List.of(events).stream()
                .map(type -> new LiveEvent(type, envelope))
                .toList());
    }

    private static final class EveryoneIsBanned extends VisibilityChecks {
        EveryoneIsBanned() {
            super(null);
        }

        @Override
        Map<VisibilityQuestion, Visibility> ask(Set<VisibilityQuestion> questions) {
            return questions.stream()
                    .collect(Collectors.toMap(question -> question, question -> Visibility.refused(Reason.BANNED)));
        }
    }

    private final class Bob extends Listener {
        Bob() {
            super(
                    new Caller(
                            new Actor(new UserId("bob"), false, false),
                            null,
                            null,
                            null,
                            false,
                            null,
                            START,
                            Instant.MAX),
                    Scope.of(new WorkspaceId(WORKSPACE)),
                    START);
        }

        @Override
        public boolean needsChannelVisibility(LiveEvent event) {
            return false;
        }

        @Override
        public void offer(LiveEvent event, Visibility visibility, BooleanSupplier seesChannel) {
            heard.add(event.type().name());
        }

        @Override
        public boolean offerFinalEvent(LiveEvent event) {
            if (event.type() != EventType.BAN_CREATED) {
                return false;
            }
            heard.add("final " + event.type());
            return true;
        }

        @Override
        public void end(Reason why) {
            heard.add("end " + why.name());
        }
    }
}
