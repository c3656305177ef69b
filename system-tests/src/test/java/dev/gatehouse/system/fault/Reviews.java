package dev.gatehouse.system.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Client;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Takes users of their own from a report to an appeal while faults strike, and judges the results once all is quiet. */
final class Reviews {
    private final Queue<Review> reviews = new ConcurrentLinkedQueue<>();
    private final History history;

    Reviews(History history) {
        this.history = history;
    }

    /** {@code acknowledged} has the actions and the decisions that got 200. */
    private record Review(Team team, User subject, String caseId, Set<String> acknowledged) {}

    /** Races a ban against a dismissal, and then grants an appeal against the ban. Returns the last answer. */
    Client.Answer play(Arena arena) {
        User subject = User.named("Subject");
        Client.Answer answer = history.write(arena.request(Act.ACCEPT, subject)).join();
        if (answer.status() == 200) {
            answer = history.write(arena.byOwner("reports/create", subject.asTarget("category", "spam")))
                    .join();
        }
        if (answer.status() == 200) {
            answer = history.read(arena.byOwner("cases/list", Json.of("order", "newest")))
                    .join();
        }
        if (answer.status() != 200) {
            return answer;
        }
        JsonNode opened = answer.json()
                .get("cases")
                .valueStream()
                .filter(found -> found.get("user_id").asText().equals(subject.id()))
                .findFirst()
                .orElseThrow();
        Review review = new Review(arena.team(), subject, opened.get("id").asText(), ConcurrentHashMap.newKeySet());
        reviews.add(review);
        CompletableFuture<Client.Answer> ban = resolve(arena, review, "ban");
        // A dismissal is the quicker of the two, so it joins only every other race.
        if (reviews.size() % 2 == 0) {
            resolve(arena, review, "dismiss").join();
        }
        return ban.join().status() == 200 ? appeal(arena, review) : ban.join();
    }

    /** Returns how many reviews it checked. */
    int check() {
        for (Review review : reviews) {
            await().atMost(Stack.PATIENCE).pollDelay(Duration.ZERO).untilAsserted(() -> check(review));
        }
        return reviews.size();
    }

    private CompletableFuture<Client.Answer> resolve(Arena arena, Review review, String action) {
        return history.write(arena.byOwner(
                        "cases/resolve", Json.of("case_id", review.caseId(), "action", action, "version", 1)))
                .thenApply(answer -> note(review, action, answer));
    }

    private Client.Answer appeal(Arena arena, Review review) {
        Client.Answer answer = history.read(new Arena.Request(review.subject(), "/me/sanctions", null))
                .join();
        if (answer.status() == 200) {
            answer = history.write(new Arena.Request(
                            review.subject(),
                            "/me/appeals/create",
                            Json.of("sanction_id", answer.json().at("/sanctions/0/id"), "text", "Please")))
                    .join();
        }
        return answer.status() != 200
                ? answer
                : note(
                        review,
                        "granted",
                        history.write(arena.byOwner(
                                        "appeals/decide",
                                        Json.of(
                                                "appeal_id",
                                                answer.json().at("/appeal/id"),
                                                "decision",
                                                "granted",
                                                "statement",
                                                "Sorry",
                                                "restore_membership",
                                                false)))
                                .join());
    }

    private static Client.Answer note(Review review, String step, Client.Answer answer) {
        if (answer.status() == 200) {
            review.acknowledged().add(step);
        }
        return answer;
    }

    private static void check(Review review) {
        String action = Team.ROOT
                .post(review.team().path("cases/get"), Json.of("case_id", review.caseId()))
                .ok()
                .at("/case/action")
                .asText();
        List<JsonNode> bans = review.subject().sanctions();
        String appeal = bans.isEmpty() ? "" : bans.get(0).at("/appeal/status").asText();

        assertThat(List.of(action, appeal))
                .as("what was acknowledged in %s", review)
                .containsAll(review.acknowledged());
        assertThat(bans).as("the bans of %s", review).hasSize(action.equals("ban") ? 1 : 0);
        assertThat(review.subject().get(review.team().path()).outcome())
                .as("the access of %s", review)
                .isEqualTo(
                        bans.isEmpty() ? "200" : appeal.equals("granted") ? "404 workspace_not_found" : "403 banned");
    }
}
