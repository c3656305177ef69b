package dev.gatehouse.system.model;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A workspace's state, and the changes that several routes share. */
final class Workspace {
    /** {@code role} is the role that the user had before the ban. */
    record Ban(Person by, Rank role, boolean hidesMessages) {}

    record Block(Person blocker, Person blocked) {}

    private record Demotion(Rank to, int at) {}

    final World world;
    final String id;
    final Map<Setting, Setting.Level> settings = new EnumMap<>(Setting.class);
    final Map<Person, Member> members = new EnumMap<>(Person.class);
    final Set<Person> everMembers = EnumSet.noneOf(Person.class);
    final Set<Person> wonAppealAgainstBan = EnumSet.noneOf(Person.class);
    final Map<Person, Ban> bans = new EnumMap<>(Person.class);
    /** Those whose latest ban has an end. */
    final Set<Person> bannedForAWhile = EnumSet.noneOf(Person.class);
    /** Maps each timed-out user to the author of the timeout. */
    final Map<Person, Person> timeouts = new EnumMap<>(Person.class);

    final Set<Block> blocks = new LinkedHashSet<>();
    /** The invite by which each present or former member last came, if they came by one. */
    final Map<Person, Invite> cameBy = new EnumMap<>(Person.class);

    /** The last membership of each former member, which a restore resumes. */
    final Map<Person, Member> ended = new EnumMap<>(Person.class);

    /** Maps each note's id to its subject. */
    final Map<String, Person> notes = new LinkedHashMap<>();

    final List<Invite> invites = new ArrayList<>();
    /** Deleted channels stay in the list, so that steps still target them. */
    final List<Channel> channels = new ArrayList<>();

    final AuditLog log = new AuditLog();
    String name;
    boolean showsJoins = true;
    boolean hasIcon;
    boolean invitesPaused;
    boolean deleted;

    private final Map<Person, Demotion> lastDemotion = new EnumMap<>(Person.class);
    private final Map<Person, Integer> lastExpulsion = new EnumMap<>(Person.class);

    Workspace(World world, String id, String name) {
        this.world = world;
        this.id = id;
        this.name = name;
        for (Setting setting : Setting.values()) {
            settings.put(setting, setting.initial);
        }
    }

    boolean has(Person person) {
        return members.containsKey(person);
    }

    Rank rank(Person person) {
        if (person == Person.ROOT) {
            return Rank.PLATFORM_ADMIN;
        }
        return has(person) ? members.get(person).role : Rank.NONE;
    }

    boolean allows(Person person, Setting setting) {
        return !rank(person).below(settings.get(setting).lowest);
    }

    /** Whether the person is the only owner. Owners who are banned from the platform do not count. */
    boolean dependsOn(Person person) {
        return rank(person) == Rank.OWNER
                && members.keySet().stream()
                        .noneMatch(other -> other != person && rank(other) == Rank.OWNER && !world.bars(other));
    }

    /** Whether this is an owner who may lift a timeout or channel ban by that author, whatever its target's rank. */
    boolean overrules(Person person, Person author) {
        return rank(person) == Rank.OWNER && author != Person.ROOT;
    }

    boolean hides(Person author, Person viewer) {
        return blocks.contains(new Block(viewer, author))
                || (bans.containsKey(author) && bans.get(author).hidesMessages());
    }

    List<Channel> liveChannels() {
        return channels.stream().filter(channel -> !channel.deleted).toList();
    }

    /** Returns the role that an invite gives. An old invite must not undo a later demotion, removal or ban. */
    Rank roleBy(Invite.Terms invite, Person person) {
        Rank role = invite.role();
        Demotion demotion = lastDemotion.get(person);
        if (demotion != null && invite.madeAt() < demotion.at()) {
            role = role.atMost(demotion.to());
        }
        return expelledSince(invite, person) ? role.atMost(Rank.MEMBER) : role;
    }

    boolean expelledSince(Invite.Terms invite, Person person) {
        return invite.madeAt() < lastExpulsion.getOrDefault(person, 0);
    }

    void ban(Person target, Person by, boolean hidesMessages) {
        world.supersede(Penalty.Kind.BAN, Optional.of(this), target);
        bannedForAWhile.remove(target);
        bans.put(target, new Ban(by, rank(target), hidesMessages));
        expel(target);
        log.add(AuditLog.Action.BAN_USER);
    }

    void makePermanent(Person target) {
        if (bannedForAWhile.remove(target)) {
            harden(Penalty.Kind.BAN, target);
            log.add(AuditLog.Action.UPDATE_BAN);
        }
    }

    void harden(Penalty.Kind kind, Person target) {
        world.penalties.stream()
                .filter(penalty -> penalty.kind == kind && penalty.target == target && !penalty.over)
                .filter(penalty -> penalty.workspace.equals(Optional.of(this)))
                .forEach(penalty -> penalty.hardened = true);
    }

    void timeOut(Person target, Person by) {
        world.supersede(Penalty.Kind.TIMEOUT, Optional.of(this), target);
        timeouts.put(target, by);
        log.add(AuditLog.Action.TIMEOUT_USER);
    }

    boolean outranks(Person caller, Person target) {
        return rank(target).below(rank(caller));
    }

    void admit(Person person, Rank role) {
        members.put(person, new Member(role, world.tick()));
        everMembers.add(person);
        cameBy.remove(person);
        liveChannels().stream()
                .filter(channel -> channel.details.isDefault() && !channel.bans.containsKey(person))
                .forEach(channel -> channel.admit(person));
    }

    void restore(Person person, Rank role) {
        Optional<Invite> invite = Optional.ofNullable(cameBy.get(person));
        admit(person, role);
        invite.ifPresent(used -> cameBy.put(person, used));
        members.put(person, ended.get(person));
        members.get(person).role = role;
    }

    void setRole(Person person, Rank role) {
        if (role.below(rank(person))) {
            lastDemotion.put(person, new Demotion(role, world.tick()));
        }
        members.get(person).role = role;
    }

    void release(Person person) {
        Optional.ofNullable(members.remove(person)).ifPresent(member -> ended.put(person, member));
        channels.forEach(channel -> channel.release(person));
    }

    void expel(Person person) {
        lastExpulsion.put(person, world.tick());
        release(person);
    }
}
