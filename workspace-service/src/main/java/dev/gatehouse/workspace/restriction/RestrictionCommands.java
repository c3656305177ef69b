package dev.gatehouse.workspace.restriction;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.contract.internal.ChannelQuestion;
import dev.gatehouse.contract.internal.Decided;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.internal.SanctionCommand;
import dev.gatehouse.contract.model.ScopeType;
import dev.gatehouse.contract.sanction.Restriction;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.AccessPolicy;
import dev.gatehouse.workspace.access.ChannelAccess;
import dev.gatehouse.workspace.access.ChannelStanding;
import dev.gatehouse.workspace.access.Standing;
import dev.gatehouse.workspace.access.StandingReader;
import dev.gatehouse.workspace.access.Subject;
import dev.gatehouse.workspace.profile.Profiles;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What imposing, changing and lifting have in common: locks the commands' workspaces, reads everyone's standing at once, and
 * authorizes each moderator. It works in the caller's transaction.
 */
@Singleton
class RestrictionCommands {
    private final Access access;
    private final ChannelAccess channelAccess;
    private final StandingReader standings;
    private final RestrictionStore store;
    private final Profiles profiles;

    RestrictionCommands(
            Access access,
            ChannelAccess channelAccess,
            StandingReader standings,
            RestrictionStore store,
            Profiles profiles) {
        this.access = access;
        this.channelAccess = channelAccess;
        this.standings = standings;
        this.store = store;
        this.profiles = profiles;
    }

    interface UseCase<C> {
        /** Decides a command whose moderator is authorized. {@code inForce} has its users' restrictions of its scope and kind. */
        Outcome decide(C command, ScopeRules rules, Map<UserId, Restriction> inForce);
    }

    private record Member(@Nullable WorkspaceId workspace, UserId user) {}

    /**
     * Decides the commands in order. It leaves out those of a workspace that it could not lock, and those that name a user
     * whom an earlier one has changed, since their standings were read before that.
     *
     * @param inChannel the right that a command needs if its scope is a channel
     */
    <C extends SanctionCommand> List<Decided> decide(
            List<C> all, boolean shared, ChannelAction inChannel, UseCase<C> useCase) {
        List<C> commands = lock(all, shared);
        Iterator<Optional<Standing>> read = standings
                .inWorkspaces(
                        commands.stream()
                                .flatMap(RestrictionCommands::questions)
                                .toList(),
                        null)
                .iterator();
        Iterator<Map<UserId, Restriction>> restrictions =
                store.inForce(commands).iterator();
        Set<Member> changed = new HashSet<>();
        List<Decided> decided = new ArrayList<>();
        for (C command : commands) {
            List<Standing> named =
                    questions(command).flatMap(question -> read.next().stream()).toList();
            Map<UserId, Restriction> inForce = restrictions.next();
            WorkspaceId workspace = workspaceOf(command);
            if (Stream.concat(Stream.of(command.moderator().actor().id()), command.users().stream())
                    .anyMatch(user -> changed.contains(new Member(workspace, user)))) {
                continue;
            }
            ScopeRules rules;
            try {
                rules = authorize(command, inChannel, named);
            } catch (ApiException refusal) {
                decided.add(new Decided(command.id(), Outcome.refused(refusal)));
                continue;
            }
            Outcome outcome = useCase.decide(command, rules, inForce);
            Set<UserId> refused = outcome.refusedTargets();
            command.users().stream()
                    .filter(user -> !refused.contains(user))
                    .forEach(user -> changed.add(new Member(workspace, user)));
            decided.add(new Decided(command.id(), outcome));
        }
        return decided;
    }

    /** Returns the commands that can be decided. */
    private <C extends SanctionCommand> List<C> lock(List<C> commands, boolean shared) {
        // A batch of several moderators is not charged to one of them, or one who floods the queue would shut out the
        // rest.
        List<Actor> actors = commands.stream()
                .map(command -> command.moderator().actor())
                .distinct()
                .toList();
        Set<WorkspaceId> locked = access.lockAll(
                commands.stream()
                        .flatMap(command -> Stream.ofNullable(workspaceOf(command)))
                        .collect(Collectors.toSet()),
                shared,
                actors.size() == 1 ? actors.get(0) : null);
        return commands.stream()
                .filter(command -> workspaceOf(command) == null || locked.contains(workspaceOf(command)))
                .toList();
    }

    /** Throws unless the moderator may moderate in the command's scope. {@code named} are the answers to {@link #questions}. */
    private ScopeRules authorize(SanctionCommand command, ChannelAction inChannel, List<Standing> named) {
        Moderator moderator = command.moderator();
        return switch (moderator.scope().type()) {
            case WORKSPACE -> {
                Standing actor = named.stream().findFirst().orElseThrow(ApiException::workspaceNotFound);
                yield new WorkspaceRules(
                        AccessPolicy.require(actor, Action.MODERATE), command.kind(), named.subList(1, named.size()));
            }
            case CHANNEL -> {
                ChannelStanding actor = channelAccess.require(new ChannelQuestion(
                        moderator.actor(), new ChannelRef(moderator.scope().id()), inChannel, moderator.ownerOnly()));
                yield new ChannelRules(actor, channelAccess.standingsOf(command.users(), actor.channel()));
            }
            case PLATFORM -> {
                access.requirePlatformAdmin(moderator.actor());
                yield new PlatformRules(command.users().stream()
                        .filter(profiles::isPlatformAdmin)
                        .collect(Collectors.toSet()));
            }
        };
    }

    /** For a command whose scope is a workspace, asks about its moderator and then about each target. */
    private static Stream<StandingReader.Question> questions(SanctionCommand command) {
        if (command.moderator().scope().type() != ScopeType.WORKSPACE) {
            return Stream.of();
        }
        return Stream.concat(
                        Stream.of(Subject.caller(command.moderator().actor())),
                        command.users().stream().map(Subject::other))
                .map(subject -> new StandingReader.Question(subject, requireNonNull(workspaceOf(command))));
    }

    private static @Nullable WorkspaceId workspaceOf(SanctionCommand command) {
        return command.moderator().scope().workspaceId();
    }
}
