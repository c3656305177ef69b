/** @import { Invite, Place } from "./types" */
import { filled, pages, post } from "./api.js";
import { ask, attempt, copied, copy } from "./dialog.js";
import { ADMIN, count, exactly, inviteName, label, OWNER, ROLES, timeLeft } from "./format.js";
import { html } from "./html.js";
import { PagedList } from "./paged-list.js";
import { InvitePage } from "./raid.js";
import { href, person } from "./route.js";
import { Length, secondsOf, TIMEOUT_LENGTHS } from "./sanction-fields.js";
import { action, badge, choice, durations, when } from "./ui.js";

const LINK = "The invite's link";

/** @param {{place: Place, detail?: string}} props */
export function Invites({ place, detail }) {
  if (detail && place.administers) {
    return html`<${InvitePage} key=${detail} place=${place} id=${detail} />`;
  }
  const { id: workspace, invites_paused_until: paused } = place.workspace;
  const row = (/** @type {Invite} */ invite) => {
    const spent = whySpent(invite);
    const name = inviteName(invite);
    const uses = invite.max_uses
      ? `${invite.use_count} of ${count(invite.max_uses, "use")}`
      : count(invite.use_count, "use");
    const { url } = invite;
    return html`<li key=${invite.id}>
      <div class="what">
        ${place.administers ? html`<a class="name" href=${href([workspace, "invites", invite.id])}>${name}</a>` : html`<strong>${name}</strong>`}${spent ? badge(spent, true) : invite.expires_at && badge(timeLeft(invite.expires_at))}
        <small>${uses} · made by ${person(workspace, invite.created_by, invite.created_by_name)}, ${when(invite.created_at)}</small>
        ${!spent && url && html`<small>${url}</small>`}
      </div>
      ${
        !spent &&
        html`<div class="actions">
        ${url && action("Copy link", name, () => copy(url, LINK))}
        ${(place.may.moderate || place.may.post) && action("Revoke", name, () => revoke(place, invite), true)}
      </div>`
      }
    </li>`;
  };
  return html`<div class="bar">
      ${paused ? html`<span class="grow problem">Invite links are paused until ${exactly(paused)}.</span>` : html`<span class="grow muted">Whoever has a link can join, until it runs out or is revoked.</span>`}
      ${place.may.moderate && html`<button class="quiet" onClick=${() => (paused ? resume(place) : pause(place))}>${paused ? "Resume" : "Pause"} invites</button>`}
      ${place.may.create_invite && html`<button onClick=${() => create(place)}>New invite</button>`}
    </div>
    <${PagedList} load=${pages(`${place.path}/invites/list`, "invites")} row=${row} empty="No invites yet." />`;
}

/** @param {Invite} invite */
function whySpent({ revoked_at, expires_at, use_count, max_uses }) {
  if (revoked_at) return "revoked";
  if (use_count === max_uses) return "used up";
  return expires_at && Date.parse(expires_at) <= Date.now() ? "expired" : "";
}

/** @param {Place} place */
function pause(place) {
  ask({
    title: "Pause invite links?",
    body: [html`<p>Invites for one e-mail address keep working.</p>`, html`<${Length} options=${TIMEOUT_LENGTHS} />`],
    confirm: "Pause",
    run: (fields) =>
      post(`${place.path}/invites/pause`, { duration_seconds: secondsOf(fields) }).then(() => "The links are paused."),
  });
}

/** @param {Place} place */
function resume(place) {
  attempt(() => post(`${place.path}/invites/resume`).then(() => "The links work again."));
}

/** @param {Place} place */
function create(place) {
  const roles = place.rank >= OWNER ? ROLES : ROLES.slice(0, Math.min(place.rank + 1, ADMIN));
  ask({
    title: "New invite",
    body: [
      html`<label>Label<input name="label" placeholder="Where you will post it" /></label>`,
      choice(
        "Role",
        "role",
        roles.map((role) => [role, label(role)]),
        "member",
      ),
      choice("Expires after", "expires_in_hours", [...durations([1, 24, 168, 720]), ["", "Never"]], "168"),
      html`<label>Number of uses<input name="max_uses" type="number" min="1" placeholder="No limit, or one with an address" /></label>`,
      html`<label>Only for this e-mail address<input name="invited_email" type="email" placeholder="Anyone" /></label>`,
    ],
    confirm: "Create and copy link",
    run: async (fields) => copied((await post(`${place.path}/invites/create`, filled(fields))).invite.url, LINK),
  });
}

/** @param {Place} place @param {Invite} invite */
function revoke(place, invite) {
  ask({
    title: "Revoke this invite?",
    body: html`<p>Its link stops working. Those who have joined stay.</p>`,
    confirm: "Revoke",
    danger: true,
    run: () => post(`${place.path}/invites/revoke`, { invite_id: invite.id }).then(() => "The invite is revoked."),
  });
}
