package dev.gatehouse.moderation.report;

import static dev.gatehouse.moderation.report.TestReports.NOW;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.Reason;
import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.identity.Actor;
import dev.gatehouse.contract.model.Category;
import dev.gatehouse.contract.model.Rank;
import dev.gatehouse.contract.review.CaseAction;
import dev.gatehouse.contract.review.ReportStatus;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.review.Reviewer;
import java.time.Duration;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportCaseTest {
    private static final UserId ALICE = new UserId("alice");

    private final ReportCase found = new ReportCase(TestReports.of(Category.SPAM));

    /** Alice takes the steps. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # steps,             then after, reviewer, of rank,        refusal
            claim,               PT0S,       alice,    ADMIN,
            claim,               PT14M59S,   dave,     OWNER,          ALREADY_CLAIMED
            claim,               PT0S,       dave,     PLATFORM_ADMIN, ALREADY_CLAIMED
            claim,               PT15M,      dave,     ADMIN,
            claim release,       PT0S,       dave,     ADMIN,
            claim lose-rank,     PT0S,       dave,     ADMIN,
            claim other-demoted, PT0S,       dave,     ADMIN,          ALREADY_CLAIMED
            escalate,            PT0S,       alice,    OWNER,          INSUFFICIENT_ROLE
            claim escalate,      PT0S,       dave,     PLATFORM_ADMIN,
            escalate claim,      PT0S,       dave,     PLATFORM_ADMIN, ALREADY_CLAIMED
            claim resolve,       PT0S,       alice,    ADMIN,          ALREADY_RESOLVED
            escalate resolve,    PT0S,       dave,     ADMIN,          ALREADY_RESOLVED
            """)
    void whoMayActOnIt(String steps, Duration later, String reviewer, Rank rank, Reason refusal) {
        Stream.of(steps.split(" ")).forEach(this::take);
        Actor actor = new Actor(new UserId(reviewer), rank == Rank.PLATFORM_ADMIN, false);

        assertThat(refusalOf(
                        () -> found.requireFreeFor(new Reviewer(actor, TestReports.WORKSPACE, rank), NOW.plus(later))))
                .isEqualTo(refusal);
    }

    @Test
    void eachReportRaisesTheVersionAndEachCategoryIsListedOnce() {
        Stream.of(Category.HATE, Category.SPAM, Category.HATE)
                .map(TestReports::of)
                .forEach(found::add);

        ReportCase.View view = found.view(Names.NONE, null, false, NOW);
        assertThat(view.categories()).containsExactly(Category.SPAM, Category.HATE);
        assertThat(view.version()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # reports, version read, action,  refusal
            3,         3,            DISMISS,
            3,         2,            DISMISS, STALE_VERSION
            3,         2,            WARN,
            3,         4,            WARN,    STALE_VERSION
            1001,      1,            BAN,
            1002,      1,            BAN,     STALE_VERSION
            """)
    void whichVersionCanBeResolved(int reports, long read, CaseAction action, Reason refusal) {
        Stream.generate(() -> TestReports.of(Category.SPAM)).limit(reports).forEach(found::add);

        assertThat(refusalOf(() -> found.requireVersion(read, action))).isEqualTo(refusal);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # steps,                   outlives its workspace
            report,                    false
            escalate,                  true
            report-owner,              true
            report-owner report,       true
            report-owner resolve,      false
            escalate resolve,          false
            """)
    void onlyWhatThePlatformHasYetToJudgeOutlivesItsWorkspace(String steps, boolean outlives) {
        Stream.of(steps.split(" ")).forEach(this::take);

        assertThat(found.outlivesWorkspace()).isEqualTo(outlives);
    }

    @Test
    void theUnreadReportsOfAnEscalatedCaseStayEscalatedAndUnclaimed() {
        take("escalate");
        take("claim");

        ReportCase next = found.split(
                new ReportCase.Tally(1, "SPAM", NOW, NOW), "next", new ReportCase.Tally(2, "HATE,SPAM", NOW, NOW));

        ReportCase.View view = next.view(Names.NONE, null, false, NOW);
        assertThat(view.status()).isEqualTo(CaseStatus.ESCALATED);
        assertThat(view.categories()).containsExactly(Category.SPAM, Category.HATE);
        assertThat(view.claimedBy()).isNull();
        assertThat(next.outlivesWorkspace()).isTrue();
        assertThat(found.version()).isEqualTo(1);
    }

    @Test
    void aClaimIsShownUntilItLapses() {
        take("claim");

        ReportCase.View held = found.view(Names.NONE, null, false, NOW);
        ReportCase.View lapsed = found.view(Names.NONE, null, false, held.claimedUntil());
        assertThat(held.claimedBy()).isEqualTo(ALICE);
        assertThat(lapsed.claimedBy()).isNull();
        assertThat(lapsed.claimedUntil()).isNull();
    }

    @ParameterizedTest
    @CsvSource({"DISMISS, DISMISSED", "WARN, ACTIONED", "TIMEOUT, ACTIONED", "REMOVE, ACTIONED", "BAN, ACTIONED"})
    void reportersLearnOnlyWhetherSomethingWasDone(CaseAction action, ReportStatus told) {
        take("escalate");
        assertThat(found.statusOfReports()).isEqualTo(ReportStatus.OPEN);

        found.resolve(ALICE, action, NOW);

        assertThat(found.statusOfReports()).isEqualTo(told);
        assertThat(found.event(ALICE, Rank.ADMIN, null).outcome()).isEqualTo(told);
    }

    private void take(String step) {
        switch (step) {
            case "claim" -> found.claim(ALICE, NOW);
            case "report" -> found.add(TestReports.of(Category.SPAM));
            case "report-owner" -> found.add(TestReports.aboutAnOwner());
            case "release" -> found.release();
            case "lose-rank" -> found.releaseIfHeldBy(ALICE);
            case "other-demoted" -> found.releaseIfHeldBy(new UserId("erin"));
            case "escalate" -> found.escalate(NOW);
            case "resolve" -> found.resolve(ALICE, CaseAction.BAN, NOW);
            default -> throw new IllegalArgumentException(step);
        }
    }

    private static Reason refusalOf(ThrowingCallable check) {
        ApiException refusal = catchThrowableOfType(ApiException.class, check);
        return refusal == null ? null : refusal.reason();
    }
}
