// The queue of appeals: a workspace's, or without a place the platform's.
/** @import { Appeal, Place } from "./types" */
import { pages, post } from "./api.js";
import { ask } from "./dialog.js";
import { html } from "./html.js";
import { PagedList } from "./paged-list.js";
import { penaltySummary } from "./penalty.js";
import { href, person, queueFilters } from "./route.js";
import { restoreField } from "./sanction-fields.js";
import { action, badge, quote, textArea, when } from "./ui.js";

/** @type {[string, string][]} */
const STATUSES = [
  ["", "Open"],
  ["granted", "Granted"],
  ["denied", "Denied"],
];

/** @param {{place?: Place}} props */
export function Appeals({ place }) {
  const { filters, form } = queueFilters(STATUSES);
  const path = `${place?.path ?? "/v1/admin"}/appeals`;
  const load = pages(place ? `${path}/list` : path, "appeals", filters);
  return html`${form}
    <${PagedList} key=${JSON.stringify(filters)} load=${load} row=${(/** @type {Appeal} */ appeal) => row(path, appeal)} empty=${filters.status ? "There is none." : "No appeal is waiting."} />`;
}

/** @param {string} path @param {Appeal} appeal */
function row(path, appeal) {
  const { workspace_id, sanction, status } = appeal;
  const name = appeal.user_display_name ?? appeal.user_id;
  const link = (/** @type {string} */ id, text = id) =>
    workspace_id
      ? person(workspace_id, id, text)
      : html`<a class="name" href=${href(["platform", "log"], { target_id: id })}><bdi>${text}</bdi></a>`;
  return html`<li key=${appeal.id}>
    <div class="what">
      ${link(appeal.user_id, name)} appealed ${when(appeal.created_at)}${status !== "open" && badge(status)}
      ${quote(appeal.text)}
      <div>${penaltySummary(sanction)}</div>
      <small>Imposed by ${link(sanction.imposed_by ?? "", sanction.imposed_by_name)}, ${when(sanction.created_at)}${sanction.reason && `. Reason: ${sanction.reason}`}</small>
      ${sanction.statement && html`<small>Statement: ${sanction.statement}</small>`}
      ${appeal.decided_by && html`<small>Answer of ${link(appeal.decided_by, appeal.decided_by_name)}: ${appeal.statement}</small>`}
    </div>
    ${
      status === "open" &&
      html`<div class="actions">
      ${action("Grant", name, () => decide(path, appeal, "granted"))}${action("Deny", name, () => decide(path, appeal, "denied"), true)}
    </div>`
    }
  </li>`;
}

/** @param {string} path @param {Appeal} appeal @param {"granted" | "denied"} decision */
function decide(path, { id, user_id, user_display_name: name = user_id, sanction }, decision) {
  const grants = decision === "granted";
  const verb = grants ? "Grant" : "Deny";
  const putOut = sanction.kind === "ban" && sanction.scope !== "platform";
  ask({
    title: `${verb} the appeal of ${name}?`,
    body: [
      grants && sanction.active && html`<p>This lifts the ${sanction.kind}.</p>`,
      grants &&
        !sanction.active &&
        putOut &&
        html`<p>The ban has ended, so granting puts nobody back in. If they are still outside, invite them.</p>`,
      textArea("Your answer, which they will read", "statement", true),
      grants && sanction.active && putOut && restoreField(true),
    ],
    confirm: verb,
    danger: !grants,
    run: async ({ statement, restore }) => {
      const { restored } = await post(`${path}/decide`, {
        appeal_id: id,
        decision,
        statement,
        restore_membership: Boolean(restore),
      });
      return `The appeal is ${decision}${restored ? `, and ${name} is a member again` : ""}.`;
    },
  });
}
