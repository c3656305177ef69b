package dev.gatehouse.system.fault;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An action on one user or a question about them, with the responses that the API allows. A denied check counts as 403.
 */
enum Act {
    ACCEPT,
    /** Accepts an invite that has few uses and may have been revoked. */
    ACCEPT_LIMITED,
    BAN,
    UNBAN,
    TIME_OUT,
    END_TIMEOUT,
    CHANNEL_BAN,
    CHANNEL_UNBAN,
    PLATFORM_BAN,
    PLATFORM_UNBAN,
    BLOCK,
    UNBLOCK,
    PROMOTE,
    DEMOTE,
    REMOVE,
    MAY_POST,
    MAY_MODERATE,
    MAY_READ_CHANNEL,
    GET_WORKSPACE,
    LIST_BANS;

    static final List<Act> QUESTIONS = List.of(MAY_POST, MAY_MODERATE, MAY_READ_CHANNEL, GET_WORKSPACE, LIST_BANS);

    /** Maps each status that this act may get in the given state to the state that follows. */
    Map<Integer, Rights> from(Rights now) {
        return switch (this) {
            case ACCEPT -> now.isShutOut() ? Map.of(403, now) : Map.of(200, now.isMember() ? now : now.as("member"));
            case ACCEPT_LIMITED -> {
                Map<Integer, Rights> results = new HashMap<>(ACCEPT.from(now));
                results.put(404, now);
                if (!now.isMember()) {
                    results.put(403, now);
                }
                yield results;
            }
            case BAN -> impose(now, Mark.BAN, now.as(""));
            case TIME_OUT ->
                now.isMember() || now.has(Mark.TIMEOUT) ? impose(now, Mark.TIMEOUT, now) : Map.of(400, now);
            case CHANNEL_BAN -> impose(now, Mark.CHANNEL_BAN, now);
            case PLATFORM_BAN -> Map.of(200, now.with(Mark.PLATFORM_BAN, true));
            case UNBAN -> lift(now, Mark.BAN);
            case END_TIMEOUT -> lift(now, Mark.TIMEOUT);
            case CHANNEL_UNBAN -> lift(now, Mark.CHANNEL_BAN);
            case PLATFORM_UNBAN -> lift(now, Mark.PLATFORM_BAN);
            // Membership is checked before the block is written, so a block may succeed on someone who has just left.
            case BLOCK ->
                now.isMember()
                        ? Map.of(200, now.with(Mark.BLOCK, true))
                        : Map.of(200, now.with(Mark.BLOCK, true), 400, now);
            case UNBLOCK -> Map.of(200, now.with(Mark.BLOCK, false));
            case PROMOTE -> onMember(now, "admin");
            case DEMOTE -> onMember(now, "member");
            case REMOVE -> onMember(now, "");
            case MAY_POST -> allowedIf(now.isIn() && !now.has(Mark.TIMEOUT), now);
            case MAY_MODERATE -> allowedIf(now.isAdmin() && !now.has(Mark.TIMEOUT), now);
            case MAY_READ_CHANNEL -> allowedIf(now.isIn() && !now.has(Mark.CHANNEL_BAN), now);
            case GET_WORKSPACE -> now.isMember() || now.isShutOut() ? allowedIf(now.isIn(), now) : Map.of(404, now);
            case LIST_BANS -> allowedIf(now.isAdmin(), now);
        };
    }

    /** The event that each 200 must have, for the acts that always change something. */
    Optional<String> event() {
        return Optional.ofNullable(
                switch (this) {
                    case BAN -> "ban.created workspace";
                    case UNBAN -> "ban.lifted workspace";
                    case TIME_OUT -> "timeout.created workspace";
                    case END_TIMEOUT -> "timeout.lifted workspace";
                    case CHANNEL_BAN -> "ban.created channel";
                    case CHANNEL_UNBAN -> "ban.lifted channel";
                    case PLATFORM_UNBAN -> "ban.lifted platform";
                    case REMOVE -> "member.removed removed";
                    default -> null;
                });
    }

    private static Map<Integer, Rights> impose(Rights now, Mark mark, Rights after) {
        return now.has(mark) ? Map.of(409, now) : Map.of(200, after.with(mark, true));
    }

    private static Map<Integer, Rights> lift(Rights now, Mark mark) {
        return now.has(mark) ? Map.of(200, now.with(mark, false)) : Map.of(404, now);
    }

    private static Map<Integer, Rights> onMember(Rights now, String role) {
        return now.isMember() ? Map.of(200, now.as(role)) : Map.of(404, now);
    }

    private static Map<Integer, Rights> allowedIf(boolean allowed, Rights now) {
        return Map.of(allowed ? 200 : 403, now);
    }
}
