/** @import { Ban, Place } from "./types" */
import { pages, post } from "./api.js";
import { ask } from "./dialog.js";
import { timeLeft } from "./format.js";
import { html } from "./html.js";
import { Avatar, action, badge, PagedList, when } from "./ui.js";

/** @param {{place: Place}} props */
export function Bans({ place }) {
  return html`<${BanList} path=${place.path} mayLift=${place.may.moderate} />`;
}

/**
 * Lists the bans of a workspace or a channel.
 * @param {{path: string, mayLift: boolean}} props
 */
export function BanList({ path, mayLift }) {
  const row = (/** @type {Ban} */ ban) => {
    const name = ban.user_display_name ?? ban.user_id;
    return html`<li key=${ban.id}>
      <${Avatar} name=${name} />
      <div class="what">
        <strong>${name}</strong>${term(ban.expires_at)}
        <div>${ban.reason}</div>
        <small>Banned by ${ban.banned_by_name ?? ban.banned_by}, ${when(ban.created_at)}</small>
      </div>
      ${mayLift && action("Lift ban", name, () => lift(name, () => post(`${path}/bans/remove`, { user_id: ban.user_id })))}
    </li>`;
  };
  return html`<${PagedList} load=${pages(`${path}/bans/list`, "bans")} row=${row} empty="Nobody is banned here." />`;
}

/** @param {string | null | undefined} end */
export function term(end) {
  return end ? badge(timeLeft(end)) : badge("permanent", true);
}

/** @param {string} name @param {() => Promise<unknown>} send */
export function lift(name, send) {
  ask({
    title: `Lift the ban on ${name}?`,
    confirm: "Lift ban",
    run: () => send().then(() => `The ban on ${name} is lifted.`),
  });
}
