package dev.gatehouse.system.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A channel's activity. Marks and deletions are kept by message id, so they may come before their message. */
final class Timeline {
    record Message(String id, Person author, List<Person> mentions, boolean mentionsEveryone) {
        boolean notifies(Person person) {
            return mentionsEveryone || mentions.contains(person);
        }
    }

    private record Mark(Person reader, String messageId) {}

    private final List<Message> messages = new ArrayList<>();
    private final Set<String> deleted = new HashSet<>();
    private final Set<Mark> marks = new HashSet<>();

    int size() {
        return messages.size();
    }

    void post(Message message) {
        if (messages.stream().noneMatch(earlier -> earlier.id().equals(message.id()))) {
            messages.add(message);
        }
    }

    void delete(String messageId) {
        deleted.add(messageId);
    }

    void read(Person reader, String messageId) {
        marks.add(new Mark(reader, messageId));
    }

    void readAll(Person reader) {
        messages.forEach(message -> read(reader, message.id()));
    }

    Stream<Message> unread(Person reader) {
        int first = messages.size();
        while (first > 0
                && !marks.contains(new Mark(reader, messages.get(first - 1).id()))) {
            first--;
        }
        return messages.stream()
                .skip(first)
                .filter(message -> message.author() != reader && !deleted.contains(message.id()));
    }
}
