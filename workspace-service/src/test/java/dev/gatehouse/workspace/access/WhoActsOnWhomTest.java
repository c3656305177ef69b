package dev.gatehouse.workspace.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.contract.model.ChannelType;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.model.Role;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;

/** Each role acting on each role: the policy and then the rank rule, as the routes ask them. */
class WhoActsOnWhomTest {
    private static final List<String> TARGETS = List.of("owner", "admin", "member", "guest");
    private static final Map<String, String> ANSWERS =
            Map.of("ok", "yes", "rank", "target_outranks", "role", "insufficient_role", "out", "not_a_member");

    @ParameterizedTest
    @CsvSource(textBlock = """
            # caller,       owner admin member guest
            platform-admin, ok    ok    ok     ok
            owner,          rank  ok    ok     ok
            admin,          rank  rank  ok     ok
            member,         role  role  role   role
            guest,          role  role  role   role
            outsider,       out   out   out    out
            """)
    void banning(String caller, String row) {
        assertRow(
                caller,
                row,
                Action.MODERATE,
                (actor, target) -> AccessPolicy.raise(RankRules.refusalToSanction(actor, target)));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # caller,       owner admin member guest
            platform-admin, ok    ok    ok     ok
            owner,          ok    ok    ok     ok
            admin,          rank  rank  ok     ok
            member,         role  role  role   role
            guest,          role  role  role   role
            outsider,       out   out   out    out
            """)
    void removing(String caller, String row) {
        assertRow(caller, row, Action.REMOVE_MEMBER, RankRules::requireMayRemove);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # caller,       new roles,                owner admin member guest
            platform-admin, OWNER ADMIN MEMBER GUEST, ok    ok    ok     ok
            owner,          OWNER ADMIN MEMBER GUEST, ok    ok    ok     ok
            admin,          OWNER ADMIN,              rank  rank  role   role
            admin,          MEMBER GUEST,             rank  rank  ok     ok
            member,         OWNER ADMIN MEMBER GUEST, role  role  role   role
            guest,          OWNER ADMIN MEMBER GUEST, role  role  role   role
            outsider,       OWNER ADMIN MEMBER GUEST, out   out   out    out
            """)
    void changingARole(String caller, String newRoles, String row) {
        words(newRoles)
                .map(Role::valueOf)
                .forEach(role -> assertRow(
                        caller,
                        row,
                        Action.MANAGE_MEMBERS,
                        (actor, target) -> RankRules.requireMayChangeRole(actor, target, role)));
    }

    /**
     * A cell has the targets whom that caller may ban or remove, or a dash if they may not moderate the channel at
     * all. O, A, M and G are the workspace's roles, C is the channel's owner, and F a former member.
     */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # type,  owner,  platform admin, C,     O,     A,    M,   G
            PUBLIC,  ,       OAMGF,          ,      AMGF,  MGF,  -,   -
            PRIVATE, ,       OAMGF,          ,      AMGF,  MGF,  -,   -
            PUBLIC,  GUEST,  OAMGFC,         GF,    AMGFC, MGFC, GFC, -
            PRIVATE, GUEST,  OAMGFC,         GF,    AMGFC, MGFC, -,   -
            PUBLIC,  MEMBER, OAMGFC,         MGF,   AMGFC, MGFC, -,   -
            PRIVATE, MEMBER, OAMGFC,         MGF,   AMGFC, MGFC, -,   -
            PUBLIC,  ADMIN,  OAMGFC,         AMGF,  AMGFC, -,    -,   -
            PRIVATE, ADMIN,  OAMGFC,         AMGF,  AMGFC, MGF,  -,   -
            PUBLIC,  OWNER,  OAMGFC,         OAMGF, -,     -,    -,   -
            PRIVATE, OWNER,  OAMGFC,         OAMGF, AMGF,  MGF,  -,   -
            """)
    void inAChannel(ChannelType type, Role ownerRole, ArgumentsAccessor row) {
        Rank ownerRank = ownerRole == null ? null : Rank.of(false, ownerRole);
        Map<String, ChannelStanding> people = new LinkedHashMap<>();
        TARGETS.forEach(role -> people.put(
                role.substring(0, 1).toUpperCase(Locale.ROOT),
                TestStandings.inChannel(type, ownerRank, role + " inside")));
        people.put("F", TestStandings.inChannel(type, ownerRank, "outsider"));
        if (ownerRole != null) {
            people.put("C", TestStandings.inChannel(type, ownerRank, ownerRole.wireName() + " channel-owner"));
        }

        assertCell(TestStandings.inChannel(type, ownerRank, "platform-admin"), people, row.getString(2));
        List<String> callers = List.of("C", "O", "A", "M", "G");
        for (String caller : callers) {
            if (people.containsKey(caller)) {
                assertCell(people.get(caller), people, row.getString(3 + callers.indexOf(caller)));
            }
        }
    }

    private static void assertRow(String caller, String row, Action action, BiConsumer<Standing, Standing> rule) {
        Standing actor = TestStandings.inWorkspace(caller);

        assertThat(TARGETS)
                .map(target -> Answers.of(
                        () -> rule.accept(AccessPolicy.require(actor, action), TestStandings.inWorkspace(target))))
                .isEqualTo(words(row).map(ANSWERS::get).toList());
    }

    private static void assertCell(ChannelStanding actor, Map<String, ChannelStanding> people, String allowed) {
        people.forEach((letter, target) -> {
            String expected = ANSWERS.get(allowed.equals("-") ? "role" : allowed.contains(letter) ? "ok" : "rank");

            String ban = Answers.of(ChannelPolicy.refusal(actor, ChannelAction.MODERATE)
                    .or(() -> RankRules.refusalToSanction(actor, target)));
            String removal = Answers.of(() ->
                    RankRules.requireMayRemove(ChannelPolicy.require(actor, ChannelAction.REMOVE_MEMBER), target));

            assertThat(List.of(ban, removal)).as("%s on %s", actor, letter).containsOnly(expected);
        });
    }

    private static Stream<String> words(String text) {
        return Stream.of(text.split(" +"));
    }
}
