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
];
/** @type {[string, string][]} */
const LEVELS = [
  ["admins", "Admins"],
  ["members", "Members"],
  ["everyone", "Everyone, guests too"],
];

/** @param {{place: Place}} props */
export function Settings({ place }) {
  const { name, icon_url, parsed_settings } = place.workspace;
  const save = (/** @type {Event} */ event) => {
    event.preventDefault();
    const { name, show_join_leave_messages, ...rights } = fieldsOf(event);
    const settings = { ...rights, show_join_leave_messages: Boolean(show_join_leave_messages) };
    attempt(() => post(`${place.path}/update`, { name, settings }).then(() => "The settings are saved."));
  };
  const upload = (/** @type {{currentTarget: HTMLInputElement}} */ { currentTarget: input }) => {
    const body = new FormData();
    body.set("file", input.files?.[0] ?? "");
    input.value = "";
    attempt(() => request(`${place.path}/icon`, { method: "POST", body }).then(() => "The icon is changed."));
  };
  return html`<form class="narrow" key=${JSON.stringify([name, parsed_settings])} onSubmit=${save}>
      <label>Name<input name="name" required defaultValue=${name} /></label>
      ${RIGHTS.map((right) => choice(label(right), right, LEVELS, String(parsed_settings[right])))}
      <p><label><input type="checkbox" role="switch" name="show_join_leave_messages" defaultChecked=${parsed_settings.show_join_leave_messages} />Show a message when someone joins or leaves</label></p>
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
