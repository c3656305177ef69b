package dev.gatehouse.contract.event;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatehouse.contract.text.WireEnum;
import java.net.URLEncoder;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Kafka topics that Gatehouse publishes to. Each is written by one service, which also numbers its events. */
public enum Topic implements WireEnum {
    WORKSPACES("workspace-service"),
    MODERATION("moderation-service"),
    INVITES("invite-service"),
    BLOCKS("moderation-service"),
    REPORTS("moderation-service");

    private final String writer;

    Topic(String writer) {
        this.writer = writer;
    }

    public boolean isWrittenBy(String module) {
        return writer.equals(module);
    }

    public Set<EventType> eventTypes() {
        return Stream.of(EventType.values())
                .filter(type -> type.topic() == this)
                .collect(Collectors.toSet());
    }

    public String kafkaName() {
        return "gatehouse." + wireName();
    }

    /** Returns the CloudEvents {@code source} for a record key. Each source has its own {@code sequence} counter. */
    public String source(String key) {
        return "/gatehouse/" + wireName() + "/" + URLEncoder.encode(key, UTF_8).replace("+", "%20");
    }
}
