package dev.gatehouse.invite.invite;

import static java.util.Objects.requireNonNullElse;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.InviteEvent;
import dev.gatehouse.contract.id.InviteId;
import dev.gatehouse.contract.id.Secrets;
import dev.gatehouse.contract.id.Ulids;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.AccessAnswer;
import dev.gatehouse.contract.internal.InviteTerms;
import dev.gatehouse.contract.model.Role;
import dev.gatehouse.kit.address.Addresses;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

@Entity
class Invite {
    @Id
    private String id;

    private WorkspaceId workspaceId;
    private String code;
    private @Nullable String invitedEmail;

    @SuppressWarnings("UnusedVariable") // Hibernate reads it.
    private @Nullable String addressHash;

    private @Nullable String label;

    @Enumerated(EnumType.STRING)
    private Role role;

    private UserId createdBy;
    private @Nullable UserId firstCreatedBy;
    private long rightsRevision;
    private @Nullable Long maxUses;
    private long useCount;
    private @Nullable Instant expiresAt;
    private @Nullable Instant revokedAt;
    private Instant createdAt;

    Invite() {}

    Invite(WorkspaceId workspaceId, UserId createdBy, long rightsRevision, InviteOptions options, Instant now) {
        this.id = Ulids.next();
        this.workspaceId = workspaceId;
        this.code = Secrets.next();
        this.invitedEmail = options.invitedEmail();
        this.addressHash = Addresses.hashIfInvited(invitedEmail);
        this.label = options.label();
        this.role = options.role();
        this.createdBy = createdBy;
        this.rightsRevision = rightsRevision;
        this.maxUses = options.maxUses();
        this.expiresAt = options.expiresAt();
        this.createdAt = now;
    }

    static ApiException notFound() {
        return Reason.INVITE_NOT_FOUND.because("There is no such invite, or it is no longer usable.");
    }

    String id() {
        return id;
    }

    String code() {
        return code;
    }

    UserId createdBy() {
        return createdBy;
    }

    InviteTerms terms() {
        return new InviteTerms(new InviteId(id), workspaceId, createdBy, role, rightsRevision, invitedEmail != null);
    }

    @Nullable
    Instant expiresAt() {
        return expiresAt;
    }

    boolean isRevoked() {
        return revokedAt != null;
    }

    /** Returns the status as far as the invite itself decides it, whatever has become of its creator. */
    InviteStatus ownStatus(Instant now) {
        if (isRevoked()) {
            return InviteStatus.REVOKED;
        }
        if (expiresAt != null && !now.isBefore(expiresAt)) {
            return InviteStatus.EXPIRED;
        }
        return hasUseLeft(0) ? InviteStatus.ACTIVE : InviteStatus.USED_UP;
    }

    /** Returns a refusal if the invite is revoked, has expired or is used up. */
    Optional<ApiException> refusalIfUnusable(Instant now) {
        return switch (ownStatus(now)) {
            case ACTIVE, INVITER_NOT_ALLOWED -> Optional.empty();
            case REVOKED -> Optional.of(notFound());
            case EXPIRED -> Optional.of(Reason.INVITE_EXPIRED.because("This invite has expired."));
            case USED_UP -> Optional.of(Reason.INVITE_USED_UP.because("This invite has been used up."));
        };
    }

    Optional<ApiException> refusalToAccept(Caller caller, Instant now) {
        return refusalIfUnusable(now).or(() -> refusalFor(caller));
    }

    Optional<ApiException> refusalFor(Caller caller) {
        if (invitedEmail == null) {
            return Optional.empty();
        }
        if (caller.email() == null || !Addresses.match(invitedEmail, caller.email())) {
            return Optional.of(Reason.EMAIL_MISMATCH.because("This invite is for another e-mail address."));
        }
        return caller.emailVerified()
                ? Optional.empty()
                : Optional.of(Reason.EMAIL_MISMATCH.because("This invite needs your e-mail address to be verified."));
    }

    boolean hasUseLeft(long reservedUses) {
        return maxUses == null || useCount + reservedUses < maxUses;
    }

    void countUse() {
        useCount++;
    }

    void revoke(Instant now) {
        revokedAt = now;
    }

    /** The rights revision stays, so that an adopted invite still undoes no demotion, removal or ban since it was made. */
    void handTo(UserId adopter) {
        firstCreatedBy = requireNonNullElse(firstCreatedBy, createdBy);
        createdBy = adopter;
    }

    /** Drops the address, and the label, which often names the same person. Without an address anyone could accept, so revoke the invite too. */
    void forgetAddressee() {
        invitedEmail = null;
        addressHash = null;
        label = null;
    }

    InviteEvent event(UserId actor) {
        return event(actor, null, role);
    }

    /**
     * Builds the event for an accept. {@code givenRole} can be lower than the invite's role, if the invite predates the
     * user's demotion or removal.
     */
    InviteEvent acceptedEvent(UserId user, Role givenRole) {
        return event(user, user, givenRole);
    }

    private InviteEvent event(UserId actor, @Nullable UserId user, Role eventRole) {
        return new InviteEvent(
                workspaceId,
                actor,
                user,
                new InviteId(id),
                eventRole,
                createdBy,
                invitedEmail,
                maxUses,
                useCount,
                expiresAt,
                label,
                firstCreatedBy);
    }

    /**
     * Builds the API's view. The code lets anyone join, so it is shown only to a viewer who may invite to the same
     * role.
     */
    InviteView view(AccessAnswer viewer, InviteStatus status, @Nullable String joinUrl, @Nullable String creatorName) {
        return view(viewer.invitableRoles().contains(role), status, joinUrl, creatorName);
    }

    InviteView viewWithoutCode(InviteStatus status) {
        return view(false, status, null, null);
    }

    private InviteView view(
            boolean shown, InviteStatus status, @Nullable String joinUrl, @Nullable String creatorName) {
        return new InviteView(
                id,
                workspaceId,
                shown ? code : null,
                shown && joinUrl != null ? joinUrl + code : null,
                invitedEmail,
                role,
                createdBy,
                maxUses,
                useCount,
                expiresAt,
                revokedAt,
                createdAt,
                label,
                creatorName,
                status);
    }
}
