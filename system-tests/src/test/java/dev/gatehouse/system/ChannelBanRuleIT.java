package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.support.Channel;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The channel ban rule in full. A row gives the channel's type and its owner's role, and then for each caller the
 * targets whom they may ban. A dash marks a caller who may not moderate the channel at all.
 *
 * <p>O, A, M and G are the workspace roles, C is the channel's owner, and F a former admin.
 */
class ChannelBanRuleIT {
    private static final Map<Character, String> ROLES = Map.of('O', "owner", 'A', "admin", 'M', "member", 'G', "guest");

    private final Team team = Team.create();

    @ParameterizedTest
    @CsvSource(textBlock = """
            # type,  owner,  platform admin, C,     O,     A,    M,   G
            public,  none,   OAMGF,          ,      AMGF,  MGF,  -,   -
            private, none,   OAMGF,          ,      AMGF,  MGF,  -,   -
            public,  guest,  OAMGFC,         GF,    AMGFC, MGFC, GFC, -
            private, guest,  OAMGFC,         GF,    AMGFC, MGFC, -,   -
            public,  member, OAMGFC,         MGF,   AMGFC, MGFC, -,   -
            private, member, OAMGFC,         MGF,   AMGFC, MGFC, -,   -
            public,  admin,  OAMGFC,         AMGF,  AMGFC, -,    -,   -
            private, admin,  OAMGFC,         AMGF,  AMGFC, MGF,  -,   -
            public,  owner,  OAMGFC,         OAMGF, -,     -,    -,   -
            private, owner,  OAMGFC,         OAMGF, AMGF,  MGF,  -,   -
            """)
    void whoMayBanWhom(
            String type, String ownerRole, String byRoot, String byC, String byO, String byA, String byM, String byG) {
        Channel channel = team.channel(Team.BACKEND, "type", type);
        Map<Character, User> targets = new HashMap<>();
        ROLES.forEach((letter, role) -> targets.put(letter, channel.add(team.join(role))));
        targets.put('F', team.join("admin"));
        targets.get('F').post(team.path("leave")).ok();
        if (!ownerRole.equals("none")) {
            targets.put('C', team.join(ownerRole));
            seat(channel, targets.get('C'));
            check(channel, targets.get('C'), byC, targets);
        }

        check(channel, Team.ROOT, byRoot, targets);
        Map.of("owner", byO, "admin", byA, "member", byM, "guest", byG)
                .forEach((role, allowed) -> check(channel, channel.add(team.join(role)), allowed, targets));
    }

    private void check(Channel channel, User caller, String allowed, Map<Character, User> targets) {
        targets.forEach((letter, target) -> {
            String expected = "403 target_outranks";
            if (allowed.equals("-")) {
                expected = "403 insufficient_role";
            } else if (target.equals(caller)) {
                expected = "400 self_target";
            } else if (allowed.indexOf(letter) >= 0) {
                expected = "200";
            }
            if (letter != 'F') {
                assertOutcome(
                        channel, caller, "members/remove", letter, targets, target.equals(caller) ? "200" : expected);
            }
            assertOutcome(channel, caller, "bans/create", letter, targets, expected);
        });
    }

    /** Checks one cell of the table, and undoes any change, so that each cell starts from the same state. */
    private static void assertOutcome(
            Channel channel, User caller, String route, char letter, Map<Character, User> targets, String expected) {
        User target = targets.get(letter);
        assertThat(caller.post(channel.path(route), target.asTarget()).outcome())
                .as("%s on %s", route, letter)
                .isEqualTo(expected);
        if (expected.equals("200")) {
            if (route.equals("bans/create")) {
                Team.ROOT.post(channel.path("bans/remove"), target.asTarget()).ok();
            }
            if (letter == 'C') {
                seat(channel, target);
            } else if (letter != 'F') {
                channel.add(target);
            }
        }
    }

    private static void seat(Channel channel, User owner) {
        Team.ROOT.post(channel.path("update"), Json.of("owner_id", owner.id())).ok();
    }
}
