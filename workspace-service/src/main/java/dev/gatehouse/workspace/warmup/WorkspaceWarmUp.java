package dev.gatehouse.workspace.warmup;

import dev.gatehouse.contract.event.MemberJoined;
import dev.gatehouse.contract.id.CommandId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.AccessAnswer;
import dev.gatehouse.contract.internal.AccessQuestion;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.internal.ImposeCommand;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.internal.Outcome;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.model.WorkspaceView;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.auth.InternalSettings;
import dev.gatehouse.runtime.warmup.WarmUpContext;
import dev.gatehouse.runtime.warmup.WarmUpStep;
import dev.gatehouse.workspace.lifecycle.Workspaces;
import dev.gatehouse.workspace.member.Roster;
import dev.gatehouse.workspace.naming.Name;
import dev.gatehouse.workspace.profile.Profiles;
import dev.gatehouse.workspace.profile.ProvidedProfile;
import dev.gatehouse.workspace.restriction.Impositions;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Warms up the service. It calls the most used routes, and then creates a workspace, admits a member and bans them in a
 * transaction that is rolled back.
 */
@Singleton
class WorkspaceWarmUp implements WarmUpStep {
    private final Profiles profiles;
    private final Workspaces workspaces;
    private final Roster roster;
    private final Impositions impositions;
    private final InternalSettings internal;
    private final Sql sql;

    WorkspaceWarmUp(
            Profiles profiles,
            Workspaces workspaces,
            Roster roster,
            Impositions impositions,
            InternalSettings internal,
            Sql sql) {
        this.profiles = profiles;
        this.workspaces = workspaces;
        this.roster = roster;
        this.impositions = impositions;
        this.internal = internal;
        this.sql = sql;
    }

    @Override
    public void run(WarmUpContext context) {
        Actor actor = context.caller().actor();
        context.get("/workspaces");
        context.get("/workspaces/{wid}");
        context.post("/workspaces/{wid}/members/list", "{\"limit\": 1}");
        context.post("/access/v1/evaluation", """
                {"subject": {"type": "user", "id": "%s"}, "action": {"name": "post"}, "resource": {"type": "channel", "id": "%s"}}
                """.formatted(
                        actor.id().value(), context.workspace().value()));
        context.postInternal(
                "/internal/access/authorize",
                internal.secret(),
                List.of(new AccessQuestion(actor, context.workspace(), Action.MODERATE, null)));
        context.convert(context.caller());
        context.convert(new AccessAnswer(true, Set.of(Role.MEMBER), 0, null, actor));
        sql.rolledBack(() -> change(context));
    }

    private void change(WarmUpContext context) {
        Actor owner = context.caller().actor();
        UserId member = new UserId(owner.id().value() + "-member");
        profiles.record(List.of(context.caller()));
        profiles.recordProvided(List.of(new ProvidedProfile(member, null, null)));
        WorkspaceView created =
                workspaces.create(owner, Name.parse("name", owner.id().value()), UnaryOperator.identity(), null);
        roster.admit(
                List.of(new MemberJoined(created.id(), member, member, Role.MEMBER, MemberJoined.Cause.INVITE, null)));
        ImposeCommand ban = new ImposeCommand(
                CommandId.next(),
                new Moderator(owner, Scope.of(created.id()), false),
                SanctionKind.BAN,
                List.of(new ImposeCommand.Target(member, SanctionId.next(), null)),
                false,
                false,
                ImposeCommand.Replacing.NONE);
        context.convert(ban);
        context.convert(impositions.impose(List.of(ban), false).get(0));
        context.convert(Outcome.joined(Outcome.Status.APPLIED, created));
    }
}
