/** @import { PlatformBan } from "./types" */
import { filled, pages, post } from "./api.js";
import { lift, term } from "./bans.js";
import { ask } from "./dialog.js";
import { html } from "./html.js";
import { useRefreshEvery } from "./live.js";
import { Avatar, action, choice, durations, PagedList, when } from "./ui.js";

const REASONS = new Map([
  ["spam", "Spam"],
  ["harassment", "Harassment"],
  ["medical_misinfo", "Medical misinformation"],
  ["tos_violation", "Breaking the terms of service"],
  ["other", "Other"],
]);

export function PlatformBans() {
  useRefreshEvery(5000);
  return html`<div class="bar"><h1 class="grow">Platform bans</h1><button onClick=${ban}>Ban a user</button></div>
    <${PagedList} load=${pages("/v1/admin/bans", "bans")} row=${row} empty="Nobody is banned from the platform." />`;
}

/** @param {PlatformBan} ban */
function row({ id, user_id, reason, reason_detail, suspended_until, created_at }) {
  return html`<li key=${id}>
    <${Avatar} name=${user_id} />
    <div class="what">
      <strong>${user_id}</strong>${term(suspended_until)}
      <div>${[REASONS.get(reason) ?? reason, reason_detail].filter(Boolean).join(": ")}</div>
      <small>Banned ${when(created_at)}</small>
    </div>
    ${action("Lift ban", user_id, () => lift(user_id, () => post(onUser(user_id, "unban"))))}
  </li>`;
}

function ban() {
  ask({
    title: "Ban a user from the platform?",
    body: [
      html`<p>They are refused in every workspace. Their memberships return when the ban ends.</p>`,
      html`<label>User id<input name="user_id" required /></label>`,
      choice("Reason", "reason", [...REASONS]),
      html`<label>Details<input name="reason_detail" /></label>`,
      choice("Duration", "duration_hours", [["", "Permanent"], ...durations([24, 168, 720])]),
    ],
    confirm: "Ban",
    danger: true,
    run: ({ user_id = "", ...terms }) =>
      post(onUser(user_id, terms.duration_hours ? "suspend" : "ban"), filled(terms)).then(() => `Banned ${user_id}.`),
  });
}

/** @param {string} user @param {string} step */
function onUser(user, step) {
  return `/v1/admin/users/${encodeURIComponent(user)}/${step}`;
}
