/** @import { Invite, Place } from "./types" */
import { filled, pages, post } from "./api.js";
import { ask, attempt } from "./dialog.js";
import { ADMIN, count, label, OWNER, ROLES, timeLeft } from "./format.js";
import { html } from "./html.js";
import { action, badge, choice, durations, PagedList, when } from "./ui.js";

/** @param {{place: Place}} props */
export function Invites({ place }) {
  const row = (/** @type {Invite} */ invite) => {
    const spent = whySpent(invite);
    const name = `${label(invite.role)} invite${invite.invited_email ? ` for ${invite.invited_email}` : ""}`;
    const uses = invite.max_uses
      ? `${invite.use_count} of ${count(invite.max_uses, "use")}`
      : count(invite.use_count, "use");
    const { url } = invite;
    return html`<li key=${invite.id}>
      <div class="what">
        <strong>${name}</strong>${spent ? badge(spent, true) : invite.expires_at && badge(timeLeft(invite.expires_at))}
        <small>${uses} · made ${when(invite.created_at)}</small>
        ${!spent && url && html`<small>${url}</small>`}
      </div>
      ${
        !spent &&
        html`<div class="actions">
        ${url && action("Copy link", name, () => attempt(() => copy(url)))}
        ${(place.may.moderate || place.may.post) && action("Revoke", name, () => revoke(place, invite), true)}
      </div>`
      }
    </li>`;
  };
  return html`<div class="bar">
      <span class="grow muted">Whoever has a link can join, until it runs out or is revoked.</span>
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

/**
 * Copies a link to the clipboard, which browsers allow only over HTTPS and on loopback.
 * @param {string} url
 */
async function copy(url) {
  try {
    await navigator.clipboard.writeText(url);
    return "The invite's link is copied.";
  } catch {
    return "The browser would not copy the link. Select it in the list.";
  }
}

/** @param {Place} place */
function create(place) {
  const roles = place.rank >= OWNER ? ROLES : ROLES.slice(0, Math.min(place.rank + 1, ADMIN));
  ask({
    title: "New invite",
    body: [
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
    run: async (fields) => copy((await post(`${place.path}/invites/create`, filled(fields))).invite.url),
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
