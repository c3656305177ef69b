// The page of one invite: who came by it, and how to undo that.
/** @import { Failure, Fields, Member, Place } from "./types" */

import { filled, orNone, pages, post } from "./api.js";
import { ask, attempt } from "./dialog.js";
import { count, exactly, inviteName, inviteStatus, nameOf } from "./format.js";
import { html } from "./html.js";
import { useLoaded } from "./live.js";
import { mayBan } from "./member-actions.js";
import { memberSummary } from "./members.js";
import { PagedList } from "./paged-list.js";
import { applyFilters, Filters, person, route, setParameters, useTitle } from "./route.js";
import { missed, NAMES_SHOWN, some } from "./sanction-actions.js";
import { BAN_LENGTHS, hideField, reasonField, sanctionFields, termsOf } from "./sanction-fields.js";
import { tickBox } from "./selection.js";
import { whenLoaded } from "./ui.js";

const ROWS = 200;
const REJOINED_SHOWN = 50;
const SPARED = "gatehouse.spared.";

/** Those who are spared are in the URL, and the tab remembers them, so that no way back to the page ticks them again. @param {string} invite */
function sparedIn(invite) {
  const listed = route().filters.spared ?? sessionStorage.getItem(SPARED + invite) ?? "";
  return listed.split(",").filter(Boolean).map(decodeURIComponent);
}

/** @param {{place: Place, id: string}} props */
export function InvitePage({ place, id }) {
  const { joined_after = "", query = "" } = route().filters;
  const spared = sparedIn(id);
  const setSpared = (/** @type {string[]} */ users) => {
    const listed = users.map(encodeURIComponent).join(",");
    sessionStorage.setItem(SPARED + id, listed);
    setParameters({ spared: listed || "," });
  };
  const loaded = useLoaded(() => post(`${place.path}/invites/list`, { invite_id: id }), id);
  const invite = loaded.value?.invites[0];
  useTitle(`${invite ? inviteName(invite) : "Invite"} · ${place.workspace.name}`);
  const row = (/** @type {Member} */ member) => {
    const ticked = !spared.includes(member.user_id);
    const toggle = () =>
      setSpared(ticked ? [...spared, member.user_id] : spared.filter((user) => user !== member.user_id));
    return html`<li key=${member.user_id}>
      ${mayBan(place, member) ? tickBox(`Include ${nameOf(member)}`, ticked, toggle) : html`<span class="box" />`}
      ${memberSummary(place, member)}<small>${exactly(member.created_at)}</small>
    </li>`;
  };
  // The oldest come first: they are the likeliest to be innocent, and a new arrival then moves no row.
  const list = (/** @type {string} */ status, /** @type {string} */ empty) => {
    const filters = filled({ invite_id: id, joined_after, query, status });
    const load = (/** @type {string} */ cursor) =>
      pages(`${place.path}/members/list`, "members", filters)(cursor, ROWS);
    return html`<${PagedList} key=${JSON.stringify(filters)} name=${status} load=${load} row=${row} empty=${query ? "Nobody matches." : empty} />`;
  };
  const start = (/** @type {"ban" | "remove"} */ action) =>
    applyFilters() &&
    attempt(() =>
      undo(place, { invite_id: id, joined_after: route().filters.joined_after, except_user_ids: spared, action }),
    );
  return whenLoaded(loaded, () =>
    invite
      ? html`<div class="what">
          <h2>${inviteName(invite)}</h2>
          <small>Made by ${person(place.workspace.id, invite.created_by, invite.created_by_name)} · ${count(invite.use_count, "use")}${inviteStatus(invite) && ` · ${inviteStatus(invite)}`}</small>
        </div>
        <${Filters}><label>Find someone to untick<input name="query" /></label><label>Only those who joined after<input type="datetime-local" name="joined_after" /></label><//>
        ${list("", "No member came by this invite.")}
        <h2>Left since</h2>
        ${list("former", "Nobody.")}
        ${place.may.moderate && html`<${Rejoined} place=${place} request=${filled({ invite_id: id, joined_after })} row=${row} />`}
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
 * Those who came back another way. The member list has them under that way, but the undo reaches them, so they too can be unticked.
 * @param {{place: Place, request: Fields, row: (member: Member) => unknown}} props
 */
function Rejoined({ place, request, row }) {
  const load = async () => {
    /** @type {{rejoined_user_ids?: string[]}} */
    const { rejoined_user_ids: ids = [] } = await post(`${place.path}/invites/undo`, { ...request, dry_run: true });
    const found = await Promise.all(
      ids.slice(0, REJOINED_SHOWN).map((user_id) => orNone(post(`${place.path}/members/get`, { user_id }))),
    );
    return { members: found.flatMap((one) => (one ? [one.member] : [])), more: ids.length - found.length };
  };
  const { members = [], more = 0 } = useLoaded(load, JSON.stringify(request)).value ?? {};
  return (
    members.length > 0 &&
    html`<h2>Came back another way</h2>
    <ul class="rows">${members.map(row)}</ul>
    ${more > 0 && html`<p class="muted">And ${more} more.</p>`}`
  );
}

/**
 * Asks for confirmation with the numbers of a dry run, since the undo also reaches pages that the viewer has not seen.
 * @param {Place} place @param {{invite_id: string, action: "ban" | "remove", except_user_ids: string[], joined_after?: string}} request
 */
async function undo(place, request) {
  const path = `${place.path}/invites/undo`;
  const bans = request.action === "ban";
  const { user_ids, has_more } = await post(path, { ...request, dry_run: true });
  const spared = await Promise.all(
    request.except_user_ids.slice(0, NAMES_SHOWN + 1).map(async (user_id) => {
      const found = await orNone(post(`${place.path}/members/get`, { user_id }));
      return found ? nameOf(found.member) : user_id;
    }),
  );
  ask({
    title: `Revoke the invite, and ${request.action} ${has_more ? "over " : ""}${count(user_ids.length, "user")}?`,
    body: [
      html`<p>This reaches everyone who came by it${request.joined_after && ` after ${exactly(request.joined_after)}`}, up to the moment you confirm. You have spared ${some(spared) || "nobody"}.</p>`,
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
