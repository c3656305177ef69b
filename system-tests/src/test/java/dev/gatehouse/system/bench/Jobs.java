package dev.gatehouse.system.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The benchmark's jobs for one workspace. The users whom a job bans or admits are extra to the workspace's members. */
final class Jobs {
    private static final int WRITES_PER_RUN = 3000;
    private static final int BULK = 1000;

    private final Population people;
    private final Team team;
    private final Random random = new Random(1);

    Jobs(Population people) {
        this.people = people;
        this.team = people.team;
    }

    Job check() {
        return Job.reading(
                "access check",
                calls(
                        50_000,
                        () -> Call.post(
                                "/access/v1/evaluation",
                                Team.BACKEND.token(),
                                question().set("subject", subject(anyone())),
                                "{\"decision\":true}")));
    }

    /** One user in ten is banned, so only one pattern of decisions is the correct response. */
    Job batch() {
        List<Call> calls = calls(500, () -> {
            List<Boolean> allowed =
                    Stream.generate(() -> random.nextInt(10) > 0).limit(100).toList();
            return Call.post(
                    "/access/v1/evaluations",
                    Team.BACKEND.token(),
                    question()
                            .setAll(Json.of(
                                    "evaluations",
                                    allowed.stream()
                                            .map(member -> Json.of(
                                                    "subject",
                                                    subject(
                                                            member
                                                                    ? anyone()
                                                                    : "banned"
                                                                            + people.user(1
                                                                                    + random.nextInt(
                                                                                            people.size / 10)))))
                                            .toList())),
                    allowed.stream()
                            .map(member -> member
                                    ? "{\"decision\":true}"
                                    : "{\"decision\":false,\"context\":{\"reason\":\"banned\"}}")
                            .collect(Collectors.joining(",", "[", "]")));
        });
        return new Job("checks in batches of 100", () -> calls, false, 100, Job.CONNECTIONS);
    }

    Job get(List<String> tokens) {
        return Job.reading(
                "get a workspace",
                tokens.stream()
                        .map(token -> Call.get(team.path(), token, "\"role\":\"member\""))
                        .toList());
    }

    Job firstPage() {
        return Job.reading("first page", List.of(byOwner("members/list", Json.of("limit", 50), people.user(40))));
    }

    Job lastPage() {
        String last = people.user(people.size - 1);
        JsonNode cursor = team.owner()
                .post(team.path("members/list"), Json.of("limit", 50, "query", last.substring(0, last.length() - 2)))
                .ok()
                .get("next_cursor");
        return Job.reading("last page", List.of(byOwner("members/list", Json.of("limit", 50, "cursor", cursor), last)));
    }

    /** Searches for an e-mail prefix that ten members share. */
    Job search() {
        return Job.reading("search", calls(5000, () -> {
            String user = anyone();
            return byOwner("members/list", Json.of("limit", 50, "query", user.substring(0, user.length() - 1)), user);
        }));
    }

    Job auditPage() {
        return Job.reading(
                "filtered audit page",
                List.of(byOwner("moderation-log/list", Json.of("action", "change_role"), "\"has_more\":true")));
    }

    /** Each caller and their token are new to the stack. */
    Job accept() {
        String path = "/invites/" + team.invite().get("code").asText() + "/accept";
        return Job.writing(
                "accept an invite",
                () -> Population.tokens(Stream.generate(User::unique)
                                .limit(WRITES_PER_RUN)
                                .toList())
                        .stream()
                        .map(token -> Call.post(path, token, Json.of(), "\"role\":\"member\""))
                        .toList());
    }

    Job ban() {
        return Job.writing("ban", () -> bans(WRITES_PER_RUN));
    }

    /** Spreads the bans over 32 moderators, so that hardly any two are batched. */
    Job banByMany() {
        List<String> admins = people.addMembers(Job.CONNECTIONS);
        admins.forEach(admin -> team.setRole(new User(admin, ""), "admin"));
        List<String> tokens = Population.tokens(admins);
        return Job.writing(
                "ban, by 32 moderators",
                () -> bans(WRITES_PER_RUN).stream()
                        .map(ban -> ban.by(tokens.get(random.nextInt(tokens.size()))))
                        .toList());
    }

    List<Call> bans(int count) {
        List<String> raiders = new ArrayList<>(people.addMembers(count));
        Collections.shuffle(raiders, random);
        return raiders.stream()
                .map(user -> byOwner("bans/create", Json.of("user_id", user, "reason", "Raider " + user), user))
                .toList();
    }

    /** Uses two connections. Changes to one workspace are serialised, so more would only queue past the deadline. */
    Job bulkBan() {
        return new Job(
                "bulk ban of 1,000",
                () -> calls(
                        50,
                        () -> byOwner(
                                "bans/bulk-create", Json.of("user_ids", people.addMembers(BULK)), "\"failed\":[]")),
                true,
                BULK,
                2);
    }

    private Call byOwner(String route, JsonNode body, String expected) {
        return Call.post(team.path(route), team.owner().token(), body, expected);
    }

    private ObjectNode question() {
        return Json.of("action", Json.of("name", "post"), "resource", Json.of("type", "workspace", "id", team.id()));
    }

    private static JsonNode subject(String user) {
        return Json.of("type", "user", "id", user);
    }

    private String anyone() {
        return people.user(random.nextInt(people.size));
    }

    private static List<Call> calls(int count, Supplier<Call> call) {
        return Stream.generate(call).limit(count).toList();
    }
}
