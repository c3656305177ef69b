package dev.gatehouse.workspace.restriction;

import dev.gatehouse.contract.event.ChannelMemberEvent;
import dev.gatehouse.contract.event.SanctionEvent;
import dev.gatehouse.contract.id.ChannelId;
import dev.gatehouse.contract.id.SanctionId;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.sanction.Restriction;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.data.ChannelRows;
import dev.gatehouse.kit.data.DataDeclaration;
import dev.gatehouse.kit.data.FeatureData;
import dev.gatehouse.kit.data.Purge;
import dev.gatehouse.kit.data.Restore;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.kit.recovery.Differences;
import dev.gatehouse.workspace.access.ChannelAccess;
import dev.gatehouse.workspace.channel.ChannelRoster;
import dev.gatehouse.workspace.member.MemberData;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Brings a restored database's restrictions up to date from moderation-service's events. */
@Singleton
class RestrictionData implements FeatureData {
    private static final String IS_MISSING = """
            SELECT WHERE NOT EXISTS (SELECT FROM restriction WHERE sanction_id = ?)
              AND (? = '' OR EXISTS (SELECT FROM workspace WHERE id = ?) OR EXISTS (SELECT FROM channel WHERE id = ?))
            """;

    private static final String CATCH_UP = """
            UPDATE restriction SET (until, hide_messages) = (latest.until, latest.hides)
            FROM (VALUES (?::timestamptz, ?::boolean)) AS latest (until, hides)
            WHERE sanction_id = ? AND (restriction.until, hide_messages) IS DISTINCT FROM (latest.until, latest.hides)
            """;

    private final RestrictionStore store;
    private final ChannelAccess channelAccess;
    private final ChannelRoster channelRoster;
    private final MemberData members;
    private final Differences differences;
    private final Sql sql;
    private final Clock clock;
    private final Map<SanctionId, Restriction> imposed = new LinkedHashMap<>();
    private final Set<SanctionId> ended = new HashSet<>();

    RestrictionData(
            RestrictionStore store,
            ChannelAccess channelAccess,
            ChannelRoster channelRoster,
            MemberData members,
            Differences differences,
            Sql sql,
            Clock clock) {
        this.store = store;
        this.channelAccess = channelAccess;
        this.channelRoster = channelRoster;
        this.members = members;
        this.differences = differences;
        this.sql = sql;
        this.clock = clock;
    }

    @Override
    public void declare(DataDeclaration data) {
        data.table("restriction", Purge.IN_BACKGROUND, Restore.FROM_EVENTS, ChannelRows.DELETED)
                .notExported()
                .keptByErasure();
        for (SanctionKind kind : SanctionKind.values()) {
            data.follow(
                    Set.of(kind.imposed().event(), kind.updated().event()),
                    events -> events.forEach(event -> noteImposed(kind, event.data(SanctionEvent.class))));
            data.follow(
                    Set.of(kind.lifted().event(), kind.expired().event()),
                    events -> events.forEach(
                            event -> ended.add(event.data(SanctionEvent.class).sanctionId())));
        }
        data.afterRestore(() -> {
            enforceNoted();
            members.matchBans();
        });
    }

    /**
     * Collects a sanction's latest terms. Events do not carry the author's rank, so it is stored as 0, and anyone who may ban
     * in a channel may lift a restored ban there.
     */
    private void noteImposed(SanctionKind kind, SanctionEvent event) {
        imposed.put(
                event.sanctionId(),
                new Restriction(
                        event.sanctionId(),
                        event.scope(),
                        kind,
                        event.userId(),
                        event.hideMessages(),
                        event.expiresAt(),
                        0));
    }

    private void enforceNoted() {
        store.deleteById(ended).forEach(restriction -> differences.note("Ended but still enforced", restriction.id()));
        for (Restriction sanction : imposed.values()) {
            String scopeId = sanction.scope().id();
            if (sql.update(CATCH_UP, sanction.end(), sanction.hideMessages(), sanction.id()) > 0) {
                differences.note("Enforced on outdated terms", sanction);
            }
            if (!ended.contains(sanction.id())
                    && sanction.until().isInForceAt(clock.instant())
                    && sql.any(IS_MISSING, sanction.id(), scopeId, scopeId, scopeId)) {
                differences.note("Imposed but not enforced", sanction);
                enforce(sanction);
            }
        }
    }

    private void enforce(Restriction sanction) {
        store.put(List.of(sanction));
        ChannelId channel = sanction.scope().channelId();
        if (channel != null && sanction.kind().expels()) {
            channelRoster.remove(
                    channelAccess.standingOf(UserId.SYSTEM, channel),
                    List.of(sanction.userId()),
                    ChannelMemberEvent.Cause.BANNED);
        }
    }
}
