// The queue of cases, and the page of one case.
/** @import { Case, Place, Report } from "./types" */
import { pages, post } from "./api.js";
import { caseActions } from "./case-actions.js";
import { count, label, timeLeft } from "./format.js";
import { html } from "./html.js";
import { useLoaded, useRefreshEvery } from "./live.js";
import { PagedList } from "./paged-list.js";
import { PersonRecord } from "./person.js";
import { href, person, queueFilters, route, useTitle } from "./route.js";
import { Avatar, badge, quote, when, whenLoaded } from "./ui.js";

/** @type {[string, string][]} */
const STATUSES = [
  ["", "Waiting"],
  ["escalated", "Escalated"],
  ["resolved", "Resolved"],
];

/** @param {{place: Place, detail?: string}} props */
export function Reports({ place, detail }) {
  return detail
    ? html`<${CasePage} key=${detail} place=${place} workspace=${place.workspace.id} id=${detail} />`
    : html`<${CaseQueue} path="${place.path}/cases/list" />`;
}

/** A case whose workspace is deleted opens here, since that workspace has no pages. */
export function PlatformReports() {
  const { workspace, case: id } = route().filters;
  return workspace && id
    ? html`<${CasePage} key=${id} workspace=${workspace} id=${id} />`
    : html`<${CaseQueue} path="/v1/admin/cases" />`;
}

/** @param {Case} one */
function pageOf({ id, workspace_id, workspace_deleted }) {
  return workspace_deleted
    ? href(["platform", "reports"], { workspace: workspace_id, case: id })
    : href([workspace_id, "reports", id]);
}

/** @param {{path: string}} props */
function CaseQueue({ path }) {
  const { filters, form } = queueFilters(STATUSES);
  const load = pages(path, "cases", filters);
  const row = (/** @type {Case} */ one) => html`<li key=${one.id}>
    <${Avatar} name=${subjectOf(one)} />
    <div class="what">
      <a class="name" href=${pageOf(one)}>${count(one.report_count, "report")} about <bdi>${subjectOf(one)}</bdi></a>${badges(one)}
      <small>Opened ${when(one.created_at)}${path.startsWith("/v1/") && one.workspace_name && html` in <bdi>${one.workspace_name}</bdi>`}</small>
    </div>
  </li>`;
  return html`${form}
    <${PagedList} key=${JSON.stringify(filters)} load=${load} row=${row} empty=${filters.status ? "There is none." : "No report is waiting."} />`;
}

/** @param {Case} one */
function subjectOf(one) {
  return one.user_display_name ?? one.user_id;
}

/** @param {Case} one */
function badges({
  categories,
  status,
  action,
  workspace_deleted,
  claimed_by,
  claimed_until = "",
  claimed_by_name = claimed_by,
  resolved_by,
  resolved_by_name = resolved_by,
}) {
  return [
    categories.map((category) => badge(label(category))),
    workspace_deleted && badge("workspace deleted", true),
    status === "escalated" && badge("escalated", true),
    claimed_by && badge(`claimed by ${claimed_by_name}, ${timeLeft(claimed_until)}`, true),
    action && badge(`${resolved_by_name} chose: ${action}`, true),
  ];
}

/** @param {{place?: Place, workspace: string, id: string}} props */
function CasePage({ place, workspace, id }) {
  const path = `/workspaces/${encodeURIComponent(workspace)}/cases/get`;
  const loaded = useLoaded(() => post(path, { case_id: id, limit: 1 }), id);
  // A claim has no event.
  useRefreshEvery(5000);
  useTitle(
    `Reports${loaded.value ? ` about ${subjectOf(loaded.value.case)}` : ""} · ${place?.workspace.name ?? "Platform"}`,
  );
  return whenLoaded(
    loaded,
    (/** @type {{case: Case}} */ { case: one }) => html`<div class="bar">
      <div class="what"><h2>${count(one.report_count, "report")} about ${personIn(place, one.user_id, subjectOf(one))}</h2>${badges(one)}</div>
      <div class="actions">${caseActions(place, one, subjectOf(one))}</div>
    </div>
    <div class="columns">
      <section aria-label="Reports">
        <${PagedList} name="reports" load=${pages(path, "reports", { case_id: id })} row=${(/** @type {Report} */ report) => reportRow(place, report)} empty="No reports." />
      </section>
      ${place && html`<section aria-label="Their record"><${PersonRecord} place=${place} id=${one.user_id} /></section>`}
    </div>`,
  );
}

/** @param {Place | undefined} place @param {string} id */
function personIn(place, id, name = id) {
  return place
    ? person(place.workspace.id, id, name)
    : html`<a class="name" href=${href(["platform", "log"], { target_id: id })}><bdi>${name}</bdi></a>`;
}

/** @param {Place | undefined} place @param {Report} report */
function reportRow(place, report) {
  const { reporter_id, channel_id, message_id, evidence } = report;
  return html`<li key=${report.id}><div class="what">
    ${reporter_id ? personIn(place, reporter_id, report.reporter_name) : html`<strong>A filter of the chat server</strong>`}${badge(label(report.category))}
    <small>${when(report.created_at)}${place && channel_id && html` · <a href=${href([place.workspace.id, "channels", channel_id])}>in a channel</a>`}${message_id && ` · message ${message_id}`}</small>
    ${report.comment && html`<div class="written" dir="auto">${report.comment}</div>`}
    ${evidence && html`<small>${report.evidence_source === "reporter" ? "Evidence from the reporter, which nobody has checked" : "Evidence from the chat server"}</small>${quote(evidence)}`}
  </div></li>`;
}
