package dev.gatehouse.common.recovery;

import dev.gatehouse.common.consumer.ReceivedEvent;
import dev.gatehouse.common.event.Topic;
import java.util.List;
import java.util.Set;

/** A service's part in reconciling. All of it runs in one transaction, in the order of these methods. */
public interface Recovery {
    /** Those that only this service writes. */
    Set<Topic> ownTopics();

    Set<Topic> followedTopics();

    default void begin() {}

    /** Makes the change that one of its own events describes, and writes no event. They come in order. */
    void redo(ReceivedEvent lost);

    /** Gets all that Kafka has of the followed topics, in batches, with repeats. */
    void follow(List<ReceivedEvent> events);

    /** Mends what events alone could not. */
    void finish();
}
