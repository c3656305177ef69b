package dev.gatehouse.system.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.gatehouse.system.model.AuditLog.Action;
import dev.gatehouse.system.support.Json;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

final class InviteSteps {
    static final List<Route> ROUTES = List.of(
            new Route("createInvite", 4, InviteSteps::create),
            new Route("adoptInvite", 2, InviteSteps::adopt),
            new Route("revokeInvite", 1, InviteSteps::revoke),
            new Route("acceptInvite", 7, InviteSteps::accept));

    private static final String UNKNOWN = "01JQ3KMN7XFGY4P6WBR2SZTA9V";

    private InviteSteps() {}

    private static Step create(Dice dice) {
        Workspace workspace = dice.workspace();
        Person caller = dice.caller();
        Rank role = dice.role();
        Optional<Person> addressee = dice.oneIn(4) ? Optional.of(dice.user()) : Optional.empty();
        Optional<Integer> maxUses = dice.oneIn(2) ? Optional.of(dice.below(4) - 1) : Optional.empty();
        ObjectNode body = Json.of("expires_in_hours", dice.of(List.of(0, Dice.HOURS)));
        if (role != Rank.MEMBER) {
            body.put("role", role.toString());
        }
        addressee.ifPresent(person ->
                body.put("invited_email", dice.world.user(person).email().toUpperCase(Locale.ROOT)));
        maxUses.ifPresent(uses -> body.put("max_uses", uses));
        int limit = maxUses.orElse(addressee.isPresent() || !role.below(Rank.ADMIN) ? 1 : 0);
        Verdict verdict = Rules.invite(workspace, caller, role).refuse(limit < 0, 400, "negative_max_uses");
        return Step.of(verdict, workspace.id).sending(body).thenWith(answer -> {
            Invite.Terms terms = new Invite.Terms(caller, role, addressee, limit, dice.world.tick());
            workspace.invites.add(new Invite(
                    answer.at("/invite/id").asText(), answer.at("/invite/code").asText(), terms));
            workspace.log.add(Action.CREATE_INVITE);
        });
    }

    private static Step adopt(Dice dice) {
        Workspace workspace = dice.workspace();
        Person caller = dice.caller();
        Verdict verdict = Rules.actAs(Rank.ADMIN, workspace, caller);
        if (workspace.invites.isEmpty()) {
            return Step.of(verdict.refuse(true, 404, "invite_not_found"), workspace.id)
                    .sending(Json.of("invite_id", UNKNOWN));
        }
        Invite invite = dice.of(workspace.invites);
        verdict.thenRefuse(!Rules.invite(workspace, caller, invite.terms.role()).allowed(), 403, "role_too_high")
                .thenRefuse(invite.revoked, 404, "invite_not_found")
                .thenRefuse(invite.usedUp(), 403, "invite_used_up");
        return Step.of(verdict, workspace.id)
                .sending(Json.of("invite_id", invite.id))
                .then(() -> {
                    workspace.log.addIf(invite.terms.creator() != caller, Action.ADOPT_INVITE);
                    invite.handTo(caller);
                });
    }

    private static Step revoke(Dice dice) {
        Workspace workspace = dice.workspace();
        Person caller = dice.caller();
        Verdict verdict = Rules.act(workspace, caller);
        if (workspace.invites.isEmpty()) {
            verdict.refuse(true, 404, "invite_not_found").refuse(caller == Person.BACKEND, 403, "insufficient_role");
            return Step.of(verdict, workspace.id).sending(Json.of("invite_id", UNKNOWN));
        }
        Invite invite = dice.of(workspace.invites);
        verdict.thenRefuse(
                invite.terms.creator() != caller && workspace.rank(caller).below(Rank.ADMIN), 403, "insufficient_role");
        return Step.of(verdict, workspace.id)
                .sending(Json.of("invite_id", invite.id))
                .then(() -> {
                    workspace.log.addIf(!invite.revoked, Action.REVOKE_INVITE);
                    invite.revoked = true;
                });
    }

    private static Step accept(Dice dice) {
        Workspace workspace = dice.workspace();
        // Mostly outsiders, since a member's accept does nothing.
        Person caller = Stream.generate(dice::user)
                .limit(6)
                .filter(person -> !workspace.has(person))
                .findFirst()
                .orElseGet(dice::user);
        Verdict verdict = new Verdict(dice.world, caller);
        if (workspace.invites.isEmpty()) {
            return Step.of(verdict.refuse(true, 404, "invite_not_found"), UNKNOWN);
        }
        Invite invite = dice.of(workspace.invites);
        Invite.Terms terms = invite.terms;
        verdict.refuse(invite.revoked || workspace.deleted, 404, "invite_not_found")
                .thenRefuse(workspace.bans.containsKey(caller), 403, "banned");
        if (workspace.has(caller)) {
            return Step.of(verdict, invite.code);
        }
        verdict.thenRefuse(invite.usedUp(), 403, "invite_used_up")
                .thenRefuse(terms.addressee().orElse(caller) != caller, 403, "email_mismatch")
                .refuse(
                        terms.addressee().isPresent() && workspace.expelledSince(terms, caller),
                        403,
                        "invite_superseded")
                .refuse(terms.addressee().isEmpty() && workspace.invitesPaused, 403, "invites_paused")
                .thenRefuse(
                        !Rules.invite(workspace, terms.creator(), terms.role()).allowed(), 403, "inviter_not_allowed")
                .thenRefuse(
                        workspace.roleBy(terms, caller) == Rank.OWNER && workspace.timeouts.containsKey(caller),
                        403,
                        "timed_out");
        return Step.of(verdict, invite.code).thenWith(answer -> {
            workspace.admit(caller, workspace.roleBy(terms, caller));
            invite.usedBy.add(caller);
            workspace.cameBy.put(caller, invite);
            assertThat(answer.at("/workspace/role").asText())
                    .isEqualTo(workspace.rank(caller).toString());
        });
    }
}
