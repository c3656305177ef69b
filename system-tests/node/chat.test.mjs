// The example chat, in two browsers beside the console. Each step goes on from the one before.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { after, afterEach, test } from "node:test";
import {
  accessibilityProblems,
  answer,
  browser,
  button,
  complaints,
  row,
  sees,
  shoot,
  signedIn,
  visit,
} from "./browser.mjs";
import { stack, team, user } from "./stack.mjs";

const MARKUP = "<img src=x onerror=alert(1)>";
const { alice, bob, carol, root, path } = await team();
const workspace = path.split("/").at(-1);
const service = await user({ groups: ["platform-service"] });
const server = spawn(process.execPath, ["examples/chat/server.js"], {
  env: {
    GATEHOUSE_URL: stack.gateways.at(-1),
    GATEHOUSE_TOKEN: service.token,
    GATEHOUSE_WORKSPACE: workspace,
    PORT: 0,
  },
  stdio: ["ignore", "pipe", "inherit"],
});
process.on("exit", () => server.kill());
const [address] = String(await once(server.stdout, "data")).match(/http:\S+/);
const [alicePage, bobPage] = await Promise.all([alice, bob].map(({ id }) => visit(`${address}/?user=${id}`)));

afterEach(() => assert.deepEqual(complaints.splice(0), []));
after(() => {
  server.kill();
  return browser.close();
});

const messages = (who, room, body) =>
  fetch(`${address}/rooms/${room}/messages?user=${who.id}`, {
    method: body ? "POST" : "GET",
    body: JSON.stringify(body),
  });

async function say(page, room, text) {
  await button(page, room).click();
  await page.getByLabel("Message", { exact: true }).fill(text);
  await button(page, "Send").click();
  await row(page, text).waitFor();
}

test("two browsers talk, and text stays text", async () => {
  await say(alicePage, "general", "Welcome");
  await row(bobPage, "Welcome").waitFor();
  await say(bobPage, "general", MARKUP);
  await row(alicePage, MARKUP).waitFor();
});

test("a room shows its unread count until it is opened", async () => {
  await say(bobPage, "chat", "Buy my oars");
  await button(alicePage, "chat (1)").click();
  await row(alicePage, "Buy my oars").waitFor();
  await button(alicePage, "general").click();
  await row(alicePage, "Welcome").waitFor();
  await button(alicePage, "chat").waitFor();
  assert.deepEqual(await accessibilityProblems(alicePage), []);
  await shoot(alicePage, "example-chat");
});

test("a reported message reaches the moderators with the server's evidence", async () => {
  await button(row(alicePage, MARKUP), "Report").click();
  await sees(alicePage, "Reported to the moderators");

  const { cases } = await root.call(`${path}/cases/list`, {});
  const { reports } = await root.call(`${path}/cases/get`, { case_id: cases[0].id });
  assert.deepEqual(
    reports.map((report) => [report.reporter_id, report.evidence, report.evidence_source]),
    [[String(alice.id), MARKUP, "chat_server"]],
  );
});

test("a room's own id is served, and bad mentions and another workspace's room are refused", async () => {
  const room = `room-${bob.id}`;
  const other = await team();
  await root.call(`${path}/channels/create`, { name: "own id", external_id: room, owner_id: carol.id });

  assert.equal((await messages(carol, room, { text: "Hello", mentions: [alice.id] })).status, 200);
  const bad = await messages(carol, room, { text: "Hello again", mentions: "alice" });
  assert.equal(bad.status, 400);
  assert.match((await bad.json()).error, /mentions/);
  assert.equal((await (await messages(carol, room)).json()).length, 1);
  assert.equal((await messages(other.alice, other.chat)).status, 404);

  await alice.call(`${path}/blocks/create`, { user_id: carol.id });
  assert.deepEqual(await (await messages(alice, room)).json(), []);
});

test("a ban in the console cuts one browser off, and hides its messages from the other", async () => {
  const moderator = await signedIn(`${stack.gateway}/console/#/${workspace}/people/${bob.id}`, String(alice.id));
  await button(moderator, `Ban: ${bob.id}`).click();
  await moderator.getByLabel("Hide their messages").check();
  await answer(moderator, "Ban");

  assert.equal(
    (await messages(bob, (await alice.call(`${path}/channels/list`, {})).channels[0].id, { text: "Half price" }))
      .status,
    403,
  );
  await sees(bobPage, "You cannot use this chat: banned");
  await row(alicePage, MARKUP).waitFor({ state: "detached" });
  await row(alicePage, "Welcome").waitFor();
});

test("a platform ban cuts a browser off too", async () => {
  await root.call(`/v1/admin/users/${alice.id}/ban`, { reason: "spam" });
  await sees(alicePage, "You cannot use this chat: platform_banned");
});
