package dev.gatehouse.system.fault;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Client;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** One simulated client. Its seed determines its choices, and it acts on the same arenas as the other clients. */
final class Crowd {
    private static final List<Act> CHANGES = Stream.concat(
                    Stream.of(Act.values()).filter(act -> !Act.QUESTIONS.contains(act)),
                    // These acts are repeated, so that most users are members at any time.
                    Stream.of(
                            Act.ACCEPT,
                            Act.ACCEPT,
                            Act.ACCEPT_LIMITED,
                            Act.ACCEPT_LIMITED,
                            Act.UNBAN,
                            Act.UNBAN,
                            Act.UNBAN,
                            Act.UNBAN,
                            Act.PLATFORM_UNBAN,
                            Act.PLATFORM_UNBAN,
                            Act.PLATFORM_UNBAN,
                            Act.END_TIMEOUT,
                            Act.CHANNEL_UNBAN,
                            Act.PROMOTE))
            .toList();
    private static final int QUESTIONS_PER_CHANGE =
            Math.min(Integer.getInteger("gatehouse.fault.questions", 3), Act.QUESTIONS.size());
    private static final Duration BACK_OFF = Duration.ofMillis(250);

    final Team duel = Team.create();

    private final List<User> duellists = List.of(duel.owner(), duel.join("owner"));
    private final List<Arena> arenas;
    private final History history;
    private final Random random;

    Crowd(List<Arena> arenas, History history, long seed) {
        this.arenas = arenas;
        this.history = history;
        this.random = new Random(seed);
    }

    void run(BooleanSupplier goOn) {
        while (goOn.getAsBoolean()) {
            if (step(pick(arenas)).isInDoubt()) {
                // Back off, as Retry-After asks. That also leaves the cores to the processes that are starting.
                LockSupport.parkNanos(BACK_OFF.toNanos());
            }
        }
    }

    private Client.Answer step(Arena arena) {
        User user = pick(arena.users());
        int dice = random.nextInt(100);
        if (dice < 3) {
            return duel();
        } else if (dice < 6) {
            return both(history.act(arena, Act.BAN, user), history.act(arena, Act.ACCEPT, user));
        } else if (dice < 9) {
            return both(
                    history.act(arena, Act.ACCEPT_LIMITED, user),
                    history.act(arena, Act.ACCEPT_LIMITED, pick(arena.users())));
        } else if (dice < 11) {
            return bulkBan(arena);
        } else if (dice < 13) {
            return briefBan(arena);
        } else if (dice < 17) {
            return replaceInvite(arena);
        } else if (dice < 18) {
            return new Races(arena, history).updateAgainstExpiry(Duration.ofMillis(random.nextInt(1000)));
        } else if (dice < 19) {
            return new Races(arena, history).undoAgainstAccepts();
        } else if (dice < 22) {
            return history.reviews.play(arena);
        }
        Client.Answer changed = history.act(arena, pick(CHANGES), user).join();
        if (!changed.isInDoubt()) {
            Stream.generate(() -> pick(Act.QUESTIONS))
                    .distinct()
                    .limit(QUESTIONS_PER_CHANGE)
                    .map(question -> history.act(arena, question, user))
                    .toList()
                    .forEach(CompletableFuture::join);
        }
        return changed;
    }

    /** Two owners demote each other at once. */
    private Client.Answer duel() {
        duellists.forEach(owner -> setRole(Team.ROOT, owner, "owner").join());
        return both(
                setRole(duellists.get(0), duellists.get(1), "member"),
                setRole(duellists.get(1), duellists.get(0), "member"));
    }

    private CompletableFuture<Client.Answer> setRole(User caller, User target, String role) {
        return history.write(
                new Arena.Request(caller, duel.path("members/update-role"), target.asTarget("role", role)));
    }

    private Client.Answer bulkBan(Arena arena) {
        List<User> users =
                Stream.generate(() -> pick(arena.users())).distinct().limit(3).toList();
        long sent = history.now();
        Client.Answer answer = history.write(arena.byOwner(
                        "bans/bulk-create",
                        Json.of("user_ids", users.stream().map(User::id).toList(), "allow_non_member", true)))
                .join();
        for (User user : users) {
            boolean failed = answer.status() == 200
                    && Json.each(answer.json().get("failed"), "user_id").contains(user.id());
            history.note(user, Act.BAN, answer.isInDoubt() ? Told.IN_DOUBT : failed ? 409 : answer.status(), sent);
        }
        return answer;
    }

    /** Bans a non-member for so short a time that the ban expires during the run. */
    private Client.Answer briefBan(Arena arena) {
        Client.Answer answer = history.write(arena.byOwner(
                        "bans/create",
                        Json.of("user_id", User.unique(), "allow_non_member", true, "duration_seconds", 2)))
                .join();
        if (answer.status() == 200) {
            String id = answer.json().at("/ban/id").asText();
            history.promisedEvents.addAll(List.of("ban.created " + id, "ban.expired " + id));
        }
        return answer;
    }

    private Client.Answer replaceInvite(Arena arena) {
        Client.Answer created = history.write(arena.byOwner("invites/create", Json.of("max_uses", Arena.LIMITED_USES)))
                .join();
        if (created.status() == 200) {
            JsonNode invite = created.json().get("invite");
            history.promisedEvents.add("invite.created " + invite.get("id").asText());
            String old = arena.limitedInvite().getAndSet(invite).get("id").asText();
            if (random.nextBoolean()
                    && history.write(arena.byOwner("invites/revoke", Json.of("invite_id", old)))
                                    .join()
                                    .status()
                            == 200) {
                history.promisedEvents.add("invite.revoked " + old);
            }
        }
        return created;
    }

    private static Client.Answer both(CompletableFuture<Client.Answer> one, CompletableFuture<Client.Answer> other) {
        return one.thenCombine(other, (first, second) -> first.isInDoubt() ? first : second)
                .join();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
