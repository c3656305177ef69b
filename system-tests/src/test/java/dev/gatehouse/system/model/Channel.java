package dev.gatehouse.system.model;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

final class Channel {
    /** An empty {@code externalId} means that the channel has none. */
    record Details(String name, boolean isPrivate, boolean isDefault, String externalId) {
        String type() {
            return isPrivate ? "private" : "public";
        }
    }

    /** {@code standing} is the author's rank in the channel at the time of the ban. */
    record Ban(Person by, int standing) {}

    final Workspace workspace;
    final String id;
    final Set<Person> members = EnumSet.noneOf(Person.class);
    final Map<Person, Ban> bans = new EnumMap<>(Person.class);
    final Timeline timeline = new Timeline();
    Details details;
    Optional<Person> owner = Optional.empty();
    boolean deleted;

    Channel(Workspace workspace, String id, Details details) {
        this.workspace = workspace;
        this.id = id;
        this.details = details;
    }

    boolean gone() {
        return deleted || workspace.deleted;
    }

    boolean has(Person person) {
        return members.contains(person);
    }

    boolean ownedBy(Person person) {
        return owner.equals(Optional.of(person));
    }

    boolean isLastDefault() {
        return details.isDefault()
                && workspace.liveChannels().stream()
                        .noneMatch(other -> !other.id.equals(id) && other.details.isDefault());
    }

    /** A rank in which the channel's owner is just above others of their role. */
    int standing(Person person) {
        return 2 * List.of(Rank.values()).indexOf(workspace.rank(person)) + (ownedBy(person) ? 1 : 0);
    }

    /** Whether the person may moderate this channel at all, whoever the target is. */
    boolean moderatedBy(Person person) {
        Rank rank = workspace.rank(person);
        if (ownedBy(person)) {
            return true;
        }
        return (details.isPrivate() || owner.isEmpty())
                ? !rank.below(Rank.ADMIN)
                : workspace.rank(owner.get()).below(rank);
    }

    /** Call it before the person is admitted. */
    void logAddition(Person adder, Person person) {
        workspace.log.addIf(!has(adder) && !has(person), AuditLog.Action.ADD_CHANNEL_MEMBER);
    }

    void admit(Person person) {
        if (members.add(person)) {
            timeline.readAll(person);
        }
    }

    /** The mark of someone who is not in the channel is dropped, so it does not count after they join. */
    void markRead(Person person, String messageId) {
        if (has(person)) {
            timeline.read(person, messageId);
        }
    }

    void handTo(Person person) {
        admit(person);
        owner = Optional.of(person);
    }

    void release(Person person) {
        members.remove(person);
        owner = owner.filter(present -> present != person);
    }
}
