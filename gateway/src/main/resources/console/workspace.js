// One workspace: its heading, and the tabs that the viewer may see.
/** @import { Place } from "./types" */
import { get, may } from "./api.js";
import { Bans } from "./bans.js";
import { Channels } from "./channels.js";
import { ADMIN, ROLES } from "./format.js";
import { html } from "./html.js";
import { Invites } from "./invites.js";
import { useEvents, useLoaded } from "./live.js";
import { Log } from "./log.js";
import { Members } from "./members.js";
import { session } from "./session.js";
import { Settings } from "./settings.js";
import { Avatar, badge, whenLoaded } from "./ui.js";

/** @type {{name: string, title: string, view: Function, shown: (place: Place) => boolean}[]} */
const TABS = [
  { name: "members", title: "Members", view: Members, shown: () => true },
  { name: "bans", title: "Bans", view: Bans, shown: (place) => place.administers },
  { name: "invites", title: "Invites", view: Invites, shown: (place) => place.administers || place.may.create_invite },
  { name: "channels", title: "Channels", view: Channels, shown: () => true },
  { name: "log", title: "Audit log", view: Log, shown: (place) => place.administers },
  { name: "settings", title: "Settings", view: Settings, shown: (place) => place.may.moderate },
];

/** @param {{id: string, tab?: string, detail?: string}} props */
export function WorkspacePage({ id, tab, detail }) {
  const connected = useEvents(`/workspaces/${id}`);
  return whenLoaded(
    useLoaded(() => loadPlace(id), id),
    (place) => {
      const { name, icon_url, role } = place.workspace;
      const tabs = TABS.filter(({ shown }) => shown(place));
      const current = tabs.find(({ name }) => name === tab) ?? tabs[0];
      return html`<div class="bar">
        <${Avatar} name=${name} icon=${icon_url} square />
        <div class="what"><h1>${name}</h1><small>Your role: ${role ?? "platform admin"}</small></div>
        ${connected ? badge("Live") : badge("Connecting…", true)}
      </div>
      <nav class="tabs" aria-label="Workspace">
        ${tabs.map((one) => html`<a href="#/${id}/${one.name}" aria-current=${one === current ? "page" : null}>${one.title}</a>`)}
      </nav>
      <${current?.view} place=${place} detail=${detail} />`;
    },
  );
}

/** @param {string} id @returns {Promise<Place>} */
async function loadPlace(id) {
  const path = `/workspaces/${id}`;
  const [{ workspace }, [post = false, moderate = false, create_invite = false, create_channel = false]] =
    await Promise.all([
      get(path),
      may(["post", "moderate", "create_invite", "create_channel"].map((action) => [action, "workspace", id])),
    ]);
  const rank = session()?.platform_admin ? ROLES.length : ROLES.indexOf(workspace.role);
  return { workspace, path, rank, administers: rank >= ADMIN, may: { post, moderate, create_invite, create_channel } };
}
