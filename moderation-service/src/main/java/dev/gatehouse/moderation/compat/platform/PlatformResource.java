package dev.gatehouse.moderation.compat.platform;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.model.Scope;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.idempotency.Idempotency;
import dev.gatehouse.kit.idempotency.IdempotencyKey;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.rest.QueryParameters;
import dev.gatehouse.moderation.audit.AuditQuery;
import dev.gatehouse.moderation.audit.AuditReader;
import dev.gatehouse.moderation.audit.EntryPage;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.people.People;
import dev.gatehouse.moderation.sanction.ActiveSanctions;
import dev.gatehouse.moderation.sanction.Liftings;
import dev.gatehouse.moderation.sanction.ListRequest;
import dev.gatehouse.moderation.sanction.Moderators;
import dev.gatehouse.moderation.sanction.Receipts;
import dev.gatehouse.moderation.sanction.Sanction;
import dev.gatehouse.moderation.sanction.SanctionOptions;
import dev.gatehouse.moderation.sanction.Sanctions;
import dev.gatehouse.runtime.input.Fields;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

@Path("/v1/admin")
@Produces(MediaType.APPLICATION_JSON)
public class PlatformResource {
    private final Moderators moderators;
    private final Sanctions sanctions;
    private final ActiveSanctions active;
    private final AuditReader audit;
    private final QueryParameters query;
    private final Clock clock;
    private final Liftings liftings;
    private final People people;
    private final Receipts receipts;

    PlatformResource(
            Moderators moderators,
            Sanctions sanctions,
            ActiveSanctions active,
            AuditReader audit,
            QueryParameters query,
            Clock clock,
            Liftings liftings,
            People people,
            Receipts receipts) {
        this.moderators = moderators;
        this.sanctions = sanctions;
        this.active = active;
        this.audit = audit;
        this.query = query;
        this.clock = clock;
        this.liftings = liftings;
        this.people = people;
        this.receipts = receipts;
    }

    public record BanPage(
            List<PlatformBanView> bans,
            boolean hasMore,
            @Nullable String nextCursor) {}

    @POST
    @Path("/users/{userId}/ban")
    public PlatformBanView ban(
            @Context Caller caller,
            @Context Idempotency idempotency,
            @RestPath String userId,
            PlatformBanRequest request) {
        Moderator moderator = moderators.onPlatform(caller);
        UserId user = Fields.user("user_id", userId);
        Names names = people.lookUp(null, Stream.of(user));
        IdempotencyKey key = idempotency.keyFor(request);
        try {
            return PlatformBanView.of(
                    sanctions
                            .impose(moderator, request.target(user), request.toBan(), key)
                            .sanction(),
                    names);
        } catch (ApiException e) {
            if (e.reason() != Reason.ALREADY_BANNED) {
                throw e;
            }
            Sanction standing = active.find(Scope.PLATFORM, SanctionKind.BAN, user)
                    .orElseThrow(() -> Reason.UNAVAILABLE.because("The ban was lifted just now. Try again."));
            receipts.noteStanding(key, standing);
            return PlatformBanView.of(standing, names);
        }
    }

    @POST
    @Path("/users/{userId}/suspend")
    public PlatformBanView suspend(
            @Context Caller caller,
            @Context Idempotency idempotency,
            @RestPath String userId,
            PlatformBanRequest request) {
        Moderator moderator = moderators.onPlatform(caller);
        UserId user = Fields.user("user_id", userId);
        SanctionOptions options = request.toSuspension();
        Names names = people.lookUp(null, Stream.of(user));
        return PlatformBanView.of(
                sanctions
                        .impose(moderator, request.target(user), options, idempotency.keyFor(request))
                        .sanction(),
                names);
    }

    @POST
    @Path("/users/{userId}/unban")
    public PlatformBanView unban(@Context Caller caller, @RestPath String userId) {
        Sanction lifted =
                liftings.lift(moderators.onPlatform(caller), SanctionKind.BAN, Fields.user("user_id", userId), null);
        return PlatformBanView.lifted(lifted, clock.instant());
    }

    @GET
    @Path("/bans")
    public BanPage bans(@Context Caller caller, @Context UriInfo uri) {
        moderators.onPlatform(caller);
        Page<PlatformBanView> page = active.page(
                Scope.PLATFORM, SanctionKind.BAN, query.read(uri, ListRequest.class), null, PlatformBanView::of);
        return new BanPage(page.items(), page.hasMore(), page.nextCursor());
    }

    @GET
    @Path("/moderation-log")
    public EntryPage log(@Context Caller caller, @Context UriInfo uri) {
        moderators.onPlatform(caller);
        return audit.pageForPlatform(caller.id(), query.read(uri, AuditQuery.class));
    }
}
