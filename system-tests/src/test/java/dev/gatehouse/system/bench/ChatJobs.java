package dev.gatehouse.system.bench;

import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Team;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A chat server's jobs in one large workspace, and its readers' unread counts. */
final class ChatJobs {
    private static final int HIDING_BANS = 5000;
    private static final int CHANNELS = 30;
    /* There are far more readers than connections, because concurrent requests of one reader share a count. */
    private static final int READERS = 1000;

    private final Population people;
    private final Random random = new Random(1);

    ChatJobs(Population people) {
        this.people = people;
    }

    Job check() {
        return Job.reading(
                "check on a channel",
                Stream.generate(() -> ChatCalls.check("post", people.general, anyone()))
                        .limit(50_000)
                        .toList());
    }

    Job report() {
        return Job.writing(
                "report a message, in one channel",
                () -> Stream.generate(() -> ChatCalls.report(people.general, anyone()))
                        .limit(ChatCalls.REPORTS_PER_RUN)
                        .toList());
    }

    /** After a raid. Five of each page's authors are among the raiders. */
    Job hiddenAuthors() {
        String raiders = " FROM generate_series(5000001, " + (5_000_000 + HIDING_BANS) + ") n ON CONFLICT DO NOTHING";
        people.execute(
                "workspace",
                "INSERT INTO restriction SELECT {id}, '{w}', 'WORKSPACE', '{w}', 'BAN', {user}, NULL, true" + raiders,
                "ANALYZE");
        people.execute(
                "moderation",
                "INSERT INTO sanction SELECT {id}, '{w}', 'WORKSPACE', '{w}', 'BAN', {user}, '{owner}', 'raid', true, now(), NULL, 'ACTIVE'"
                        + raiders,
                "ANALYZE");
        return Job.reading(
                "hidden authors of a page",
                Stream.generate(() -> {
                            List<String> hidden = random.ints(5_000_001, 5_000_000 + HIDING_BANS)
                                    .distinct()
                                    .limit(5)
                                    .sorted()
                                    .mapToObj(people::user)
                                    .toList();
                            return ChatCalls.hiddenAuthors(
                                    people.general,
                                    anyone(),
                                    Stream.concat(hidden.stream(), Stream.generate(this::anyone))
                                            .limit(ChatCalls.PAGE)
                                            .toList(),
                                    hidden);
                        })
                        .limit(2000)
                        .toList());
    }

    /** Each reader has that many unread messages in each of 30 channels. A fifth of them mention someone else. */
    static Job notifications(int unread) {
        Population chat = new Population();
        List<String> readers = chat.addMembers(READERS);
        List<String> channels = Stream.concat(
                        Stream.of(chat.general),
                        Stream.generate(
                                () -> chat.team.channel(chat.team.owner()).id()))
                .limit(CHANNELS)
                .toList();
        chat.execute(
                "workspace",
                "INSERT INTO channel_member SELECT c.id, m.user_id, '{w}', m.id, now() FROM channel c JOIN member m USING (workspace_id) WHERE workspace_id = '{w}' ON CONFLICT DO NOTHING");
        for (String channel : channels) {
            for (int first = 0; first < unread; first += 1000) {
                Team.BACKEND
                        .post(
                                "/activity",
                                Json.of(
                                        "events",
                                        IntStream.range(first, first + 1000)
                                                .mapToObj(n -> Json.of(
                                                        "type",
                                                        "message.posted",
                                                        "channel_id",
                                                        channel,
                                                        "message_id",
                                                        "m" + n,
                                                        "author_id",
                                                        "author" + n % 50,
                                                        "mentions",
                                                        n % 5 == 0 ? List.of("author" + n % 49) : List.of()))
                                                .toList()))
                        .ok();
            }
        }
        chat.analyze();
        return Job.reading(
                notificationsName(unread),
                Population.tokens(readers).stream()
                        .map(token -> Call.get(
                                "/workspaces/notifications",
                                token,
                                "\"unread_count\":" + CHANNELS * 1000 + ",\"notification_count\":0"))
                        .toList());
    }

    static String notificationsName(int unread) {
        return String.format(Locale.ROOT, "notifications, with %,d unread", unread);
    }

    private String anyone() {
        return people.user(random.nextInt(people.size));
    }
}
