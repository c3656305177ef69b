package dev.gatehouse.workspace.channel;

import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.event.ChannelEvent;
import dev.gatehouse.contract.event.EventType;
import dev.gatehouse.contract.id.ChannelRef;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.contract.model.ChannelType;
import dev.gatehouse.kit.idempotency.IdempotencyKey;
import dev.gatehouse.kit.idempotency.IdempotencyKeys;
import dev.gatehouse.kit.outbox.Outbox;
import dev.gatehouse.runtime.input.Fields;
import dev.gatehouse.workspace.access.Access;
import dev.gatehouse.workspace.access.ChannelAccess;
import dev.gatehouse.workspace.access.ChannelStanding;
import dev.gatehouse.workspace.access.Standing;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Creates, changes and deletes channels. Each method is one transaction. */
@ApplicationScoped
@Transactional
public class Channels {
    private static final ChannelEvent.State GENERAL =
            new ChannelEvent.State("general", ChannelType.PUBLIC, true, null, null);

    private final ChannelRepository channels;
    private final Access access;
    private final ChannelAccess channelAccess;
    private final ChannelRoster roster;
    private final Outbox outbox;
    private final Clock clock;
    private final ChannelDeletions deletions;
    private final IdempotencyKeys keys;

    Channels(
            ChannelRepository channels,
            Access access,
            ChannelAccess channelAccess,
            ChannelRoster roster,
            Outbox outbox,
            Clock clock,
            ChannelDeletions deletions,
            IdempotencyKeys keys) {
        this.channels = channels;
        this.access = access;
        this.channelAccess = channelAccess;
        this.roster = roster;
        this.outbox = outbox;
        this.clock = clock;
        this.deletions = deletions;
        this.keys = keys;
    }

    public void createGeneral(UserId creator, WorkspaceId workspace) {
        insert(creator, workspace, GENERAL, true);
    }

    ChannelView create(Actor caller, WorkspaceId workspace, ChannelRequest request, @Nullable IdempotencyKey key) {
        Fields.required("name", request.name());
        UnaryOperator<ChannelEvent.State> edit = request.toEdit();
        Standing actor = access.lockAndRequire(caller, workspace, Action.CREATE_CHANNEL);
        ChannelEvent.State blank =
                new ChannelEvent.State("", ChannelType.PUBLIC, false, null, actor.isMember() ? caller.id() : null);
        ChannelEvent.State state = edit.apply(blank);
        requireAllowed(actor, request, blank, state);
        return keys.once(key, ChannelView.class, () -> {
            requirePossible(actor, blank, state);
            if (!actor.user().hasPlatformRole()) {
                channels.requireRoomForOneMore(workspace);
            }
            Channel channel = insert(caller.id(), workspace, state, false);
            if (actor.isMember()) {
                roster.join(channelAccess.standingOf(caller.id(), channel.id()));
            }
            addOwnerAsMember(caller.id(), channel, request.ownerId(), /* byOutsider= */ false);
            return channel.view(actor.isMember());
        });
    }

    ChannelView update(Actor caller, ChannelRef ref, ChannelRequest request) {
        UnaryOperator<ChannelEvent.State> edit = request.toEdit();
        ChannelStanding actor = channelAccess.lockAndRequire(caller, ref, ChannelAction.UPDATE);
        Channel channel = channels.require(actor.channel());
        ChannelEvent.State before = channel.state();
        ChannelEvent.State after = edit.apply(before);
        requireAllowed(actor.inWorkspace(), request, before, after);
        requirePossible(actor.inWorkspace(), before, after);
        if (!after.equals(before)) {
            if (before.isDefault() && !after.isDefault()) {
                channels.requireAnotherDefault(channel);
            }
            channel.changeTo(after, clock.instant());
            outbox.append(EventType.CHANNEL_UPDATED, actor.workspace(), channel.event(caller.id(), false, before));
            addOwnerAsMember(caller.id(), channel, request.ownerId(), !actor.inChannel());
        }
        return channel.view(actor.inChannel() || caller.id().equals(after.ownerId()));
    }

    void delete(Actor caller, ChannelRef ref) {
        ChannelStanding actor = channelAccess.lockAndRequire(caller, ref, ChannelAction.DELETE);
        Channel channel = channels.require(actor.channel());
        if (channel.state().isDefault()) {
            channels.requireAnotherDefault(channel);
        }
        channels.delete(channel);
        deletions.begin(channel.event(caller.id(), false, null));
    }

    private Channel insert(UserId creator, WorkspaceId workspace, ChannelEvent.State state, boolean automatic) {
        Channel channel = new Channel(workspace, state, clock.instant());
        channels.persist(channel);
        outbox.append(EventType.CHANNEL_CREATED, workspace, channel.event(creator, automatic, null));
        return channel;
    }

    private static void requireAllowed(
            Standing actor, ChannelRequest request, ChannelEvent.State before, ChannelEvent.State after) {
        if (!actor.user().hasPlatformRole()) {
            if (request.externalId() != null || request.ownerId() != null) {
                throw Reason.INSUFFICIENT_ROLE.because("Only platform roles may set external_id and owner_id.");
            }
            if (before.isDefault() != after.isDefault() && !actor.administers()) {
                throw Reason.INSUFFICIENT_ROLE.because("Only admins may set is_default.");
            }
        }
    }

    private void requirePossible(Standing actor, ChannelEvent.State before, ChannelEvent.State after) {
        if (!actor.user().hasPlatformRole() && after.isDefault() && !before.isDefault()) {
            channels.requireRoomForOneMoreDefault(actor.workspace());
        }
        if (after.isDefault() && after.type() == ChannelType.PRIVATE) {
            throw ChannelRequest.privateDefault();
        }
        if (after.externalId() != null && !after.externalId().equals(before.externalId())) {
            channels.claimExternalId(after.externalId());
        }
    }

    /** Adds a newly named owner to the channel, because an owner must be a member of it. */
    private void addOwnerAsMember(UserId actor, Channel channel, @Nullable UserId owner, boolean byOutsider) {
        if (owner != null) {
            ChannelStanding standing = channelAccess.standingOf(owner, channel.id());
            ChannelMemberships.requireAddable("owner_id", standing);
            roster.add(actor, standing, byOutsider);
        }
    }
}
