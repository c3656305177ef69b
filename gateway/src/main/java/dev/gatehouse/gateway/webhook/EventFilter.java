package dev.gatehouse.gateway.webhook;

import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.Topic;
import dev.gatehouse.contract.text.InvalidValue;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The events that an endpoint wants.
 *
 * @param topics the topics to read, which are those with an event that matches
 */
record EventFilter(Pattern types, Set<Topic> topics) {
    private static final String PREFIX = "gatehouse.";

    /** Parses a list such as {@code ban.*,member.removed}. An empty one means all events but the private ones. */
    static EventFilter parse(String list) {
        if (list.isEmpty()) {
            return new EventFilter(
                    pattern("*"),
                    Stream.of(Topic.values())
                            .filter(EventFilter::isSentByDefault)
                            .collect(Collectors.toSet()));
        }
        List<Pattern> patterns = new ArrayList<>();
        Set<Topic> topics = EnumSet.noneOf(Topic.class);
        for (String item : list.split(",", -1)) {
            Pattern pattern = pattern(item.strip());
            List<Topic> matching = Stream.of(EventType.values())
                    .filter(type -> pattern.matcher(type.cloudEventType()).matches())
                    .map(EventType::topic)
                    .toList();
            if (matching.isEmpty()) {
                throw new InvalidValue("has \"" + item.strip()
                        + "\", which matches no event. Write a list such as ban.*,member.removed");
            }
            patterns.add(pattern);
            topics.addAll(matching);
        }
        return new EventFilter(
                Pattern.compile(patterns.stream().map(Pattern::pattern).collect(Collectors.joining("|"))), topics);
    }

    boolean wants(String cloudEventType) {
        return types.matcher(cloudEventType).matches();
    }

    /** A subscription by pattern leaves out a topic that is missing or forbidden, where a list would fail every poll. */
    Pattern topicNames() {
        return Pattern.compile(
                topics.stream().map(Topic::kafkaName).map(Pattern::quote).collect(Collectors.joining("|")));
    }

    private static boolean isSentByDefault(Topic topic) {
        return switch (topic) {
            case WORKSPACES, MODERATION, INVITES -> true;
            case BLOCKS, REPORTS -> false;
        };
    }

    private static Pattern pattern(String item) {
        String type = item.startsWith(PREFIX) ? item : PREFIX + item;
        return Pattern.compile(
                Stream.of(type.split("\\*", -1)).map(Pattern::quote).collect(Collectors.joining(".*")));
    }
}
