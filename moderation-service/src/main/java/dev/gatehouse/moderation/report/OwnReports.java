package dev.gatehouse.moderation.report;

import static java.util.Objects.requireNonNull;

import dev.gatehouse.contract.id.UserId;
import dev.gatehouse.contract.id.WorkspaceId;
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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Lists a reporter's own reports, whether or not they are still a member or are banned. */
@Singleton
class OwnReports {
    /* Each workspace on a page costs one call for its names. */
    private static final int WORKSPACES_PER_PAGE = 10;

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
        Pager pager = new Pager("reports of " + reporter.value(), request.cursor(), request.limit());
        Page<Report> page = ofFewWorkspaces(reports.by(reporter, pager), pager);
        Map<String, ReportCase> theirCases = cases
                .byIds(page.items().stream().map(Report::caseId).toList())
                .stream()
                .collect(Collectors.toMap(ReportCase::id, Function.identity()));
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
        return page.filter(report -> theirCases.containsKey(report.caseId())
                        && (places.containsKey(report.workspace())
                                || requireNonNull(theirCases.get(report.caseId()))
                                        .outlivesWorkspace()))
                .map(report -> report.view(
                        requireNonNull(theirCases.get(report.caseId())).statusOfReports(),
                        names.getOrDefault(report.workspace(), Names.NONE),
                        Optional.ofNullable(places.get(report.workspace()))
                                .map(UserStanding::workspaceName)
                                .orElse(null)));
    }

    private static Page<Report> ofFewWorkspaces(Page<Report> page, Pager pager) {
        Set<WorkspaceId> seen = new HashSet<>();
        List<Report> first = page.items().stream()
                .takeWhile(report -> !seen.add(report.workspace()) || seen.size() <= WORKSPACES_PER_PAGE)
                .toList();
        return first.size() == page.items().size()
                ? page
                : pager.shortPage(first, first.get(first.size() - 1).id());
    }
}
