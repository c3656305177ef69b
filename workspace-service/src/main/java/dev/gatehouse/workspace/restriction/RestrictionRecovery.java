package dev.gatehouse.workspace.restriction;

import dev.gatehouse.common.consumer.ReceivedEvent;
import dev.gatehouse.common.db.Sql;
import dev.gatehouse.common.event.ChannelMemberEvent;
import dev.gatehouse.common.event.EventType;
import dev.gatehouse.common.event.SanctionEvent;
import dev.gatehouse.common.id.ChannelId;
import dev.gatehouse.common.id.SanctionId;
import dev.gatehouse.common.id.UserId;
import dev.gatehouse.common.internal.Enforced;
import dev.gatehouse.common.recovery.Differences;
import dev.gatehouse.workspace.access.ChannelAccess;
import dev.gatehouse.workspace.channel.ChannelRoster;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Makes a restored database enforce what moderation-service's events say is in force. */
@Singleton
public class RestrictionRecovery {
    private static final String IS_MISSING = """
            SELECT WHERE NOT EXISTS (SELECT FROM restriction WHERE sanction_id = ?)
              AND (? = '' OR EXISTS (SELECT FROM workspace WHERE id = ?) OR EXISTS (SELECT FROM channel WHERE id = ?))
            """;

    private final RestrictionStore store;
    private final ChannelAccess channelAccess;
    private final ChannelRoster channelRoster;
    private final Differences differences;
    private final Sql sql;
    private final Clock clock;
    private final Map<SanctionId, Enforced> imposed = new LinkedHashMap<>();
    private final Set<SanctionId> ended = new HashSet<>();

    RestrictionRecovery(
            RestrictionStore store,
            ChannelAccess channelAccess,
            ChannelRoster channelRoster,
            Differences differences,
            Sql sql,
            Clock clock) {
        this.store = store;
        this.channelAccess = channelAccess;
        this.channelRoster = channelRoster;
        this.differences = differences;
        this.sql = sql;
        this.clock = clock;
    }

    public void note(ReceivedEvent event) {
        SanctionEvent sanction = event.data(SanctionEvent.class);
        if (event.type() == EventType.BAN_CREATED || event.type() == EventType.TIMEOUT_CREATED) {
            imposed.put(
                    sanction.sanctionId(),
                    new Enforced(
                            sanction.sanctionId(),
                            sanction.venue(),
                            event.type().sanctionKind(),
                            sanction.userId(),
                            sanction.hideMessages(),
                            sanction.expiresAt()));
        } else {
            ended.add(sanction.sanctionId());
        }
    }

    public void enforceNoted() {
        store.deleteById(ended).forEach(id -> differences.note("Ended but still enforced", id));
        for (Enforced sanction : imposed.values()) {
            String place = sanction.venue().scopeId();
            if (!ended.contains(sanction.id())
                    && (sanction.until() == null || sanction.until().isAfter(clock.instant()))
                    && sql.any(IS_MISSING, sanction.id(), place, place, place)) {
                differences.note("Imposed but not enforced", sanction);
                enforce(sanction);
            }
        }
    }

    /** The rank that imposed a channel ban is in no event, so whoever may ban there may lift it. */
    private void enforce(Enforced sanction) {
        store.put(List.of(sanction), 0);
        ChannelId channel = sanction.venue().channelId();
        if (channel != null) {
            channelRoster.remove(
                    channelAccess.standingOf(UserId.SYSTEM, channel),
                    List.of(sanction.userId()),
                    ChannelMemberEvent.Cause.BANNED);
        }
    }
}
