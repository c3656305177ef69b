package dev.gatehouse.moderation.report;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
import dev.gatehouse.contract.review.ReportStatus;
import dev.gatehouse.contract.review.UserInWorkspace;
import dev.gatehouse.contract.review.UserStanding;
import dev.gatehouse.kit.paging.Page;
import dev.gatehouse.kit.paging.Pager;
import dev.gatehouse.kit.rest.PageRequest;
import dev.gatehouse.moderation.people.Names;
import dev.gatehouse.moderation.people.People;
import dev.gatehouse.moderation.review.Reviewers;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Lists a reporter's own reports, whether or not they are still a member or are banned. */
@Singleton
class OwnReports {
    private final ReportRepository reports;
    private final CaseRepository cases;
    private final Reviewers reviewers;
    private final People people;

    OwnReports(ReportRepository reports, CaseRepository cases, Reviewers reviewers, People people) {
        this.reports = reports;
        this.cases = cases;
        this.reviewers = reviewers;
        this.people = people;
    }

    Page<Report.View> list(UserId reporter, PageRequest request) {
        Page<Report> page =
                reports.by(reporter, new Pager("reports of " + reporter.value(), request.cursor(), request.limit()));
        Map<String, ReportStatus> statuses = cases
                .byIds(page.items().stream().map(Report::caseId).toList())
                .stream()
                .collect(Collectors.toMap(ReportCase::id, ReportCase::statusOfReports));
        Map<WorkspaceId, UserStanding> places = reviewers
                .standingsOf(page.items().stream().map(report -> new UserInWorkspace(report.workspace(), reporter)))
                .values()
                .stream()
                .collect(Collectors.toMap(place -> place.who().workspaceId(), Function.identity()));
        // Someone who has left no longer sees what its members are called.
        Map<WorkspaceId, Names> names = new HashMap<>();
        places.forEach((workspace, place) -> names.put(
                workspace,
                place.member()
                        ? people.lookUp(
                                workspace,
                                page.items().stream()
                                        .filter(report -> report.workspace().equals(workspace))
                                        .flatMap(Report::people))
                        : Names.NONE));
        return page.filter(report -> places.containsKey(report.workspace()) && statuses.containsKey(report.caseId()))
                .map(report -> report.view(
                        requireNonNull(statuses.get(report.caseId())),
                        requireNonNull(names.get(report.workspace())),
                        requireNonNull(places.get(report.workspace())).workspaceName()));
    }
}
