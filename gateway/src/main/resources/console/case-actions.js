// The dialogs that report someone, and the buttons and dialogs of a case.
/** @import { Case, Member, Place } from "./types" */
import { useState } from "preact/hooks";
import { post } from "./api.js";
import { ask, attempt } from "./dialog.js";
import { nameOf, OWNER } from "./format.js";
import { html } from "./html.js";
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
      const { report } = await post(`${place.path}/reports/create`, { ...fields, user_id: member.user_id });
      const isNew = ["comment", "evidence"].every((field) => !fields[field]?.trim() || report[field] === fields[field]);
      if (!isNew) {
        throw new Error("Your earlier report about them is still open. You can send this one once that is decided.");
      }
      return "Your report is sent. Its outcome will be on your record.";
    },
  });
}

/** @param {Place} place @param {Case} one @param {string} name */
export function caseActions(place, one, name) {
  const own = one.claimed_by === session()?.user_id;
  const abovePlace = place.rank > OWNER;
  if (
    !place.may.moderate ||
    one.status === "resolved" ||
    (one.claimed_by && !own) ||
    (one.status === "escalated" && !abovePlace)
  ) {
    return null;
  }
  const step = (/** @type {string} */ route, /** @type {string} */ done) =>
    post(`${place.path}/cases/${route}`, { case_id: one.id }).then(() => done);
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
    <button onClick=${() => resolve(place, one, name)}>Resolve</button>`;
}

/** @param {Place} place @param {Case} one @param {string} name */
function resolve(place, { id, version }, name) {
  ask({
    title: `Resolve the case about ${name}`,
    body: html`<${Resolution} />`,
    confirm: "Resolve",
    run: async (fields) => {
      const { action = "" } = fields;
      const { already_banned } = await post(`${place.path}/cases/resolve`, {
        ...termsOf(fields),
        case_id: id,
        version,
        action,
      });
      location.hash = href([place.workspace.id, "reports"]);
      return already_banned
        ? `The case is closed. ${name} was banned already, and that ban stays as it is.`
        : (ACTIONS[action]?.[1] ?? "");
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
