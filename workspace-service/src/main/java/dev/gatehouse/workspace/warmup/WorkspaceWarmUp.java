package dev.gatehouse.workspace.warmup;

import dev.gatehouse.common.auth.Actor;
import dev.gatehouse.common.db.Sql;
import dev.gatehouse.common.event.MemberJoined;
import dev.gatehouse.common.id.CommandId;
import dev.gatehouse.common.id.SanctionId;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.internal.AccessQuestion;
import dev.gatehouse.common.internal.Action;
import dev.gatehouse.common.internal.Authority;
import dev.gatehouse.common.internal.Grant;
import dev.gatehouse.common.internal.ImposeCommand;
import dev.gatehouse.common.internal.InternalSettings;
import dev.gatehouse.common.internal.Outcome;
import dev.gatehouse.common.model.Role;
import dev.gatehouse.common.model.SanctionKind;
import dev.gatehouse.common.model.Venue;
import dev.gatehouse.common.model.WorkspaceView;
import dev.gatehouse.common.warmup.Rehearsal;
import dev.gatehouse.common.warmup.WarmUpStep;
import dev.gatehouse.workspace.lifecycle.Workspaces;
import dev.gatehouse.workspace.member.Roster;
import dev.gatehouse.workspace.naming.Name;
import dev.gatehouse.workspace.profile.Introduction;
import dev.gatehouse.workspace.profile.Profiles;
import dev.gatehouse.workspace.restriction.Restrictions;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** Creates a workspace, admits a member and bans them, all rolled back, and asks the routes that most requests need. */
@Singleton
class WorkspaceWarmUp implements WarmUpStep {
    private final Profiles profiles;
    private final Workspaces workspaces;
    private final Roster roster;
    private final Restrictions restrictions;
    private final InternalSettings internal;
    private final Sql sql;

    WorkspaceWarmUp(
            Profiles profiles,
            Workspaces workspaces,
            Roster roster,
            Restrictions restrictions,
            InternalSettings internal,
            Sql sql) {
        this.profiles = profiles;
        this.workspaces = workspaces;
        this.roster = roster;
        this.restrictions = restrictions;
        this.internal = internal;
        this.sql = sql;
    }

    @Override
    public void run(Rehearsal rehearsal) {
        Actor actor = rehearsal.caller().actor();
        rehearsal.get("/workspaces");
        rehearsal.get("/workspaces/{wid}");
        rehearsal.post("/workspaces/{wid}/members/list", "{\"limit\": 1}");
        rehearsal.post("/access/v1/evaluation", """
                {"subject": {"type": "user", "id": "%s"}, "action": {"name": "post"}, "resource": {"type": "channel", "id": "%s"}}
                """.formatted(
                        actor.id().value(), rehearsal.workspace().value()));
        rehearsal.postInternal(
                "/internal/access/authorize",
                internal.secret(),
                new AccessQuestion(actor, rehearsal.workspace(), Action.MODERATE, null));
        rehearsal.convert(rehearsal.caller());
        rehearsal.convert(new Grant(true, Set.of(Role.MEMBER), 0, null, actor));
        sql.rolledBack(() -> change(rehearsal));
    }

    private void change(Rehearsal rehearsal) {
        Actor owner = rehearsal.caller().actor();
        UserId member = new UserId(owner.id().value() + "-member");
        profiles.record(List.of(rehearsal.caller()));
        profiles.introduce(List.of(new Introduction(member, null, null)));
        WorkspaceView created =
                workspaces.create(owner, Name.parse("name", owner.id().value()));
        roster.admit(
                created.id(),
                List.of(new MemberJoined(created.id(), member, member, Role.MEMBER, MemberJoined.Cause.INVITE, null)));
        ImposeCommand ban = new ImposeCommand(
                CommandId.next(),
                new Authority(owner, Venue.of(created.id()), false),
                SanctionKind.BAN,
                List.of(new ImposeCommand.Target(member, SanctionId.next())),
                null,
                false,
                false,
                ImposeCommand.Replacing.NONE);
        rehearsal.convert(ban);
        rehearsal.convert(restrictions.impose(ban));
        rehearsal.convert(Outcome.joined(Outcome.Status.APPLIED, created));
    }
}
