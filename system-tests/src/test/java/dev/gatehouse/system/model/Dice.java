package dev.gatehouse.system.model;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Makes every random choice of a run. No choice may depend on an id, a name's suffix or a hash order, or a seed would
 * not be repeatable.
 */
final class Dice {
    /** Long enough that nothing expires in a run. */
    static final int HOURS = 240;

    static final int SECONDS = HOURS * 3600;

    final World world;
    private final Random random;

    Dice(World world, long seed) {
        this.world = world;
        this.random = new Random(seed);
    }

    boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    int below(int limit) {
        return random.nextInt(limit);
    }

    <T> T of(List<T> choices) {
        return choices.get(below(choices.size()));
    }

    <T> List<T> shuffled(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }

    /** Picks at least one of the choices, without repeats. */
    <T> List<T> some(List<T> choices, int most) {
        return shuffled(choices).stream().limit(1L + below(most)).toList();
    }

    Person user() {
        return of(Person.USERS);
    }

    Person caller() {
        return oneIn(8) ? of(List.of(Person.ROOT, Person.BACKEND)) : user();
    }

    Person target() {
        return oneIn(20) ? Person.STRANGER : user();
    }

    /** Picks a caller, often the channel's owner, who has rights there beyond their role. */
    Person callerIn(Channel channel) {
        return channel.owner.filter(owner -> !oneIn(3)).orElseGet(this::caller);
    }

    /** Picks a target, often with the caller's role, which is the boundary case of the rank rules. */
    Person targetNear(Person caller, Workspace workspace) {
        List<Person> peers = Person.USERS.stream()
                .filter(person -> person != caller && workspace.rank(person) == workspace.rank(caller))
                .toList();
        return peers.isEmpty() || oneIn(3) ? target() : of(peers);
    }

    Rank role() {
        return of(Rank.ROLES);
    }

    /** Picks a workspace, mostly the oldest, so that one gets a long history. */
    Workspace workspace() {
        return oneIn(4) ? of(world.workspaces) : world.live().get(0);
    }

    Channel channel() {
        Workspace workspace = workspace();
        // A few channels get most steps, so that their bans, members and messages meet.
        List<Channel> busy = workspace.liveChannels().stream().limit(3).toList();
        return of(oneIn(3) ? workspace.channels : busy);
    }

    /**
     * Picks the channel's id or its external id. A deleted channel's external id may have been reused, so it is
     * avoided.
     */
    String nameOf(Channel channel) {
        String externalId = channel.details.externalId();
        return oneIn(2) || externalId.isEmpty() || channel.gone() ? channel.id : externalId;
    }

    ObjectNode naming(Person target, Object... more) {
        return world.user(target).asTarget(more);
    }
}
