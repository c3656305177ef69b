/** @import { Channel, Member, Place, Sanction } from "./types" */
import { may, orNone, pages, post } from "./api.js";
import { addPeople, ban, create, edit, remove, removePerson } from "./channel-actions.js";
import { nameOf, ROLES } from "./format.js";
import { html } from "./html.js";
import { useLoaded } from "./live.js";
import { PagedList } from "./paged-list.js";
import { person, useTitle } from "./route.js";
import { listOf, sanctionRow } from "./sanctions.js";
import { session } from "./session.js";
import { Avatar, action, badge, whenLoaded } from "./ui.js";

/** @param {{place: Place, detail?: string}} props */
export function Channels({ place, detail }) {
  if (detail) {
    return html`<${ChannelPage} key=${detail} place=${place} id=${detail} />`;
  }
  const row = (/** @type {Channel} */ channel) => html`<li key=${channel.id}>
    <div class="what">
      <a class="name" href="#/${place.workspace.id}/channels/${channel.id}"># ${channel.name}</a>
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

/** @param {Place} place @param {string} id */
async function findChannel(place, id) {
  const channel = (await allChannels(place)).find((one) => one.id === id);
  if (!channel) {
    // If the viewer is banned from it, this refusal says so, and until when.
    await orNone(post(`/channels/${encodeURIComponent(id)}/members/list`, { limit: 1 }));
  }
  return channel;
}

/** @param {{place: Place, id: string}} props */
function ChannelPage({ place, id }) {
  const path = `/channels/${encodeURIComponent(id)}`;
  const loaded = useLoaded(() => Promise.all([findChannel(place, id), may([["moderate", "channel", id]])]), id);
  useTitle(`${loaded.value?.[0] ? `# ${loaded.value[0].name}` : "Channel"} · ${place.workspace.name}`);
  return whenLoaded(loaded, ([channel, [moderates]]) => {
    if (!channel) {
      return html`<div class="state">There is no such channel, or you cannot see it.</div>`;
    }
    // A channel's owner ranks just above others with the same role.
    const rankOf = (/** @type {number} */ rank, /** @type {string | undefined} */ user) =>
      rank + (user === channel.owner_id ? 0.5 : 0);
    const row = (/** @type {Member} */ member) => html`<li key=${member.user_id}>
      <${Avatar} name=${nameOf(member)} />
      <div class="what">${person(place.workspace.id, member.user_id, nameOf(member))}${member.user_id === channel.owner_id && badge("channel owner")}</div>
      ${
        moderates &&
        member.user_id !== session()?.user_id &&
        rankOf(ROLES.indexOf(member.role), member.user_id) < rankOf(place.rank, session()?.user_id) &&
        html`<div class="actions">${action("Remove from channel", nameOf(member), () => removePerson(channel, member))}${action("Ban from channel", nameOf(member), () => ban(channel, member), true)}</div>`
      }
    </li>`;
    const bans = { ...listOf(place, "ban"), path, ofWorkspace: false, mayChange: true };
    const manages = place.may.moderate || (place.may.post && channel.owner_id === session()?.user_id);
    return html`<div class="bar">
        <h2 class="grow"># ${channel.name}${channel.type === "private" && badge("private")}${channel.is_default && badge("default")}</h2>
        ${manages && html`<button class="quiet" onClick=${() => edit(place, channel)}>Edit channel</button>`}
        ${(place.may.moderate || (place.may.post && channel.is_member && place.rank > 0)) && html`<button onClick=${() => addPeople(place, channel)}>Add people</button>`}
      </div>
      <${PagedList} load=${pages(`${path}/members/list`, "members")} row=${row} empty="Nobody is in this channel." />
      ${
        moderates &&
        html`<h2>Bans in # ${channel.name}</h2>
        <${PagedList} name="bans" load=${pages(`${path}/bans/list`, "bans")} row=${(/** @type {Sanction} */ one) => sanctionRow(bans, one)} empty="Nobody is banned here." />`
      }`;
  });
}
