package dev.gatehouse.system.fault;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Client;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.User;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Two races on users of their own, each judged as soon as it is over. */
record Races(Arena arena, History history) {

    /** Lengthens a ban of one second while its user keeps trying to join. If the update is acknowledged, no try may have succeeded. */
    Client.Answer updateAgainstExpiry(Duration delay) {
        User user = User.named("Mallory");
        Client.Answer banned = history.write(
                        arena.byOwner("bans/create", user.asTarget("allow_non_member", true, "duration_seconds", 1)))
                .join();
        if (banned.status() != 200) {
            return banned;
        }
        Instant oldEnd = Instant.parse(banned.json().at("/ban/expires_at").asText());
        CompletableFuture<Client.Answer> update = CompletableFuture.supplyAsync(
                        () -> arena.byOwner("bans/update", user.asTarget("permanent", true)),
                        CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS))
                .thenCompose(history::write);
        Client.Answer tried;
        boolean last;
        do {
            last = update.isDone() && Instant.now().isAfter(oldEnd);
            tried = history.write(arena.request(Act.ACCEPT, user)).join();
        } while (tried.status() == 403 && !last);
        Client.Answer updated = update.join();
        if (updated.status() == 200) {
            assertThat(tried.status())
                    .as("an accept by %s, whose ban was lengthened", user.id())
                    .isNotEqualTo(200);
            history.promisedEvents.add(
                    "ban.updated " + banned.json().at("/ban/id").asText());
        }
        return updated;
    }

    /** Undoes an invite while three users accept it. If the undo is acknowledged, none of them may be in afterwards. */
    Client.Answer undoAgainstAccepts() {
        Client.Answer created =
                history.write(arena.byOwner("invites/create", Json.of())).join();
        if (created.status() != 200) {
            return created;
        }
        JsonNode invite = created.json().get("invite");
        List<User> raiders =
                Stream.generate(() -> User.named("Raider")).limit(3).toList();
        List<CompletableFuture<Client.Answer>> accepts = raiders.stream()
                .map(raider -> history.write(new Arena.Request(
                        raider, "/invites/" + invite.get("code").asText() + "/accept", Json.of())))
                .toList();
        Client.Answer undone = history.write(arena.byOwner("invites/undo", Json.of("invite_id", invite.get("id"))))
                .join();
        accepts.forEach(CompletableFuture::join);
        if (undone.status() == 200) {
            history.promisedEvents.add("invite.revoked " + invite.get("id").asText());
            assertThat(raiders)
                    .as("raiders who are still in")
                    .noneMatch(raider -> history.read(arena.request(Act.GET_WORKSPACE, raider))
                                    .join()
                                    .status()
                            == 200);
        }
        return undone;
    }
}
