// One person in one workspace, whether they are a member, were one, or are only known by a ban.
/** @import { Invite, Member, Place, Sanction, SanctionList } from "./types" */
import { orNone, post } from "./api.js";
import { addToChannel, ban, removePerson } from "./channel-actions.js";
import { allChannels } from "./channels.js";
import { attempt, copy } from "./dialog.js";
import { exactly, inviteName, nameOf } from "./format.js";
import { html } from "./html.js";
import { useLoaded } from "./live.js";
import { Entries } from "./log.js";
import { commonActions, mayBan, outranks, rareActions } from "./member-actions.js";
import { badges } from "./members.js";
import { Remarks } from "./remarks.js";
import { href, person, useTitle } from "./route.js";
import { banById } from "./sanction-actions.js";
import { listOf, sanctionRow } from "./sanctions.js";
import { action, whenLoaded } from "./ui.js";

/** @typedef {{channel_id: string, name: string}} ChannelName */
/** @typedef {{member?: Member, channels?: ChannelName[], invite?: Invite, sanctions: [SanctionList, Sanction][]}} Facts */

/** @param {{place: Place, detail: string}} props */
export function Person({ place, detail: id }) {
  const loaded = useLoaded(() => load(place, id), id);
  const name = loaded.value?.member ? nameOf(loaded.value.member) : id;
  const workspace = place.workspace.id;
  useTitle(`${name} · ${place.workspace.name}`);
  return whenLoaded(loaded, (facts) => {
    const { member, sanctions } = facts;
    const banned = sanctions.some(([list]) => list.ofWorkspace && list.kind === "ban");
    return html`<div class="bar">
        <div class="what"><h2><bdi>${name}</bdi></h2>${member ? badges(member) : html`<small>Not a member of this workspace.</small>`}</div>
        <div class="actions">
          ${member ? [rareActions(place, member), commonActions(place, member)] : place.may.moderate && !banned && action("Ban", id, () => banById(place, id), true)}
        </div>
      </div>
      ${details(workspace, id, facts)}
      ${member && facts.channels && !member.left_at && channelList(place, member, facts.channels)}
      ${place.administers && record(place, id, facts)}`;
  });
}

/** What a moderator needs beside a case: who the person is, and what has been done about them. @param {{place: Place, id: string}} props */
export function PersonRecord({ place, id }) {
  return whenLoaded(
    useLoaded(() => load(place, id), id),
    (facts) => [details(place.workspace.id, id, facts), record(place, id, facts)],
  );
}

/** @param {Place} place @param {string} id @param {Facts} facts */
function record(place, id, { member, sanctions }) {
  return html`<h2>Active sanctions</h2>
    ${sanctions.length ? html`<ul class="rows">${sanctions.map(([list, one]) => sanctionRow(list, one))}</ul>` : html`<p class="muted">None in this workspace.</p>`}
    ${member && outranks(place, member) && html`<${Remarks} key=${id} place=${place} id=${id} name=${nameOf(member)} />`}
    <div class="bar"><h2 class="grow">History</h2><a href=${href([place.workspace.id, "log"], { actor_id: id })}>What they did as a moderator</a></div>
    <${Entries} key="log ${id}" place=${place} filters=${{ target_id: id }} />`;
}

/** @param {string} workspace @param {string} id @param {Facts} facts */
function details(workspace, id, { member, invite }) {
  const rows = {
    Id: html`<code>${id}</code> ${action("Copy", "id", () => copy(id, "The id"))}`,
    "Account name": member && html`<bdi>${member.display_name}</bdi>`,
    "E-mail": member?.email,
    Joined: member && exactly(member.created_at),
    "Came by":
      invite &&
      html`<a href=${href([workspace, "invites", invite.id])}>${inviteName(invite)}</a>, made by ${person(workspace, invite.created_by, invite.created_by_name)}`,
    Left: member?.left_at && exactly(member.left_at),
  };
  return html`<dl>${Object.entries(rows)
    .filter(([, value]) => value)
    .map(([term, value]) => html`<dt key=${term}>${term}</dt><dd>${value}</dd>`)}</dl>`;
}

/** @param {Place} place @param {Member} member @param {ChannelName[]} channels */
function channelList(place, member, channels) {
  const add = async () => {
    const others = (await allChannels(place)).filter(({ id }) => !channels.some(({ channel_id }) => channel_id === id));
    if (others.length === 0) {
      return `${nameOf(member)} is in every channel.`;
    }
    addToChannel(others, member);
    return "";
  };
  const row = (/** @type {ChannelName} */ { channel_id: id, name }) => html`<li key=${id}>
    <div class="what"><a href=${href([place.workspace.id, "channels", id])}># ${name}</a></div>
    ${
      mayBan(place, member) &&
      html`<div class="actions">
      ${action("Remove from channel", name, () => removePerson({ id, name }, member))}
      ${action("Ban from channel", name, () => ban({ id, name }, member), true)}
    </div>`
    }
  </li>`;
  return html`<div class="bar"><h2 class="grow">Channels</h2>${place.may.moderate && action("Add to a channel", nameOf(member), () => attempt(add))}</div>
    ${channels.length > 0 && html`<ul class="rows">${channels.map(row)}</ul>`}`;
}

/** @param {Place} place @param {string} user_id @returns {Promise<Facts>} */
async function load(place, user_id) {
  /** @type {{member?: Member, channels?: ChannelName[], channel_bans?: ChannelName[]}} */
  const { member, channels, channel_bans = [] } = (await orNone(post(`${place.path}/members/get`, { user_id }))) ?? {};
  if (!place.administers) {
    return { member, sanctions: [] };
  }
  const inChannels = channel_bans.map(({ channel_id, name }) => ({
    ...listOf(place, "ban"),
    path: `/channels/${channel_id}`,
    ofWorkspace: false,
    where: ` from # ${name}`,
  }));
  const sanctionsIn = async (/** @type {SanctionList} */ list) => {
    // An admin who is banned from a channel, or ranks with its owner, may not list its bans.
    const page = await orNone(post(`${list.path}/${list.kind}s/list`, { user_id }), [403, 404]);
    return (page?.[`${list.kind}s`] ?? []).map((/** @type {Sanction} */ one) => [list, one]);
  };
  const [invites, ...sanctions] = await Promise.all([
    member?.invite_id ? post(`${place.path}/invites/list`, { invite_id: member.invite_id }) : undefined,
    ...[listOf(place, "ban"), listOf(place, "timeout"), ...inChannels].map(sanctionsIn),
  ]);
  return { member, channels, invite: invites?.invites[0], sanctions: sanctions.flat() };
}
