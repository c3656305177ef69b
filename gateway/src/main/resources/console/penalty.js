/** @import { Penalty } from "./types" */
import { exactly, label } from "./format.js";
import { html } from "./html.js";
import { badge } from "./ui.js";

/** Says what a sanction or a warning is, where it applies and until when. @param {Penalty} penalty */
export function penaltySummary({
  kind,
  scope,
  workspace_name = "this workspace",
  category,
  automated,
  active,
  expires_at,
}) {
  const place = { platform: "the platform", workspace: workspace_name, channel: `a channel of ${workspace_name}` }[
    scope
  ];
  const end = expires_at ? `until ${exactly(expires_at)}` : "permanent";
  return html`<strong>${label(kind)} ${kind === "ban" ? "from" : "in"} <bdi>${place}</bdi></strong>${active ? `, ${end}` : badge("ended")}
    ${category && badge(label(category))}${automated && badge("decided by a program")}`;
}
