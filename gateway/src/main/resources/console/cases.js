// The queue of cases, and the page of one case.
/** @import { Case, Place, Report } from "./types" */
import { pages, post } from "./api.js";
import { caseActions } from "./case-actions.js";
import { count, label, timeLeft } from "./format.js";
import { html } from "./html.js";
import { useLoaded, useRefreshEvery } from "./live.js";
import { PagedList } from "./paged-list.js";
import { PersonRecord } from "./person.js";
import { href, person, queueFilters, useTitle } from "./route.js";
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
    ? html`<${CasePage} key=${detail} place=${place} id=${detail} />`
    : html`<${CaseQueue} path="${place.path}/cases/list" />`;
}

/** @param {{path: string}} props */
export function CaseQueue({ path }) {
  const { filters, form } = queueFilters(STATUSES);
  const load = pages(path, "cases", filters);
  const row = (/** @type {Case} */ one) => html`<li key=${one.id}>
    <${Avatar} name=${subjectOf(one)} />
    <div class="what">
      <a class="name" href=${href([one.workspace_id, "reports", one.id])}>${count(one.report_count, "report")} about <bdi>${subjectOf(one)}</bdi></a>${badges(one)}
      <small>Opened ${when(one.created_at)}${path.startsWith("/v1/") && html` in <bdi>${one.workspace_name}</bdi>`}</small>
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
  claimed_by,
  claimed_until = "",
  claimed_by_name = claimed_by,
  resolved_by,
  resolved_by_name = resolved_by,
}) {
  return [
    categories.map((category) => badge(label(category))),
    status === "escalated" && badge("escalated", true),
    claimed_by && badge(`claimed by ${claimed_by_name}, ${timeLeft(claimed_until)}`, true),
    action && badge(`${resolved_by_name} chose: ${action}`, true),
  ];
}

/** @param {{place: Place, id: string}} props */
function CasePage({ place, id }) {
  const path = `${place.path}/cases/get`;
  const loaded = useLoaded(() => post(path, { case_id: id, limit: 1 }), id);
  // A claim has no event.
  useRefreshEvery(5000);
  useTitle(`Reports${loaded.value ? ` about ${subjectOf(loaded.value.case)}` : ""} · ${place.workspace.name}`);
  return whenLoaded(
    loaded,
    (/** @type {{case: Case}} */ { case: one }) => html`<div class="bar">
      <div class="what"><h2>${count(one.report_count, "report")} about ${person(one.workspace_id, one.user_id, subjectOf(one))}</h2>${badges(one)}</div>
      <div class="actions">${caseActions(place, one, subjectOf(one))}</div>
    </div>
    <div class="columns">
      <section aria-label="Reports">
        <${PagedList} name="reports" load=${pages(path, "reports", { case_id: id })} row=${(/** @type {Report} */ report) => reportRow(one.workspace_id, report)} empty="No reports." />
      </section>
      <section aria-label="Their record"><${PersonRecord} place=${place} id=${one.user_id} /></section>
    </div>`,
  );
}

/** @param {string} workspace @param {Report} report */
function reportRow(workspace, report) {
  const { reporter_id, channel_id, message_id, evidence } = report;
  return html`<li key=${report.id}><div class="what">
    ${reporter_id ? person(workspace, reporter_id, report.reporter_name) : html`<strong>A filter of the chat server</strong>`}${badge(label(report.category))}
    <small>${when(report.created_at)}${channel_id && html` · <a href=${href([workspace, "channels", channel_id])}>in a channel</a>`}${message_id && ` · message ${message_id}`}</small>
    ${report.comment && html`<div class="written" dir="auto">${report.comment}</div>`}
    ${evidence && html`<small>${report.evidence_source === "reporter" ? "Evidence from the reporter, which nobody has checked" : "Evidence from the chat server"}</small>${quote(evidence)}`}
  </div></li>`;
}
