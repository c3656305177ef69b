package dev.gatehouse.workspace.access;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.SanctionNotice;
import dev.gatehouse.contract.id.OpaqueId;
import dev.gatehouse.contract.model.ScopeType;
import dev.gatehouse.contract.sanction.SanctionKind;
import dev.gatehouse.kit.db.Row;
import dev.gatehouse.kit.db.Sql;
import dev.gatehouse.runtime.concurrent.Batcher;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.transaction.Status;
import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads any number of standings in one SQL query, and batches concurrent callers. Nothing is cached. */
final class StandingQuery<T> {
    // The constructor fills two slots: extra columns, and the joins that find the workspace `w` for the question `q`.
    private static final String QUERY = """
            SELECT q.position, w.id AS workspace_id, w.rights_revision, w.show_join_leave_messages,
                   w.who_can_create_channels, w.who_can_create_invites, w.who_can_pin_messages, w.who_can_manage_custom_emoji,
                   w.who_can_see_emails, w.join_limit_count, w.join_limit_seconds, w.join_limit_pause_seconds,
                   p.user_id IS NOT NULL AS known, p.platform_admin, p.platform_service, p.roles_revoked_at, p.erased_at, CASE WHEN p.leaving IS NOT TRUE THEN m.role END AS role,
                   m.role IS NOT NULL OR (SELECT was_member FROM member_history h
                                          WHERE h.workspace_id = w.id AND h.user_id = q.user_id) AS ever_member,
                   %s, %s, %s %%s
            FROM (VALUES (?::timestamptz)) AS given (now)
            CROSS JOIN unnest(?, ?) WITH ORDINALITY AS q (user_id, place, position)
            %%s
            LEFT JOIN LATERAL (SELECT role FROM member WHERE workspace_id = w.id AND user_id = q.user_id AND ban_id IS NULL OFFSET 0) m ON true
            LEFT JOIN LATERAL (SELECT * FROM profile WHERE user_id = q.user_id OFFSET 0) p ON true
            LEFT JOIN LATERAL (SELECT true AS found FROM restriction WHERE user_id = q.user_id LIMIT 1) restricted ON true
            """.formatted(
                    sanctionColumn("ban", ScopeType.WORKSPACE, "w.id", SanctionKind.BAN),
                    sanctionColumn("timeout", ScopeType.WORKSPACE, "w.id", SanctionKind.TIMEOUT),
                    sanctionColumn("platform_ban", ScopeType.PLATFORM, "''", SanctionKind.BAN));
    /* Requests with more questions than this are not batched: they would delay single checks. */
    private static final int MAX_BATCHED_QUESTIONS = 10;
    /* How many batches may run at once, each on its own connection. */
    private static final int PARALLEL_BATCHES = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);

    private final String query;
    private final BiFunction<Row, Subject, T> mapper;
    private final Sql sql;
    private final Clock clock;
    private final Batcher<Integer, List<StandingReader.Question>, Map<StandingReader.Question, Found<T>>> batcher =
            new Batcher<>((key, lists) -> Collections.nCopies(
                    lists.size(), run(lists.stream().flatMap(List::stream).toList())));

    StandingQuery(String columns, String joins, BiFunction<Row, Subject, T> mapper, Sql sql, Clock clock) {
        this.query = QUERY.formatted(columns, joins);
        this.mapper = mapper;
        this.sql = sql;
        this.clock = clock;
    }

    private record Found<T>(
            StandingReader.Question question,
            Optional<T> standing,
            @Nullable SanctionNotice platformBan,
            @Nullable Instant rolesRevokedAt,
            @Nullable Instant erasedAt) {}

    /**
     * Returns a select-list column for the user's sanction. Most users have no restriction at all, so the subquery runs
     * only if the join {@code restricted} found one.
     */
    static String sanctionColumn(String column, ScopeType type, String scopeId, SanctionKind kind) {
        return "CASE WHEN restricted.found THEN %s END AS %s\n"
                .formatted(
                        RestrictionSql.notice(RestrictionSql.of("q.user_id", type, scopeId, kind, "given.now")),
                        column);
    }

    List<Optional<T>> ask(List<StandingReader.Question> questions, @Nullable Asker asker) {
        if (questions.isEmpty()) {
            return List.of();
        }
        Optional<StandingReader.Question> aboutAsker = Optional.ofNullable(asker)
                .map(user ->
                        new StandingReader.Question(Subject.other(user.actor().id()), new OpaqueId("")));
        List<StandingReader.Question> all =
                Stream.concat(questions.stream(), aboutAsker.stream()).toList();
        Map<StandingReader.Question, Found<T>> found =
                all.size() > MAX_BATCHED_QUESTIONS || QuarkusTransaction.getStatus() != Status.STATUS_NO_TRANSACTION
                        ? run(all)
                        : batcher.call(ThreadLocalRandom.current().nextInt(PARALLEL_BATCHES), all);
        if (asker != null) {
            Found<T> own = requireNonNull(found.get(aboutAsker.orElseThrow()));
            if (asker.actor().predates(own.erasedAt())) {
                throw ApiException.erasedToken();
            }
            if (own.platformBan() != null) {
                throw AccessPolicy.platformBanned(own.platformBan());
            }
            asker.requireAllowedAs(asker.actor().withoutRevokedRoles(own.rolesRevokedAt()));
        }
        return questions.stream()
                .map(question -> requireNonNull(found.get(question)).standing())
                .toList();
    }

    private Map<StandingReader.Question, Found<T>> run(List<StandingReader.Question> asked) {
        List<StandingReader.Question> questions = asked.stream().distinct().toList();
        return sql
                .list(
                        query,
                        row -> {
                            StandingReader.Question question = questions.get((int) row.number("position") - 1);
                            return new Found<>(
                                    question,
                                    row.textOrNull("workspace_id") == null
                                            ? Optional.<T>empty()
                                            : Optional.of(mapper.apply(row, question.user())),
                                    RestrictionSql.notice(row, "platform_ban"),
                                    row.timeOrNull("roles_revoked_at"),
                                    row.timeOrNull("erased_at"));
                        },
                        clock.instant(),
                        questions.stream().map(question -> question.user().id()).toList(),
                        questions.stream()
                                .map(StandingReader.Question::scopeRef)
                                .toList())
                .stream()
                .collect(Collectors.toMap(Found::question, Function.identity()));
    }
}
