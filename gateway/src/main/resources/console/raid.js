// The page of one invite: who came by it, and how to undo that.
/** @import { Failure, Invite, Member, Place } from "./types" */

import { filled, pages, post } from "./api.js";
import { ask, attempt } from "./dialog.js";
import { count, exactly, inviteName, nameOf } from "./format.js";
import { html } from "./html.js";
import { useLoaded } from "./live.js";
import { mayBan } from "./member-actions.js";
import { memberSummary } from "./members.js";
import { Filters, filtersAreComplete, person, route, setFilters } from "./route.js";
import { missed } from "./sanction-actions.js";
import { BAN_LENGTHS, hideField, reasonField, sanctionFields, termsOf } from "./sanction-fields.js";
import { tickBox } from "./selection.js";
import { PagedList, whenLoaded } from "./ui.js";

/** @param {{place: Place, id: string}} props */
export function InvitePage({ place, id }) {
  // Those who are spared are in the URL, so that a look at someone's page does not tick them all again.
  const { joined_after = "", spared: listed } = route().filters;
  const spared = listed?.split(",").map(decodeURIComponent) ?? [];
  const setSpared = (/** @type {string[]} */ users) => setFilters({ spared: users.map(encodeURIComponent).join(",") });
  const loaded = useLoaded(() => post(`${place.path}/invites/list`, { invite_id: id }), id);
  const scope = filled({ invite_id: id, joined_after });
  const row = (/** @type {Member} */ member) => {
    const ticked = !spared.includes(member.user_id);
    const toggle = () =>
      setSpared(ticked ? [...spared, member.user_id] : spared.filter((user) => user !== member.user_id));
    return html`<li key=${member.user_id}>
      ${mayBan(place, member) ? tickBox(`Include ${nameOf(member)}`, ticked, toggle) : html`<span class="box" />`}
      ${memberSummary(place, member)}<small>${exactly(member.created_at)}</small>
    </li>`;
  };
  const list = (/** @type {object} */ more, /** @type {string} */ empty) =>
    html`<${PagedList} key=${JSON.stringify([scope, more])} load=${pages(`${place.path}/members/list`, "members", { ...scope, ...more, order: "newest" })} row=${row} empty=${empty} />`;
  const start = (/** @type {"ban" | "remove"} */ action) =>
    filtersAreComplete() && attempt(() => undo(place, { ...scope, except_user_ids: spared, action }));
  return whenLoaded(loaded, (/** @type {{invites: Invite[]}} */ { invites: [invite] }) =>
    invite
      ? html`<div class="what">
          <h2>${inviteName(invite)}</h2>
          <small>Made by ${person(place.workspace.id, invite.created_by, invite.created_by_name)} · ${count(invite.use_count, "use")}${invite.revoked_at && " · revoked"}</small>
        </div>
        <${Filters}><label class="narrow">Only those who joined after<input type="datetime-local" name="joined_after" /></label><//>
        ${list({}, "No member came by this invite.")}
        <h2>Left since</h2>
        ${list({ status: "former" }, "Nobody.")}
        ${
          place.may.moderate &&
          html`<div class="bar selection">
          <span class="grow">${spared.length ? `${count(spared.length, "member")} spared` : "Untick those who should stay."}</span>
          <button class="quiet" onClick=${() => start("remove")}>Revoke and remove</button>
          <button class="danger" onClick=${() => start("ban")}>Revoke and ban</button>
        </div>`
        }`
      : html`<div class="state">There is no such invite.</div>`,
  );
}

/**
 * Asks for confirmation with the numbers of a dry run, since the undo also reaches pages that the viewer has not seen.
 * @param {Place} place @param {{action: "ban" | "remove", except_user_ids: string[], joined_after?: string}} request
 */
async function undo(place, request) {
  const path = `${place.path}/invites/undo`;
  const bans = request.action === "ban";
  const { user_ids, has_more } = await post(path, { ...request, dry_run: true });
  ask({
    title: `Revoke the invite, and ${request.action} ${has_more ? "over " : ""}${count(user_ids.length, "user")}?`,
    body: [
      html`<p>This reaches everyone who came by it${request.joined_after && ` after ${exactly(request.joined_after)}`}, up to the moment you confirm. You have spared ${count(request.except_user_ids.length, "user")}.</p>`,
      bans ? [sanctionFields(BAN_LENGTHS), hideField()] : reasonField(),
    ],
    confirm: `Revoke and ${request.action}`,
    danger: true,
    run: async (fields) => {
      let done = 0;
      /** @type {{user_ids: string[], failed: Failure[], has_more: boolean}} */
      let batch;
      do {
        batch = await post(path, { ...request, ...termsOf(fields) });
        done += batch.user_ids.length;
      } while (batch.has_more && batch.user_ids.length > 0);
      return `The invite is revoked, and ${count(done, "user")} ${bans ? "banned" : "removed"}. ${missed(batch.failed)}`;
    },
  });
  return "";
}
