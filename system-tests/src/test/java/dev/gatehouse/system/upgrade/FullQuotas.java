package dev.gatehouse.system.upgrade;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Stack;
import java.sql.SQLException;
import java.util.UUID;

/** Requests that go past the two quotas whose refusal the previous release's services could not read. */
final class FullQuotas {
    private static final int NON_MEMBER_SANCTIONS_QUOTA = 200_000;

    private FullQuotas() {}

    static Answer banOneNonMemberMore(Stack stack, Gateway gateway) throws SQLException {
        Person owner = someone(stack);
        String id = createWorkspace(gateway, owner);
        stack.execute(
                "workspace",
                "UPDATE workspace SET non_member_sanctions = %s WHERE id = '%s'"
                        .formatted(NON_MEMBER_SANCTIONS_QUOTA, id));
        return gateway.post(
                owner, "/workspaces/" + id + "/bans/create", someone(stack).asTarget("allow_non_member", true));
    }

    static Answer acceptOneOwnerInviteMore(Stack stack, Gateway gateway) {
        Person collector = someone(stack);
        for (int i = 0; i < Rollout.OWNED_WORKSPACES_QUOTA; i++) {
            createWorkspace(gateway, collector);
        }
        Person host = someone(stack);
        String invites = "/workspaces/" + createWorkspace(gateway, host) + "/invites/create";
        JsonNode invite = gateway.post(host, invites, Json.of("role", "owner")).ok();
        return gateway.post(collector, "/invites/" + invite.at("/invite/code").asText() + "/accept");
    }

    private static Person someone(Stack stack) {
        return Person.of(stack, "quota-" + UUID.randomUUID());
    }

    private static String createWorkspace(Gateway gateway, Person owner) {
        return gateway.post(owner, "/workspaces/create", Json.of("name", "Quota " + UUID.randomUUID()))
                .ok()
                .at("/workspace/id")
                .asText();
    }
}
