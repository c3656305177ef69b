/** @import { Channel, Member, Place } from "./types" */
import { may, pages, post } from "./api.js";
import { BanList } from "./bans.js";
import { ask } from "./dialog.js";
import { ROLES } from "./format.js";
import { html } from "./html.js";
import { useLoaded } from "./live.js";
import { banFields, nameOf } from "./member-actions.js";
import { session } from "./session.js";
import { Avatar, action, badge, choice, PagedList, whenLoaded } from "./ui.js";

/** @param {{place: Place, detail?: string}} props */
export function Channels({ place, detail }) {
  if (detail) {
    return html`<${ChannelPage} key=${detail} place=${place} id=${detail} />`;
  }
  const row = (/** @type {Channel} */ channel) => html`<li key=${channel.id}>
    <div class="what">
      <a href="#/${place.workspace.id}/channels/${channel.id}"><strong># ${channel.name}</strong></a>
      ${channel.type === "private" && badge("private")}${channel.is_default && badge("default")}
    </div>
    ${!channel.is_default && (place.may.moderate || (place.may.post && channel.owner_id === session()?.user_id)) && action("Delete", channel.name, () => remove(channel), true)}
  </li>`;
  return html`<div class="bar">
      <span class="grow muted">Open a channel to see its members and bans.</span>
      ${place.may.create_channel && html`<button onClick=${() => create(place)}>New channel</button>`}
    </div>
    <${PagedList} load=${pages(`${place.path}/channels/list`, "channels")} row=${row} empty="You are in no channel." />`;
}

/**
 * Fetches every page of the channel list. The API has no route that returns a single channel.
 * @param {Place} place @returns {Promise<Channel[]>}
 */
export async function allChannels(place, cursor = "") {
  const page = await post(`${place.path}/channels/list`, { cursor, limit: 200 });
  return page.has_more ? [...page.channels, ...(await allChannels(place, page.next_cursor))] : page.channels;
}

/** @param {{place: Place, id: string}} props */
function ChannelPage({ place, id }) {
  const path = `/channels/${id}`;
  const loaded = useLoaded(() => Promise.all([allChannels(place), may([["moderate", "channel", id]])]), id);
  return whenLoaded(loaded, ([channels, [moderates]]) => {
    const channel = channels.find((one) => one.id === id);
    if (!channel) {
      return html`<div class="state">There is no such channel, or you cannot see it.</div>`;
    }
    // A channel's owner ranks just above others with the same role.
    const rankOf = (/** @type {number} */ rank, /** @type {string | undefined} */ user) =>
      rank + (user === channel.owner_id ? 0.5 : 0);
    const row = (/** @type {Member} */ member) => html`<li key=${member.user_id}>
      <${Avatar} name=${nameOf(member)} />
      <div class="what"><strong>${nameOf(member)}</strong>${member.user_id === channel.owner_id && badge("channel owner")}</div>
      ${
        moderates &&
        member.user_id !== session()?.user_id &&
        rankOf(ROLES.indexOf(member.role), member.user_id) < rankOf(place.rank, session()?.user_id) &&
        action("Ban from channel", nameOf(member), () => ban(channel, member), true)
      }
    </li>`;
    return html`${moderates && html`<h2>Bans in # ${channel.name}</h2><${BanList} path=${path} mayLift />`}
      <h2>Members of # ${channel.name}</h2>
      <${PagedList} load=${pages(`${path}/members/list`, "members")} row=${row} empty="Nobody is in this channel." />`;
  });
}

/** @param {Place} place */
function create(place) {
  ask({
    title: "New channel",
    body: [
      html`<label>Name<input name="name" required /></label>`,
      choice("Type", "type", [
        ["public", "Public"],
        ["private", "Private"],
      ]),
    ],
    confirm: "Create",
    run: (fields) => post(`${place.path}/channels/create`, fields).then(() => "The channel is created."),
  });
}

/** @param {Channel} channel */
function remove(channel) {
  ask({
    title: `Delete # ${channel.name}?`,
    body: html`<p>Its member list and bans go with it. This cannot be undone.</p>`,
    confirm: "Delete",
    danger: true,
    run: () => post(`/channels/${channel.id}/delete`).then(() => "The channel is deleted."),
  });
}

/** @param {Channel} channel @param {Member} member */
function ban(channel, member) {
  ask({
    title: `Ban ${nameOf(member)} from # ${channel.name}?`,
    body: banFields(),
    confirm: "Ban",
    danger: true,
    run: ({ reason, duration_hours }) =>
      post(`/channels/${channel.id}/bans/create`, {
        user_id: member.user_id,
        reason,
        duration_seconds: duration_hours ? Number(duration_hours) * 3600 : null,
      }).then(() => `Banned ${nameOf(member)} from # ${channel.name}.`),
  });
}
