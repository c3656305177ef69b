package dev.gatehouse.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Events;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.SideBySide;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import org.junit.jupiter.api.Test;

@SideBySide
class BlockIT {
    private final Team team = Team.create();
    private final User alice = team.owner();
    private final User guest = team.join("guest");

    @Test
    void blockingAndUnblockingTwiceIsFineAndEachIsOneEvent() {
        block(alice).ok();
        block(alice).ok();
        JsonNode blocks = blocksOf(guest);
        assertThat(Json.each(blocks, "blocked_id")).containsExactly(alice.id());
        assertThat(Json.each(blocks, "display_name")).containsExactly("Alice");

        guest.post(team.path("blocks/remove"), alice.asTarget()).ok();
        guest.post(team.path("blocks/remove"), alice.asTarget()).ok();
        assertThat(blocksOf(guest)).isEmpty();

        block(alice).ok();
        Events.awaitData("blocks", team.id(), "block.created", 2);
        assertThat(Events.types("blocks", team.id()))
                .containsExactly("block.created", "block.removed", "block.created");
    }

    @Test
    void theTargetMustBeAnotherMember() {
        block(guest).is("400 self_target");
        block(team.join("outsider")).is("400 target_not_member");
        block(User.named("Nobody")).is("404 user_not_found");
        Team.ROOT.post(team.path("blocks/create"), alice.asTarget()).is("403 not_a_member");
    }

    @Test
    void blocksArePrivateAndKeptToTheirWorkspace() {
        Team other = Team.ownedBy(alice);
        other.add(guest, "member");
        block(alice).ok();
        alice.post(team.path("blocks/remove"), alice.asTarget()).ok();

        assertThat(blocksOf(alice)).isEmpty();
        assertThat(blocksOf(guest)).hasSize(1);
        assertThat(guest.get(other.path("blocks/list")).ok().get("blocks")).isEmpty();
        assertThat(team.log("actor_id", guest.id())).isEmpty();
    }

    @Test
    void blocksSurviveEitherSideLeaving() {
        team.set("who_can_see_emails", "members");
        User carol = team.join("member");
        block(carol).ok();

        carol.post(team.path("leave")).ok();
        guest.post(team.path("leave")).ok();
        team.add(guest, "member");

        assertThat(Json.each(blocksOf(guest), "email")).containsExactly(carol.email());
    }

    private Reply block(User target) {
        return guest.post(team.path("blocks/create"), target.asTarget());
    }

    private JsonNode blocksOf(User user) {
        return user.get(team.path("blocks/list")).ok().get("blocks");
    }
}
