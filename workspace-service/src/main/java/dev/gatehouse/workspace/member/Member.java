package dev.gatehouse.workspace.member;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.workspace.naming.Name;
import dev.gatehouse.workspace.search.SearchKeys;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A membership, mapped only to change its role or nickname. {@link MemberRepository} inserts, bans and deletes
 * rows in bulk with SQL.
 */
@Entity
@SuppressWarnings("UnusedVariable") // Hibernate reads the fields.
class Member {
    @Id
    private String id;

    private WorkspaceId workspaceId;
    private UserId userId;

    @Enumerated(EnumType.STRING)
    private Role role;

    private @Nullable String displayNameOverride;
    private @Nullable String searchKeys;
    private Instant updatedAt;

    void changeRole(Role newRole, Instant now) {
        role = newRole;
        updatedAt = now;
    }

    @Nullable
    String nickname() {
        return displayNameOverride;
    }

    void rename(@Nullable Name name, Instant now) {
        String text = name == null ? null : name.text();
        if (!Objects.equals(text, displayNameOverride)) {
            displayNameOverride = text;
            deriveSearchKeys();
            updatedAt = now;
        }
    }

    void deriveSearchKeys() {
        searchKeys = displayNameOverride == null ? null : SearchKeys.of(null, displayNameOverride);
    }
}
