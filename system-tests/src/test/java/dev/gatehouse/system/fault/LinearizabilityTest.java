package dev.gatehouse.system.fault;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LinearizabilityTest {
    private static final Rights MEMBER = Rights.OUTSIDER.as("member");
    private static final Rights BANNED = Rights.OUTSIDER.with(Mark.BAN, true);

    @Test
    void aRequestThatStartsAfterABanMayNotBeServed() {
        assertThat(violation(BANNED, told(Act.BAN, 200, 0, 10), told(Act.MAY_POST, 200, 9, 20)))
                .isEmpty();
        assertThat(violation(BANNED, told(Act.BAN, 200, 0, 10), told(Act.MAY_POST, 200, 11, 20)))
                .isPresent();
    }

    @Test
    void anAcknowledgedBanMayNotBeLostAndOneInDoubtMay() {
        assertThat(violation(MEMBER, told(Act.BAN, 200, 0, 10))).isPresent();
        assertThat(violation(MEMBER, told(Act.BAN, 503, 0, 10))).isEmpty();
        assertThat(violation(BANNED, told(Act.BAN, 503, 0, 10))).isEmpty();
    }

    @Test
    void aBanInDoubtMayNotLandAfterItsDeadline() {
        assertThat(violation(BANNED, told(Act.BAN, 503, 0, 10), told(Act.MAY_POST, 200, 50, 60)))
                .isEmpty();
        assertThat(violation(BANNED, told(Act.BAN, 503, 0, 10), told(Act.MAY_POST, 200, 150, 160)))
                .isPresent();
    }

    @Test
    void ofTwoBansInDoubtTheLaterIsStillThereAfterTheDeadlineOfTheEarlier() {
        assertThat(violation(
                        BANNED,
                        told(Act.BAN, 503, 0, 60),
                        told(Act.BAN, 503, 1, 10),
                        told(Act.UNBAN, 200, 70, 80),
                        told(Act.GET_WORKSPACE, 404, 120, 130)))
                .isEmpty();
    }

    @Test
    void eachOfManyRequestsInDoubtTakesEffectOnceAtMost() {
        List<Told> history = new ArrayList<>();
        for (int round = 0; round < 4; round++) {
            Stream.of(Act.values()).forEach(act -> history.add(told(act, 503, 0, 10)));
        }
        for (int lifted = 0; lifted < 4; lifted++) {
            history.add(told(Act.UNBAN, 200, 20 + 10 * lifted, 25 + 10 * lifted));
        }
        assertThat(violation(MEMBER, history.toArray(Told[]::new))).isEmpty();

        history.add(told(Act.UNBAN, 200, 70, 75));
        assertThat(violation(MEMBER, history.toArray(Told[]::new))).isPresent();
    }

    private static Told told(Act act, int status, long sent, long answered) {
        return new Told("bob", act, status, sent, answered);
    }

    private static Optional<String> violation(Rights last, Told... history) {
        return Linearizability.violation(List.of(history), MEMBER, last, told -> told.answered() + 100);
    }
}
