package dev.gatehouse.moderation.room;

import dev.gatehouse.common.Limits;
import dev.gatehouse.common.auth.Caller;
import dev.gatehouse.common.client.WorkspaceService;
import dev.gatehouse.common.error.ApiException;
import dev.gatehouse.common.error.Reason;
import dev.gatehouse.common.id.ChannelRef;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.internal.Authority;
import dev.gatehouse.common.internal.ChannelAction;
import dev.gatehouse.common.internal.ChannelGrant;
import dev.gatehouse.common.internal.ChannelQuestion;
import dev.gatehouse.common.model.SanctionKind;
import dev.gatehouse.common.rest.Page;
import dev.gatehouse.common.rest.PageRequest;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.people.People;
import dev.gatehouse.moderation.sanction.ActiveSanctions;
import dev.gatehouse.moderation.sanction.Authorities;
import dev.gatehouse.moderation.sanction.Sanction;
import dev.gatehouse.moderation.sanction.Sanctions;
import dev.gatehouse.moderation.sanction.Terms;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Channel bans under the room API's narrower rule: in a room with an owner, only that owner and platform admins. */
@Singleton
class RoomBans {
    private final Authorities authorities;
    private final Sanctions sanctions;
    private final ActiveSanctions active;
    private final WorkspaceService workspaces;
    private final People people;
    private final RoomSettings settings;
    private final Clock clock;

    RoomBans(
            Authorities authorities,
            Sanctions sanctions,
            ActiveSanctions active,
            WorkspaceService workspaces,
            People people,
            RoomSettings settings,
            Clock clock) {
        this.authorities = authorities;
        this.sanctions = sanctions;
        this.active = active;
        this.workspaces = workspaces;
        this.people = people;
        this.settings = settings;
        this.clock = clock;
    }

    RoomJson.Status<UserId, ChannelRef> ban(Caller caller, ChannelRef room, UserId user) {
        return change(
                () -> authorities.inChannel(caller, room, true),
                room,
                user,
                authority -> sanctions.impose(authority, user, Terms.of(SanctionKind.BAN, null, null)),
                Sanction::createdAt);
    }

    RoomJson.Status<UserId, ChannelRef> lift(Caller caller, ChannelRef room, UserId user) {
        return change(
                () -> authorities.toLiftInChannel(caller, room, true),
                room,
                user,
                authority -> sanctions.lift(authority, SanctionKind.BAN, user, null),
                ban -> clock.instant());
    }

    /** This API has no paging, so the list is whole. */
    RoomJson.Listing list(Caller caller, ChannelRef ref) {
        ChannelQuestion question = new ChannelQuestion(caller.actor(), ref, ChannelAction.READ_BANS, true);
        ChannelGrant channel = workspaces.call(api -> api.authorizeInChannel(question));
        RoomJson.Room room = new RoomJson.Room(ref, channel.createdAt());
        List<RoomJson.Status<RoomJson.User, RoomJson.Room>> all = new ArrayList<>();
        String cursor = "";
        while (cursor != null) {
            Page<RoomJson.Status<RoomJson.User, RoomJson.Room>> page = active.page(
                    channel.venue(),
                    SanctionKind.BAN,
                    new PageRequest(cursor, (long) Limits.PAGE_SIZE),
                    (ban, names) -> new RoomJson.Status<>(
                            settings.appId(),
                            RoomJson.User.of(ban.userId(), names),
                            RoomJson.User.of(ban.imposedBy(), names),
                            room,
                            ban.createdAt(),
                            ban.createdAt()));
            all.addAll(page.items());
            cursor = page.nextCursor();
        }
        return new RoomJson.Listing(all);
    }

    private RoomJson.Status<UserId, ChannelRef> change(
            Supplier<Authority> authorize,
            ChannelRef room,
            UserId user,
            Function<Authority, Sanction> change,
            Function<Sanction, Instant> updatedAt) {
        try {
            Authority authority = authorize.get();
            // Asked first, so that nothing can fail once the change is made.
            Names names = people.lookUp(authority.venue().workspaceId(), Stream.of(user));
            Sanction ban = change.apply(authority);
            return new RoomJson.Status<>(
                    settings.appId(),
                    RoomJson.User.of(user, names),
                    ban.imposedBy(),
                    room,
                    ban.createdAt(),
                    updatedAt.apply(ban));
        } catch (ApiException e) {
            throw e.reason() == Reason.CHANNEL_NOT_FOUND || e.reason() == Reason.TARGET_NOT_MEMBER
                    ? Reason.USER_NOT_FOUND.because(
                            "There is no such room, or the user has never been in its workspace.")
                    : e;
        }
    }
}
