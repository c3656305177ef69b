package dev.gatehouse.workspace.authzen;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.SanctionNotice;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.internal.Action;
import dev.gatehouse.contract.internal.ChannelAction;
import dev.gatehouse.contract.model.ChannelType;
import dev.gatehouse.contract.text.WireEnum;
import dev.gatehouse.workspace.access.AccessPolicy;
import dev.gatehouse.workspace.access.ChannelPolicy;
import dev.gatehouse.workspace.access.ChannelStanding;
import dev.gatehouse.workspace.access.Standing;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The actions that a chat server can ask about. Each maps to the action that Gatehouse's own routes check. */
enum Permission implements WireEnum {
    READ(Action.READ, ChannelAction.READ),
    POST(Action.POST, ChannelAction.POST),
    MODERATE(Action.MODERATE, ChannelAction.MODERATE),
    CREATE_CHANNEL(Action.CREATE_CHANNEL, null),
    CREATE_INVITE(Action.CREATE_INVITE, null),
    PIN_MESSAGE(Action.PIN_MESSAGE, null),
    MANAGE_EMOJI(Action.MANAGE_EMOJI, null);

    private static final Map<String, Permission> BY_NAME =
            Stream.of(values()).collect(Collectors.toMap(Permission::wireName, Function.identity()));

    private final Action inWorkspace;
    private final @Nullable ChannelAction inChannel;

    Permission(Action inWorkspace, @Nullable ChannelAction inChannel) {
        this.inWorkspace = inWorkspace;
        this.inChannel = inChannel;
    }

    static Optional<Permission> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    /** Whether only the channel's own members can have this permission, so that a search need not try anyone else. */
    boolean isOnlyForMembersOf(ChannelType type) {
        return this == POST || (type == ChannelType.PRIVATE && this != MODERATE);
    }

    Decision decide(Standing standing) {
        return decision(AccessPolicy.refusal(standing, inWorkspace), standing, null);
    }

    /**
     * Decides a check in a channel. A banned user who asks about themselves must not learn that a private channel
     * exists, but anyone else who asks about them is told of the ban.
     */
    Decision decide(ChannelStanding standing, UserId asker) {
        Optional<ApiException> ban = AccessPolicy.ban(standing.inWorkspace());
        return ban.isPresent() && !standing.userId().equals(asker)
                ? decision(ban, standing.inWorkspace(), null)
                : decideAsCaller(standing);
    }

    /**
     * Decides as if the user had asked. A permission with no channel action of its own applies in each channel that the
     * user may read.
     */
    private Decision decideAsCaller(ChannelStanding standing) {
        Optional<ApiException> refusal = inChannel != null
                ? ChannelPolicy.refusal(standing, inChannel)
                : ChannelPolicy.refusal(standing, ChannelAction.READ)
                        .or(() -> AccessPolicy.refusal(standing.inWorkspace(), inWorkspace));
        return decision(refusal, standing.inWorkspace(), standing.ban());
    }

    private static Decision decision(
            Optional<ApiException> refusal, Standing user, @Nullable SanctionNotice channelBan) {
        return refusal.map(ApiException::reason)
                .map(reason -> Decision.deny(
                        reason,
                        switch (reason) {
                            case PLATFORM_BANNED -> user.platformBan();
                            case BANNED -> user.isBanned() ? user.ban() : channelBan;
                            case TIMED_OUT -> user.timeout();
                            default -> null;
                        }))
                .orElse(Decision.PERMIT);
    }
}
