package dev.gatehouse.system.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.support.Json;
import java.util.List;
import java.util.stream.Stream;

final class ActivitySteps {
    static final List<Route> ROUTES = List.of(
            new Route("reportActivity", 6, ActivitySteps::report), new Route("markRead", 2, ActivitySteps::markRead));

    private record Event(ObjectNode json, Runnable effect) {}

    private ActivitySteps() {}

    private static Step report(Dice dice) {
        Person caller = dice.oneIn(2) ? Person.BACKEND : dice.user();
        List<Event> events =
                Stream.generate(() -> event(dice)).limit(1L + dice.below(8)).toList();
        Verdict verdict =
                new Verdict(dice.world, caller).thenRefuse(caller != Person.BACKEND, 403, "insufficient_role");
        return Step.of(verdict)
                .sending(Json.of("events", events.stream().map(Event::json).toList()))
                .then(() -> events.forEach(event -> event.effect().run()));
    }

    private static Event event(Dice dice) {
        Channel channel = dice.channel();
        Person person = dice.user();
        String id = messageId(dice, channel);
        ObjectNode json = Json.of("channel_id", dice.nameOf(channel), "message_id", id);
        if (dice.oneIn(8)) {
            return new Event(json.put("type", "message.deleted"), () -> channel.timeline.delete(id));
        }
        if (dice.oneIn(7)) {
            json.put("type", "channel.read").put("user_id", dice.world.id(person));
            return new Event(json, () -> channel.markRead(person, id));
        }
        Timeline.Message message = new Timeline.Message(id, person, dice.some(Person.USERS, 2), dice.oneIn(6));
        json.put("type", "message.posted")
                .put("author_id", dice.world.id(person))
                .put("mention_everyone", message.mentionsEveryone());
        message.mentions().stream().map(dice.world::id).forEach(json.putArray("mentions")::add);
        return new Event(json, () -> channel.timeline.post(message));
    }

    private static Step markRead(Dice dice) {
        Channel channel = dice.channel();
        Person caller = dice.user();
        Step step = Step.of(Rules.see(channel, caller), dice.nameOf(channel));
        if (dice.oneIn(3)) {
            return step.then(() -> channel.timeline.readAll(caller));
        }
        String id = messageId(dice, channel);
        return step.sending(Json.of("message_id", id)).then(() -> channel.markRead(caller, id));
    }

    /** Picks an id near the newest message's, so that some ids repeat and some do not exist yet. */
    private static String messageId(Dice dice, Channel channel) {
        return "m" + (channel.timeline.size() + dice.below(6));
    }
}
