// The viewer's own sanctions, appeals and reports. It works for someone who is banned from the whole platform.
/** @import { Penalty, Report } from "./types" */
import { download, filled, pages, post } from "./api.js";
import { ask, attempt } from "./dialog.js";
import { exactly, label } from "./format.js";
import { html } from "./html.js";
import { useRefreshEvery } from "./live.js";
import { PagedList } from "./paged-list.js";
import { penaltySummary } from "./penalty.js";
import { route, useTitle } from "./route.js";
import { action, badge, quote, textArea, when } from "./ui.js";

const OUTCOMES = {
  open: "The moderators have not decided yet.",
  actioned: "The moderators took action.",
  dismissed: "The moderators took no action.",
};

export function OwnRecord() {
  const { sanction_id = "" } = route().filters;
  useRefreshEvery(10_000);
  useTitle("Your record");
  return html`<div class="bar"><h1 class="grow">Your record</h1><button class="quiet" onClick=${() => attempt(downloadData)}>Download your data</button></div>
    <h2>Sanctions and warnings</h2>
    <${PagedList} key=${sanction_id} load=${pages("/me/sanctions", "sanctions", filled({ sanction_id }))} row=${penaltyRow} empty="You have none." />
    <h2>Reports that you made</h2>
    <${PagedList} name="reports" load=${pages("/me/reports", "reports")} row=${reportRow} empty="You have reported nobody." />`;
}

async function downloadData() {
  await download("/me/export", "gatehouse-data.json");
  return "Your data is downloaded.";
}

/** @param {Penalty} penalty */
function penaltyRow(penalty) {
  const { appeal, appealable_until: until } = penalty;
  const mayAppeal = (!appeal || penalty.appealable_again) && (!until || Date.parse(until) > Date.now());
  return html`<li key=${penalty.id}>
    <div class="what">
      ${penaltySummary(penalty)}
      ${quote(penalty.statement) || html`<div class="muted">The moderators gave no statement.</div>`}
      <small>Imposed ${when(penalty.created_at)}${mayAppeal && until && ` · you can appeal until ${exactly(until)}`}</small>
      ${appeal && html`<div>Your appeal${badge(appeal.status, appeal.status === "denied")}</div>${quote(appeal.text)}`}
      ${appeal?.statement && html`<div>The answer</div>${quote(appeal.statement)}`}
    </div>
    ${mayAppeal && action("Appeal", penalty.kind, () => appealAgainst(penalty))}
  </li>`;
}

/** @param {Report} report */
function reportRow({
  id,
  user_id,
  user_display_name = user_id,
  workspace_name,
  category,
  comment,
  status,
  created_at,
}) {
  return html`<li key=${id}><div class="what">
    <strong><bdi>${user_display_name}</bdi></strong> in <bdi>${workspace_name}</bdi>${badge(label(category))}${badge(status)}
    ${quote(comment)}
    <small>Reported ${when(created_at)}. ${OUTCOMES[status]}</small>
  </div></li>`;
}

/** @param {Penalty} penalty */
function appealAgainst({ id, kind }) {
  ask({
    title: `Appeal against this ${kind}`,
    body: [
      html`<p>You can appeal once, and again only if it is made harsher. The answer will appear on this page.</p>`,
      textArea("Why should it be lifted?", "text", true),
    ],
    confirm: "Send appeal",
    run: ({ text }) => post("/me/appeals/create", { sanction_id: id, text }).then(() => "Your appeal is sent."),
  });
}
