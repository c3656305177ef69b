// The README's journey. SdkIT compiles and runs it in an empty project that has only the packed SDK.
import { Gatehouse, GatehouseError, type GatehouseEvent, paginate } from "@gatehouse/sdk";

declare const process: { argv: [string, string, string, string, string, string] };
const [, , url, ...tokens] = process.argv;
const [alice, bob, chat] = tokens.map((token) => new Gatehouse({ url, token })) as [Gatehouse, Gatehouse, Gatehouse];
const bobId = (await bob.getMe()).user.user_id;

const { workspace } = await alice.createWorkspace({ body: { name: `Rowing Club ${bobId}` } });
const path = { wid: workspace.id };
const { invite } = await alice.createInvite({ path, body: { max_uses: 5 } });
// This compiles only if a new invite's code and every setting are always there.
const code: string = invite.code;
const level: string = workspace.parsed_settings.who_can_create_invites;
console.log("joined as", (await bob.acceptInvite({ path: { code } })).workspace.role, "with invites for", level);

const readers = [];
for await (const user of chat.whoMay("read", { workspace: workspace.id })) readers.push(user);
console.log("readers", readers.length);

for await (const event of chat.events(workspace.id)) {
  if (event.type === "reset") {
    await alice.createBan({ path, body: { user_id: bobId, reason: "Posting adverts" } });
  } else if (isBanOf(bobId, event)) {
    console.log("event", event.type);
    break;
  }
}

for (const refused of [() => bob.getWorkspace({ path }), () => bob.acceptInvite({ path: { code } })]) {
  await refused().catch(
    (error) => error instanceof GatehouseError && console.log("refused", error.status, error.reason),
  );
}
console.log("check", (await chat.check(bobId, "post", { workspace: workspace.id })).context?.reason);
const { evaluations } = await chat.evaluateMany({
  body: {
    action: { name: "read" },
    resource: { type: "workspace", id: workspace.id },
    evaluations: readers.map((id) => ({ subject: { type: "user", id } })),
  },
});
console.log("batch", evaluations?.map(({ decision }) => decision).join(" "));

await alice.createBan({ path, body: { user_id: "stranger", allow_non_member: true, reason: "Known spammer" } });
for await (const ban of paginate("bans", (cursor) => alice.listBans({ path, body: { cursor, limit: 1 } }))) {
  console.log("ban", ban.reason);
}
const { entries } = await alice.listAuditLog({ path, body: { target_id: bobId } });
console.log("log", entries[0]?.action, entries[0]?.actor_display_name, entries[0]?.target_display_name);
const file = await alice.exportAuditLog({ path, query: { format: "csv" } });
console.log("export", (await file.text()).includes("Posting adverts"));

function isBanOf(user: string, event: GatehouseEvent): boolean {
  return event.type === "gatehouse.ban.created" && event.data.user_id === user && event.data.scope === "workspace";
}
