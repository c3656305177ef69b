/** @import { Place } from "./types" */
import { post, request } from "./api.js";
import { ask, attempt } from "./dialog.js";
import { label, OWNER } from "./format.js";
import { html } from "./html.js";
import { choice, fieldsOf } from "./ui.js";

const RIGHTS = [
  "who_can_create_invites",
  "who_can_create_channels",
  "who_can_pin_messages",
  "who_can_manage_custom_emoji",
  "who_can_see_emails",
];
/** @type {[string, string][]} */
const LEVELS = [
  ["admins", "Admins"],
  ["members", "Members"],
  ["everyone", "Everyone, guests too"],
];

/** Tells admins that people below them can read addresses. @param {Place} place */
export function addressNotice(place) {
  const level = place.workspace.parsed_settings.who_can_see_emails;
  if (!place.administers || level === "admins") return null;
  const hide = () =>
    attempt(async () => {
      await post(`${place.path}/update`, { settings: { who_can_see_emails: "admins" } });
      return "Only admins see e-mail addresses now.";
    });
  return html`<div class="bar notice">
    <span class="grow">${level === "everyone" ? "Everyone here, guests too," : "Every member"} can see everyone's e-mail address.</span>
    ${place.may.moderate && html`<button class="quiet" onClick=${hide}>Hide addresses</button>`}
  </div>`;
}

/** @param {{place: Place}} props */
export function Settings({ place }) {
  const { name, icon_url, parsed_settings } = place.workspace;
  const limit = parsed_settings.join_limit;
  const save = (/** @type {Event} */ event) => {
    event.preventDefault();
    const { name, show_join_leave_messages, count, minutes, pause_minutes, ...rights } = fieldsOf(event);
    const join_limit = count
      ? { count: Number(count), seconds: inSeconds(minutes), pause_seconds: inSeconds(pause_minutes) }
      : { count: 0 };
    const settings = { ...rights, join_limit, show_join_leave_messages: Boolean(show_join_leave_messages) };
    const form = /** @type {HTMLFormElement} */ (event.currentTarget);
    attempt(async () => {
      await post(`${place.path}/update`, { name, settings });
      // A field follows the stored value, and so a colleague's change, only while the viewer has not touched it.
      form.reset();
      return "The settings are saved.";
    });
  };
  const upload = (/** @type {{currentTarget: HTMLInputElement}} */ { currentTarget: input }) => {
    const body = new FormData();
    body.set("file", input.files?.[0] ?? "");
    input.value = "";
    attempt(() => request(`${place.path}/icon`, { method: "POST", body }).then(() => "The icon is changed."));
  };
  return html`<form class="narrow" onSubmit=${save}>
      <label>Name<input name="name" required defaultValue=${name} /></label>
      ${RIGHTS.map((right) => choice(label(right), right, LEVELS, String(parsed_settings[right])))}
      <p><label><input type="checkbox" role="switch" name="show_join_leave_messages" defaultChecked=${parsed_settings.show_join_leave_messages} />Show a message when someone joins or leaves</label></p>
      <fieldset>
        <legend>Join limit. When more people join by link than this, the links are paused.</legend>
        <div class="bar">
          <label>Most joins<input name="count" type="number" min="1" placeholder="No limit" defaultValue=${limit?.count ?? ""} /></label>
          <label>Within minutes<input name="minutes" type="number" step="any" required defaultValue=${(limit?.seconds ?? 600) / 60} /></label>
          <label>Pause in minutes<input name="pause_minutes" type="number" step="any" required defaultValue=${(limit?.pause_seconds ?? 3600) / 60} /></label>
        </div>
      </fieldset>
      <button>Save</button>
    </form>
    <h2>Icon</h2>
    <div class="bar narrow">
      <input class="grow" type="file" aria-label="Upload an icon" accept="image/png,image/jpeg,image/gif,image/webp" onChange=${upload} />
      ${icon_url && html`<button class="quiet danger" onClick=${() => removeIcon(place)}>Remove icon</button>`}
    </div>
    ${
      place.rank >= OWNER &&
      html`<h2>Deletion</h2>
      <div class="bar narrow">
        <span class="grow muted">Everyone loses access at once.</span>
        <button class="quiet danger" onClick=${() => removeWorkspace(place)}>Delete workspace</button>
      </div>`
    }`;
}

/** @param {string} [minutes] */
function inSeconds(minutes) {
  return Math.round(Number(minutes) * 60);
}

/** @param {Place} place */
function removeIcon(place) {
  ask({
    title: "Remove the icon?",
    confirm: "Remove",
    danger: true,
    run: () => request(`${place.path}/icon`, { method: "DELETE" }).then(() => "The icon is removed."),
  });
}

/** @param {Place} place */
function removeWorkspace(place) {
  ask({
    title: `Delete ${place.workspace.name}?`,
    body: html`<p>This cannot be undone.</p><label>Type its name to confirm<input name="name" required autocomplete="off" /></label>`,
    confirm: "Delete",
    danger: true,
    run: async (fields) => {
      await post(`${place.path}/delete`, fields);
      location.hash = "/";
      return "The workspace is deleted.";
    },
  });
}
