// The dialogs that change a channel and who is in it.
/** @import { Channel, Member, Place } from "./types" */
import { useState } from "preact/hooks";
import { pages, post } from "./api.js";
import { ask } from "./dialog.js";
import { count, label, nameOf } from "./format.js";
import { html } from "./html.js";
import { useLoaded } from "./live.js";
import { BAN_LENGTHS, sanctionFields, termsOf } from "./sanction-fields.js";
import { choice, whenLoaded } from "./ui.js";

/** @type {[string, string][]} */
const TYPES = [
  ["public", "Public"],
  ["private", "Private"],
];
const MATCHES_SHOWN = 8;

/** @param {Place} place */
export function create(place) {
  ask({
    title: "New channel",
    body: [html`<label>Name<input name="name" required /></label>`, choice("Type", "type", TYPES)],
    confirm: "Create",
    run: (fields) => post(`${place.path}/channels/create`, fields).then(() => "The channel is created."),
  });
}

/** @param {Channel} channel */
export function remove(channel) {
  ask({
    title: `Delete # ${channel.name}?`,
    body: html`<p>Its member list and bans go with it. This cannot be undone.</p>`,
    confirm: "Delete",
    danger: true,
    run: () => post(`/channels/${channel.id}/delete`).then(() => "The channel is deleted."),
  });
}

/** @param {Place} place @param {Channel} channel */
export function edit(place, channel) {
  ask({
    title: `Edit # ${channel.name}`,
    body: [
      html`<label>Name<input name="name" required defaultValue=${channel.name} /></label>`,
      choice("Type", "type", TYPES, channel.type),
      place.administers &&
        html`<label class="tick"><input type="checkbox" name="is_default" defaultChecked=${channel.is_default} />New members join it by default</label>`,
    ],
    confirm: "Save",
    run: ({ name, type, is_default }) =>
      post(`/channels/${channel.id}/update`, {
        name,
        type,
        ...(place.administers && { is_default: Boolean(is_default) }),
      }).then(() => "The channel is changed."),
  });
}

/** @param {Place} place @param {Channel} channel */
export function addPeople(place, channel) {
  /** @type {Map<string, string>} */
  const chosen = new Map();
  ask({
    title: `Add people to # ${channel.name}`,
    body: html`<${MemberPicker} place=${place} chosen=${chosen} />`,
    confirm: "Add",
    run: async () => {
      if (chosen.size === 0) {
        throw new Error("Tick at least one member.");
      }
      /** @type {string[]} */
      const refused = [];
      for (const [user_id, name] of chosen) {
        await post(`/channels/${channel.id}/members/add`, { user_id }).catch((error) =>
          [400, 403].includes(error.status)
            ? refused.push(`${name} (${label(error.reason).toLowerCase()})`)
            : Promise.reject(error),
        );
      }
      return `Added ${count(chosen.size - refused.length, "member")}.${refused.length ? ` Not added: ${refused.join(", ")}.` : ""}`;
    },
  });
}

/** Searches the members, and keeps the ids and names of those who are ticked in `chosen`. @param {{place: Place, chosen: Map<string, string>}} props */
function MemberPicker({ place, chosen }) {
  const [query, setQuery] = useState("");
  const loaded = useLoaded(() => pages(`${place.path}/members/list`, "members", { query })("", MATCHES_SHOWN), query);
  const option = (/** @type {Member} */ member) => html`<label class="tick" key=${member.user_id}>
    <input type="checkbox" checked=${chosen.has(member.user_id)} onChange=${() => chosen.delete(member.user_id) || chosen.set(member.user_id, nameOf(member))} />
    <bdi>${nameOf(member)}</bdi> <small>${member.email || member.user_id}</small>
  </label>`;
  return html`<label>Find a member<input onInput=${(/** @type {{target: HTMLInputElement}} */ { target }) => setQuery(target.value)} /></label>
    ${whenLoaded(loaded, ({ items }) => /** @type {Member[]} */ (items).filter((member) => !member.is_banned).map(option))}`;
}

/** @param {Pick<Channel, "id" | "name">} channel @param {Member} member */
export function removePerson(channel, member) {
  ask({
    title: `Remove ${nameOf(member)} from # ${channel.name}?`,
    confirm: "Remove",
    danger: true,
    run: () =>
      post(`/channels/${channel.id}/members/remove`, { user_id: member.user_id }).then(
        () => `${nameOf(member)} was removed from # ${channel.name}.`,
      ),
  });
}

/** @param {Pick<Channel, "id" | "name">} channel @param {Member} member */
export function ban(channel, member) {
  ask({
    title: `Ban ${nameOf(member)} from # ${channel.name}?`,
    body: sanctionFields(BAN_LENGTHS),
    confirm: "Ban",
    danger: true,
    run: (fields) =>
      post(`/channels/${channel.id}/bans/create`, { ...termsOf(fields), user_id: member.user_id }).then(
        () => `Banned ${nameOf(member)} from # ${channel.name}.`,
      ),
  });
}

/** @param {Channel[]} channels those that the member is not in @param {Member} member */
export function addToChannel(channels, member) {
  ask({
    title: `Add ${nameOf(member)} to a channel`,
    body: choice(
      "Channel",
      "channel",
      channels.map(({ id, name }) => [id, `# ${name}`]),
    ),
    confirm: "Add",
    run: ({ channel }) =>
      post(`/channels/${channel}/members/add`, { user_id: member.user_id }).then(() => `${nameOf(member)} was added.`),
  });
}
