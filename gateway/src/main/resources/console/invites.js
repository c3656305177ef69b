/** @import { Invite, Place } from "./types" */
import { useState } from "preact/hooks";
import { filled, pages, post } from "./api.js";
import { ask, attempt, copied, copy } from "./dialog.js";
import { ADMIN, count, exactly, inviteName, inviteStatus, label, ROLES, timeLeft } from "./format.js";
import { html } from "./html.js";
import { invitableRoles } from "./invite-rights.js";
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
    const spent = inviteStatus(invite);
    const orphan = invite.status === "inviter_not_allowed";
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
        (!spent || orphan) &&
        html`<div class="actions">
        ${orphan && url && place.may.moderate && action("Adopt", name, () => adopt(place, invite))}
        ${!spent && url && action("Copy link", name, () => copy(url, LINK))}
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
  ask({
    title: "New invite",
    body: html`<${InviteFields} place=${place} />`,
    confirm: "Create and copy link",
    run: async (fields) => copied((await post(`${place.path}/invites/create`, filled(fields))).invite.url, LINK),
  });
}

/** @param {{place: Place}} props */
function InviteFields({ place }) {
  const [makesAdmins, setMakesAdmins] = useState(false);
  const noteRole = (/** @type {{target: HTMLSelectElement}} */ { target }) =>
    setMakesAdmins(ROLES.slice(ADMIN).some((role) => role === target.value));
  /** @type {[string, string][]} */
  const roles = invitableRoles(place, place.rank).map((role) => [role, label(role)]);
  const usual = makesAdmins ? "One. 0 means no limit" : "No limit, or one with an address";
  return html`<label>Label<input name="label" placeholder="Where you will post it" /></label>
    <div onChange=${noteRole}>${choice("Role", "role", roles, "member")}</div>
    ${choice("Expires after", "expires_in_hours", [...durations([1, 24, 168, 720]), ["0", "Never"]], "168")}
    <label>Number of uses<input name="max_uses" type="number" min="0" placeholder=${usual} /></label>
    <label>Only for this e-mail address<input name="invited_email" type="email" placeholder="Anyone" /></label>`;
}

/** @param {Place} place @param {Invite} invite */
function adopt(place, invite) {
  ask({
    title: "Adopt this invite?",
    body: html`<p>It becomes yours, and its link works again for everyone who has it, including whoever made it.</p>`,
    confirm: "Adopt",
    run: () => post(`${place.path}/invites/adopt`, { invite_id: invite.id }).then(() => "The link works again."),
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
