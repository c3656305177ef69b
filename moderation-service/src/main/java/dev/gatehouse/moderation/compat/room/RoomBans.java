package dev.gatehouse.moderation.compat.room;

import dev.gatehouse.client.WorkspaceService;
import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Caller;
import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.contract.internal.ChannelAnswer;
import dev.gatehouse.contract.internal.ChannelQuestion;
import dev.gatehouse.contract.internal.Moderator;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.idempotency.IdempotencyKey;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.people.People;
import dev.gatehouse.moderation.sanction.ActiveSanctions;
import dev.gatehouse.moderation.sanction.Liftings;
import dev.gatehouse.moderation.sanction.Moderators;
import dev.gatehouse.moderation.sanction.Sanction;
import dev.gatehouse.moderation.sanction.SanctionOptions;
import dev.gatehouse.moderation.sanction.SanctionTarget;
import dev.gatehouse.moderation.sanction.Sanctions;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Channel bans for the room API, which adds one rule: if a room has an owner, only that owner and platform admins may
 * manage its bans.
 */
@Singleton
class RoomBans {
    private final Moderators moderators;
    private final Sanctions sanctions;
    private final ActiveSanctions active;
    private final WorkspaceService workspaces;
    private final People people;
    private final RoomSettings settings;
    private final Clock clock;
    private final Liftings liftings;

    RoomBans(
            Moderators moderators,
            Sanctions sanctions,
            ActiveSanctions active,
            WorkspaceService workspaces,
            People people,
            RoomSettings settings,
            Clock clock,
            Liftings liftings) {
        this.moderators = moderators;
        this.sanctions = sanctions;
        this.active = active;
        this.workspaces = workspaces;
        this.people = people;
        this.settings = settings;
        this.clock = clock;
        this.liftings = liftings;
    }

    RoomJson.Status<UserId, ChannelRef> ban(Caller caller, ChannelRef room, UserId user, @Nullable IdempotencyKey key) {
        return change(
                () -> moderators.inChannel(caller, room, true),
                room,
                user,
                moderator -> sanctions
                        .impose(
                                moderator,
                                SanctionTarget.of(user, null),
                                SanctionOptions.of(SanctionKind.BAN, null),
                                key)
                        .sanction(),
                Sanction::createdAt);
    }

    RoomJson.Status<UserId, ChannelRef> lift(Caller caller, ChannelRef room, UserId user) {
        return change(
                () -> moderators.toLiftInChannel(caller, room, true),
                room,
                user,
                moderator ->
                        liftings.lift(moderator, SanctionKind.BAN, user, null).seenBy(caller.id()),
                ban -> clock.instant());
    }

    /** Returns all of the room's bans in batches, because this API has no paging. */
    Stream<List<RoomJson.Status<RoomJson.User, RoomJson.Room>>> list(Caller caller, ChannelRef ref) {
        ChannelQuestion question = new ChannelQuestion(caller.actor(), ref, ChannelAction.READ_BANS, true);
        ChannelAnswer channel = byRoomRule(() -> workspaces.authorize(question));
        RoomJson.Room room = new RoomJson.Room(ref, channel.createdAt());
        return active.all(channel.scope(), SanctionKind.BAN).map(batch -> {
            Names names = people.lookUp(
                    channel.scope().workspaceId(), batch.stream().flatMap(Sanction::people), caller.actor());
            return batch.stream()
                    .map(ban -> new RoomJson.Status<>(
                            settings.appId(),
                            RoomJson.User.of(ban.userId(), names),
                            RoomJson.User.of(ban.seenBy(caller.id()).imposedBy(), names),
                            room,
                            ban.createdAt(),
                            ban.createdAt()))
                    .toList();
        });
    }

    private RoomJson.Status<UserId, ChannelRef> change(
            Supplier<Moderator> authorize,
            ChannelRef room,
            UserId user,
            Function<Moderator, Sanction> change,
            Function<Sanction, Instant> updatedAt) {
        try {
            Moderator moderator = byRoomRule(authorize);
            // Names are looked up first, so that a failed lookup cannot fail a request whose change was made.
            Names names = people.lookUp(moderator.scope().workspaceId(), Stream.of(user), moderator.actor());
            Sanction ban = change.apply(moderator);
            return new RoomJson.Status<>(
                    settings.appId(),
                    RoomJson.User.of(user, names),
                    ban.imposedBy(),
                    room,
                    ban.createdAt(),
                    updatedAt.apply(ban));
        } catch (ApiException e) {
            throw inRoomTerms(e);
        }
    }

    /** Checks the caller's rights. A refusal names this API's rule, which is stricter than that of the channel routes. */
    private static <T> T byRoomRule(Supplier<T> authorize) {
        try {
            return authorize.get();
        } catch (ApiException e) {
            throw e.reason() == Reason.INSUFFICIENT_ROLE
                    ? Reason.INSUFFICIENT_ROLE.because(
                            "Only the room's owner and platform admins may do this. If it has no owner, admins may too.")
                    : e;
        }
    }

    /** Rewords a refusal that was written for the channel routes, whose field {@code user_id} is {@code blockee} here. */
    private static ApiException inRoomTerms(ApiException refusal) {
        if (refusal.reason() == Reason.CHANNEL_NOT_FOUND || refusal.reason() == Reason.TARGET_NOT_MEMBER) {
            return Reason.USER_NOT_FOUND.because("There is no such room, or the user has never been in its workspace.");
        }
        if (refusal.reason() == Reason.ALREADY_BANNED) {
            return Reason.ALREADY_BANNED.because("blockee is already blocked in this room.");
        }

        String message = refusal.getMessage();
        return message.contains("user_id") ? refusal.reason().because(message.replace("user_id", "blockee")) : refusal;
    }
}
