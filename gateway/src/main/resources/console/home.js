/** @import { Workspace } from "./types" */
import { get, post } from "./api.js";
import { ask } from "./dialog.js";
import { html } from "./html.js";
import { useLoaded, useRefreshEvery } from "./live.js";
import { session } from "./session.js";
import { Avatar, badge, whenLoaded } from "./ui.js";

export function Home() {
  useRefreshEvery(10_000);
  return html`<div class="bar">
      <h1 class="grow">Your workspaces</h1>
      ${session()?.platform_admin && html`<button class="secondary outline" onClick=${openById}>Open by id</button>`}
      <button onClick=${create}>New workspace</button>
    </div>
    ${whenLoaded(
      useLoaded(() => get("/workspaces"), ""),
      ({ workspaces }) =>
        workspaces.length
          ? html`<ul class="rows">${workspaces.map(row)}</ul>`
          : html`<div class="state">You are in no workspace yet. Create one, or open an invite link.</div>`,
    )}`;
}

/** @param {Workspace} workspace */
function row({ id, name, icon_url, role }) {
  return html`<li key=${id}><${Avatar} name=${name} icon=${icon_url} square /><a class="what" href="#/${id}">${name}</a>${role && badge(role)}</li>`;
}

function create() {
  ask({
    title: "New workspace",
    body: html`<label>Name<input name="name" required /></label>`,
    confirm: "Create",
    run: async (fields) => open(await post("/workspaces/create", fields)),
  });
}

/** A platform admin may moderate a workspace that they are not in. */
function openById() {
  ask({
    title: "Open a workspace",
    body: html`<label>Its id<input name="id" required /></label>`,
    confirm: "Open",
    run: async ({ id = "" }) => open(await get(`/workspaces/${encodeURIComponent(id.trim())}`)),
  });
}

/** @param {{workspace: Workspace}} answer */
function open({ workspace }) {
  location.hash = `/${workspace.id}`;
  return "";
}
