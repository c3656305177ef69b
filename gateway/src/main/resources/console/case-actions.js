// The dialogs that report someone, and the buttons and dialogs of a case.
/** @import { Case, Member, Place } from "./types" */
import { useState } from "preact/hooks";
import { post } from "./api.js";
import { ask, attempt } from "./dialog.js";
import { nameOf, OWNER } from "./format.js";
import { html } from "./html.js";
import { ban } from "./platform-actions.js";
import { href } from "./route.js";
import {
  BAN_LENGTHS,
  CATEGORIES,
  hideField,
  reasonField,
  sanctionFields,
  TIMEOUT_LENGTHS,
  termsOf,
  WARNING_LENGTHS,
} from "./sanction-fields.js";
import { session } from "./session.js";
import { choice, textArea } from "./ui.js";

/** Each action's name in the menu, what to say afterwards, and its lengths. @type {Record<string, [string, string, [string, string][]?]>} */
const ACTIONS = {
  dismiss: ["Dismiss", "The reports are dismissed."],
  warn: ["Warn", "The case is closed with a warning.", WARNING_LENGTHS],
  timeout: ["Time out", "The case is closed with a timeout.", TIMEOUT_LENGTHS],
  remove: ["Remove", "The case is closed with a removal."],
  ban: ["Ban", "The case is closed with a ban.", BAN_LENGTHS],
};

/** @type {[string, string][]} */
const WITHOUT_WORKSPACE = [
  ["dismiss", "Dismiss"],
  ["ban", "They are banned from the platform"],
];

/** @param {Place} place @param {Member} member */
export function report(place, member) {
  ask({
    title: `Report ${nameOf(member)}`,
    body: [
      html`<p>Moderators will read this, with your name. The person you report will not learn of it.</p>`,
      choice("Category", "category", CATEGORIES),
      textArea("What happened?", "comment"),
      textArea("Their message, if there is one", "evidence"),
    ],
    confirm: "Report",
    run: async (fields) => {
      await post(`${place.path}/reports/create`, { ...fields, user_id: member.user_id });
      return "Your report is sent. Its outcome will be on your record.";
    },
  });
}

/** The place is missing if the workspace is deleted. @param {Place | undefined} place @param {Case} one @param {string} name */
export function caseActions(place, one, name) {
  const own = one.claimed_by === session()?.user_id;
  const abovePlace = !place || place.rank > OWNER;
  if (
    (place && !place.may.moderate) ||
    one.status === "resolved" ||
    (one.claimed_by && !own) ||
    (one.status === "escalated" && !abovePlace)
  ) {
    return null;
  }
  const step = (/** @type {string} */ route, /** @type {string} */ done) =>
    post(`/workspaces/${one.workspace_id}/cases/${route}`, { case_id: one.id }).then(() => done);
  const escalate = () =>
    ask({
      title: "Escalate this case?",
      body: html`<p>Only platform admins can resolve it afterwards.</p>`,
      confirm: "Escalate",
      run: () => step("escalate", "The case is with the platform admins."),
    });
  const toggleClaim = () =>
    attempt(() =>
      own ? step("release", "The case is released.") : step("claim", "The case is yours for 15 minutes."),
    );
  return html`<button class="quiet" onClick=${toggleClaim}>${own ? "Release" : "Claim"}</button>
    ${!abovePlace && html`<button class="quiet" onClick=${escalate}>Escalate</button>`}
    ${!place && html`<button class="quiet" onClick=${() => ban(one.user_id, name)}>Ban from the platform</button>`}
    <button onClick=${() => resolve(one, name)}>Resolve</button>`;
}

/** @param {Case} one @param {string} name */
function resolve({ id, version, workspace_id, workspace_deleted }, name) {
  ask({
    title: `Resolve the case about ${name}`,
    body: workspace_deleted
      ? [
          html`<p>The workspace is deleted, so the case and its evidence go once you resolve it.</p>`,
          choice("Action", "action", WITHOUT_WORKSPACE),
        ]
      : html`<${Resolution} />`,
    confirm: "Resolve",
    run: async (fields) => {
      const { action = "" } = fields;
      const { already_banned, open_case_id } = await post(`/workspaces/${workspace_id}/cases/resolve`, {
        ...termsOf(fields),
        case_id: id,
        version,
        action,
      });
      location.hash = href([workspace_deleted ? "platform" : workspace_id, "reports"]);
      const done =
        already_banned && !workspace_deleted
          ? `The case is closed. ${name} was banned already, and the longer ban counts.`
          : (ACTIONS[action]?.[1] ?? "");
      return open_case_id ? `${done} A newer report about them is still waiting.` : done;
    },
  });
}

function Resolution() {
  const [action, setAction] = useState("dismiss");
  const lengths = ACTIONS[action]?.[2];
  const options = Object.entries(ACTIONS).map(([name, [text]]) => /** @type {[string, string]} */ ([name, text]));
  return html`<div onChange=${(/** @type {{target: HTMLSelectElement}} */ { target }) => setAction(target.value)}>${choice("Action", "action", options)}</div>
    <div>${lengths ? sanctionFields(lengths) : [action === "remove" && reasonField()]}</div>
    ${action === "ban" && hideField()}`;
}
