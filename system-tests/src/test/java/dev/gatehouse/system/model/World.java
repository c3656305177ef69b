package dev.gatehouse.system.model;

import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.User;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** All that the model knows in one run. */
final class World {
    enum PlatformBan {
        BAN,
        SUSPEND
    }

    /** Deleted workspaces stay in the list, so that steps still target them. */
    final List<Workspace> workspaces = new ArrayList<>();

    final Map<Person, PlatformBan> platformBans = new EnumMap<>(Person.class);
    final List<Case> cases = new ArrayList<>();
    final List<Penalty> penalties = new ArrayList<>();
    final AuditLog log = new AuditLog();

    private final Map<Person, User> users = new EnumMap<>(Person.class);
    private final String suffix = User.unique();
    private int clock;

    World() {
        Person.USERS.forEach(
                person -> users.put(person, User.named(person.name()).known()));
        users.put(Person.ROOT, User.platformAdmin().known());
        // A second platform admin must be known, whatever has run before.
        Team.ROOT.known();
        users.put(Person.BACKEND, User.platformService().known());
        users.put(Person.STRANGER, new User(unique("stranger"), ""));
    }

    User user(Person person) {
        return users.get(person);
    }

    /** Gives an erased person a new token. */
    void signInAgain(Person person) {
        User renewed = User.named(
                person.name(), "sub", id(person), "email", user(person).email());
        renewed.get("/me").ok();
        users.put(person, renewed);
    }

    String id(Person person) {
        return user(person).id();
    }

    /** Adds this run's suffix to a name, because other tests and runs share the stack. */
    String unique(String name) {
        return name + "-" + suffix;
    }

    /** Advances a logical clock. The rules only need to know which change came first. */
    int tick() {
        return ++clock;
    }

    boolean bars(Person person) {
        return platformBans.containsKey(person);
    }

    /** Notes that the target has a new sanction of this kind, so that an appeal against an earlier one cannot lift it. */
    void supersede(Penalty.Kind kind, Optional<Workspace> workspace, Person target) {
        penalties.stream()
                .filter(old -> old.kind == kind && old.workspace.equals(workspace) && old.target == target)
                .forEach(old -> old.over = true);
    }

    List<Workspace> live() {
        return workspaces.stream().filter(workspace -> !workspace.deleted).toList();
    }

    List<Workspace> inOrderOf(Person person) {
        return live().stream()
                .filter(workspace -> workspace.has(person))
                .sorted(Comparator.comparing(workspace -> workspace.members.get(person), Member.SIDEBAR))
                .toList();
    }
}
