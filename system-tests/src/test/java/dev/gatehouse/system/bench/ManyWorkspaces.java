package dev.gatehouse.system.bench;

import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.User;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Jobs that are spread over 64 workspaces, each with its own moderator and invite. */
final class ManyWorkspaces {
    private static final int COUNT = 64;
    private static final int WRITES_PER_RUN = 50 * COUNT;

    private final List<Population> workspaces =
            Stream.generate(Population::new).limit(COUNT).toList();
    private final List<String> codes = workspaces.stream()
            .map(people -> people.team.invite().get("code").asText())
            .toList();
    private final List<List<String>> talkers =
            workspaces.stream().map(people -> people.addMembers(ChatCalls.PAGE)).toList();
    private final Random random = new Random(1);

    Job ban() {
        return Job.writing("ban, spread", () -> bans(WRITES_PER_RUN));
    }

    Job accept() {
        return Job.writing("accept, spread", () -> accepts(WRITES_PER_RUN));
    }

    Job report() {
        return Job.writing(
                "report a message, spread",
                () -> IntStream.range(0, ChatCalls.REPORTS_PER_RUN)
                        .mapToObj(i -> {
                            int at = random.nextInt(COUNT);
                            return ChatCalls.report(workspaces.get(at).general, anyOf(talkers.get(at)));
                        })
                        .toList());
    }

    /** Counts messages. Each is a check and a report, with a page read (a check and its hidden authors) for every 10, and a join or a ban for every 100. */
    Job mixed() {
        int messages = 16_000;
        return new Job(
                "a chat's day, in messages",
                () -> {
                    Iterator<Call> bans = bans(messages / 200).iterator();
                    Iterator<Call> accepts = accepts(messages / 200).iterator();
                    List<Call> calls = new ArrayList<>();
                    for (int message = 1; message <= messages; message++) {
                        int at = random.nextInt(COUNT);
                        String channel = workspaces.get(at).general;
                        String author = anyOf(talkers.get(at));
                        calls.add(ChatCalls.check("post", channel, author));
                        calls.add(ChatCalls.report(channel, author));
                        if (message % 10 == 0) {
                            calls.add(ChatCalls.check("read", channel, author));
                            calls.add(ChatCalls.hiddenAuthors(channel, author, talkers.get(at), List.of()));
                        }
                        if (message % 100 == 0) {
                            calls.add((message % 200 == 0 ? bans : accepts).next());
                        }
                    }
                    return calls;
                },
                true,
                100.0 / 221,
                Job.CONNECTIONS);
    }

    /** At least that many, in random order. */
    private List<Call> bans(int count) {
        List<Call> bans = new ArrayList<>();
        workspaces.forEach(people -> bans.addAll(new Jobs(people).bans((count + COUNT - 1) / COUNT)));
        Collections.shuffle(bans, random);
        return bans;
    }

    private List<Call> accepts(int count) {
        return Population.tokens(Stream.generate(User::unique).limit(count).toList()).stream()
                .map(token ->
                        Call.post("/invites/" + anyOf(codes) + "/accept", token, Json.of(), "\"role\":\"member\""))
                .toList();
    }

    private String anyOf(List<String> values) {
        return values.get(random.nextInt(values.size()));
    }
}
