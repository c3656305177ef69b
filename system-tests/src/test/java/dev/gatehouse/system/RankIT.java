package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Channel;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shows that each route asks the rank rules. workspace-service's {@code WhoActsOnWhomTest} has their full tables. */
@SideBySide
class RankIT {
    private final Team team = Team.create();

    @ParameterizedTest
    @CsvSource(textBlock = """
            # caller,       target,   ban,                   remove,                make a guest
            platform-admin, owner,    200,                   200,                   200
            owner,          owner,    403 target_outranks,   200,                   200
            admin,          admin,    403 target_outranks,   403 target_outranks,   403 target_outranks
            admin,          member,   200,                   200,                   200
            member,         member,   403 insufficient_role, 403 insufficient_role, 403 insufficient_role
            platform-admin, outsider, 400 target_not_member, 404 user_not_found,    404 user_not_found
            owner,          outsider, 400 target_not_member, 404 user_not_found,    404 user_not_found
            admin,          outsider, 400 target_not_member, 404 user_not_found,    404 user_not_found
            member,         outsider, 403 insufficient_role, 403 insufficient_role, 403 insufficient_role
            guest,          outsider, 403 insufficient_role, 403 insufficient_role, 403 insufficient_role
            outsider,       outsider, 403 not_a_member,      403 not_a_member,      403 not_a_member
            """)
    void inAWorkspace(String caller, String target, String ban, String remove, String demote) {
        User actor = team.join(caller);

        act(actor, "bans/create", target, ban, "banned");
        act(actor, "members/remove", target, remove, "outsider");
        act(actor, "members/update-role", target, demote, "guest");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # caller, target,   new role, outcome
            owner,    guest,    owner,    200
            owner,    guest,    admin,    200
            admin,    guest,    member,   200
            admin,    guest,    admin,    403 insufficient_role
            admin,    outsider, owner,    404 user_not_found
            """)
    void promoting(String caller, String target, String role, String outcome) {
        act(team.join(caller), "members/update-role", target, outcome, role);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # who can invite, caller,         role,   outcome
            admins,           platform-admin, owner,  200
            admins,           owner,          admin,  200
            admins,           admin,          admin,  403 insufficient_role
            admins,           member,         guest,  403 insufficient_role
            members,          member,         member, 200
            everyone,         guest,          guest,  200
            everyone,         outsider,       guest,  403 not_a_member
            """)
    void inviting(String level, String caller, String role, String outcome) {
        team.set("who_can_create_invites", level);

        Reply reply = team.join(caller)
                .post(team.path("invites/create"), Json.of("role", role))
                .is(outcome);

        if (outcome.equals("200")) {
            JsonNode joined =
                    User.named("Carol").accept(reply.ok().get("invite")).ok();
            assertThat(joined.at("/workspace/role").asText()).isEqualTo(role);
        }
    }

    /** C is the channel's owner. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # type,  C's role, caller,         target, ban,                   remove
            public,  guest,    member,         C,      200,                   200
            private, guest,    member,         C,      403 insufficient_role, 403 insufficient_role
            public,  member,   C,              member, 200,                   200
            public,  member,   C,              admin,  403 target_outranks,   403 target_outranks
            public,  member,   C,              C,      400 self_target,       200
            public,  admin,    admin,          guest,  403 insufficient_role, 403 insufficient_role
            private, admin,    admin,          C,      403 target_outranks,   403 target_outranks
            private, owner,    platform-admin, C,      200,                   200
            """)
    void inAChannel(String type, String ownerRole, String caller, String target, String ban, String remove) {
        for (String route : List.of("bans/create", "members/remove")) {
            User owner = team.join(ownerRole);
            Channel channel = team.channel(Team.BACKEND, "type", type, "owner_id", owner.id());

            seat(channel, owner, caller)
                    .post(channel.path(route), seat(channel, owner, target).asTarget())
                    .is(route.equals("bans/create") ? ban : remove);
        }
    }

    @Test
    void aFormerAdminHasNoRankInAChannel() {
        User former = team.join("admin");
        former.post(team.path("leave")).ok();
        User guest = team.join("guest");
        Channel channel = team.channel(Team.BACKEND, "owner_id", guest.id());

        guest.post(channel.path("bans/create"), former.asTarget()).ok();
    }

    @Test
    void aPlatformAdminWhoIsAMemberOutranksItsAdminsAndOwners() {
        User root = team.add(User.platformAdmin().known(), "guest");

        team.owner().post(team.path("bans/create"), root.asTarget()).is("403 target_outranks");
        Team.ROOT.post(team.path("bans/create"), root.asTarget()).is("403 target_outranks");
        team.join("admin").post(team.path("members/remove"), root.asTarget()).is("403 target_outranks");
        root.post(team.path("bans/create"), team.join("owner").asTarget()).ok();

        User.withClaims(Json.of("sub", root.id())).known();
        team.ban(root);
        root.get(team.path()).ok();
    }

    private void act(User actor, String route, String targetRole, String outcome, String roleIfDone) {
        User target = team.join(targetRole);

        actor.post(team.path(route), route.endsWith("role") ? target.asTarget("role", roleIfDone) : target.asTarget())
                .is(outcome);

        assertThat(team.roleOf(target)).isEqualTo(outcome.equals("200") ? roleIfDone : targetRole);
    }

    private User seat(Channel channel, User owner, String who) {
        return switch (who) {
            case "C" -> owner;
            case "platform-admin" -> Team.ROOT;
            default -> channel.add(team.join(who));
        };
    }
}
