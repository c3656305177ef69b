package dev.gatehouse.workspace.profile;

import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.event.RolesRevoked;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import jakarta.inject.Singleton;

@Singleton
class ProfileData implements FeatureData {
    private final RoleRevocations revocations;

    ProfileData(RoleRevocations revocations) {
        this.revocations = revocations;
    }

    @Override
    public void declare(DataDeclaration data) {
        // Only role revocations have an event. Names and addresses are restored by each user's next token.
        data.table("profile", Purge.NEVER, Restore.FROM_EVENTS);
        data.redo(EventType.USER_ROLES_REVOKED, RolesRevoked.class, (revoked, lost) -> revocations.redo(revoked));
    }
}
