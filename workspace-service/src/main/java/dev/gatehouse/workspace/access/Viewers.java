package dev.gatehouse.workspace.access;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.kit.rest.QueryParameters;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.UriInfo;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Decides whose view a list shows: the caller's own, or that of the user whom a back end names in {@code user_id}. */
@Singleton
public class Viewers {
    private final Access access;
    private final QueryParameters query;

    Viewers(Access access, QueryParameters query) {
        this.access = access;
        this.query = query;
    }

    record Named(@Nullable UserId userId) {}

    /** Reads {@code user_id} from the query. */
    public @Nullable UserId named(UriInfo uri) {
        return query.read(uri, Named.class).userId();
    }

    /** Returns the viewer of a list that spans workspaces. Throws if they are banned from the platform. */
    public UserId onPlatform(Actor caller, @Nullable UserId named) {
        if (named == null || named.equals(caller.id())) {
            return access.requireNotPlatformBanned(caller).id();
        }
        return asOther(caller, () -> {
            access.requireNotPlatformBanned(named);
            return named;
        });
    }

    /** Returns the viewer's standing. Throws unless they may read the workspace. */
    public Standing inWorkspace(Actor caller, @Nullable UserId named, WorkspaceId workspace) {
        if (named == null || named.equals(caller.id())) {
            return access.require(caller, workspace, Action.READ);
        }
        return asOther(caller, () -> AccessPolicy.require(access.standingOf(named, workspace), Action.READ));
    }

    private <T> T asOther(Actor caller, Supplier<T> check) {
        if (!access.requireNotPlatformBanned(caller).platformService()) {
            throw Reason.INSUFFICIENT_ROLE.because("Only platform-service may pass another user's user_id.");
        }
        try {
            return check.get();
        } catch (ApiException refusal) {
            // The message addresses the user, and the back end must not take their ban for its own.
            throw refusal.reason().status() == 403
                    ? refusal.withMessage("user_id is refused: " + refusal.getMessage())
                    : refusal;
        }
    }
}
