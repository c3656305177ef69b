// A chat for one workspace. It keeps messages in memory, and asks Gatehouse about everything else.
// docs/integrating.md says how to start it, and explains the numbered steps.
//
// It believes the query parameter `user`. A real server takes the user from its own session.
import { randomUUID } from "node:crypto";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { Gatehouse, GatehouseError, paginate } from "@gatehouse/sdk";

const { GATEHOUSE_URL = "http://127.0.0.1:8080", GATEHOUSE_TOKEN, GATEHOUSE_WORKSPACE, PORT = 3000 } = process.env;
if (!GATEHOUSE_TOKEN || !GATEHOUSE_WORKSPACE) throw new Error("Set GATEHOUSE_TOKEN and GATEHOUSE_WORKSPACE.");

// 1. The token has the role platform-service, so it may ask about any user.
const gatehouse = new Gatehouse({ url: GATEHOUSE_URL, token: GATEHOUSE_TOKEN });
const { workspace } = await gatehouse.getWorkspace({ path: { wid: GATEHOUSE_WORKSPACE } });
const path = { wid: workspace.id };
const messages = [];
const browsers = new Set();

const refuse = (status, message) => Object.assign(new Error(message), { status });

// 2. A room is a channel. Gatehouse knows which ones a user is in, and what they have not read.
async function listRooms(user) {
  const { channels: counts } = await gatehouse.getUnread({ path, query: { user_id: user } });
  const unread = new Map(counts.map((count) => [count.channel_id, count.unread_count]));
  const page = (cursor) => gatehouse.listChannels({ path, body: { user_id: user, joined: true, cursor } });
  const rooms = [];
  for await (const { id, name } of paginate("channels", page)) rooms.push({ id, name, unread: unread.get(id) ?? 0 });
  return rooms;
}

// 3. Check before each read and post, and never cache the answer. A room may be named by its external_id too.
async function enter(user, action, room) {
  const { decision, context } = await gatehouse.check(user, action, { channel: room });
  if (!decision) throw refuse(403, `You may not ${action} here: ${context.reason}.`);
  const { channel } = await gatehouse.getChannel({ path: { cid: room } });
  if (channel.workspace_id !== workspace.id) throw refuse(404, "That room is in another workspace.");
  return channel.id;
}

// 4. Count the message as unread, and tell those who may read the room.
async function post(author, room, { text, mentions }) {
  if (typeof text !== "string" || !text.trim() || text.length > 2000)
    throw refuse(400, "text must be 1 to 2,000 characters.");
  const message = { id: randomUUID(), room, author, text };
  const posted = { type: "message.posted", channel_id: room, message_id: message.id, author_id: author, mentions };
  await gatehouse.reportActivity({ body: { events: [posted] } });
  messages.push(message);
  for await (const reader of gatehouse.whoMay("read", { channel: room })) {
    for (const browser of browsers) if (browser.user === reader) browser.refresh();
  }
  return message;
}

// 5. Leave out the authors who are hidden from this reader.
async function read(user, room) {
  const page = messages.filter((message) => message.room === room).slice(-50);
  if (page.length === 0) return page;
  const { user_ids: hidden } = await gatehouse.listHiddenAuthors({
    path: { cid: room },
    body: { viewer_id: user, author_ids: page.map((message) => message.author) },
  });
  await gatehouse.reportActivity({
    body: { events: [{ type: "channel.read", channel_id: room, user_id: user, message_id: page.at(-1).id }] },
  });
  return page.filter((message) => !hidden.includes(message.author));
}

// 6. The evidence is the server's own copy of the message, which the reporter cannot forge.
async function report(reporter, room, { message_id, category }) {
  const message = messages.find(({ id }) => id === message_id);
  if (message?.room !== room) throw refuse(404, "There is no such message in this room.");
  const about = { user_id: message.author, channel_id: room, message_id, evidence: message.text };
  await gatehouse.createReport({ path, body: { ...about, reporter_id: reporter, category } });
  return {};
}

// 7. An event says when to look again. The check decides who is cut off.
async function followEvents() {
  // A workspace's stream does not tell of platform bans. This example asks for them, where a real server would take webhooks.
  setInterval(() => browsers.forEach(recheck), 2000);
  for await (const event of gatehouse.events(workspace.id)) {
    // After `reset`, anyone's rights may have changed.
    const concerned = [...browsers].filter(({ user }) => event.type === "reset" || user === event.data.user_id);
    await Promise.all(concerned.map(recheck));
    for (const browser of browsers) browser.refresh();
  }
}

async function recheck(browser) {
  const answer = await gatehouse.check(browser.user, "read", { workspace: workspace.id }).catch(() => null);
  if (!answer?.decision) browser.cutOff(answer?.context.reason);
}

// The page is only told to fetch again, so all that it shows has passed the checks above.
async function connect(user, response) {
  const browser = {
    user,
    refresh: () => response.write("data: refresh\n\n"),
    // Without a reason, Gatehouse did not answer, and the page connects again.
    cutOff: (reason) => browsers.delete(browser) && response.end(reason ? `event: out\ndata: ${reason}\n\n` : ""),
  };
  response.writeHead(200, { "Content-Type": "text/event-stream" }).on("close", () => browsers.delete(browser));
  browsers.add(browser);
  await recheck(browser);
  if (browsers.has(browser)) browser.refresh();
}

async function answer(request, pathname, user) {
  if (pathname === "/rooms") return listRooms(user);
  const [, name, what] = pathname.match(/^\/rooms\/([^/]+)\/(messages|reports)$/) ?? [];
  if (!name) throw refuse(404, "There is no such route.");
  const room = decodeURIComponent(name);
  if (request.method === "GET" && what === "messages") return read(user, await enter(user, "read", room));
  const body = (await json(request).catch(() => null)) ?? {};
  if (what === "reports") return report(user, await enter(user, "read", room), body);
  return post(user, await enter(user, "post", room), body);
}

const FILES = { "/": ["index.html", "text/html"], "/page.js": ["page.js", "text/javascript"] };

const server = createServer(async (request, response) => {
  const send = (status, body, type = "application/json") =>
    response.writeHead(status, { "Content-Type": `${type}; charset=utf-8` }).end(body);
  try {
    const { pathname, searchParams } = new URL(request.url, "http://chat");
    const [file, type] = FILES[pathname] ?? [];
    if (file) return send(200, await readFile(new URL(file, import.meta.url)), type);
    const user = searchParams.get("user");
    if (!user) throw refuse(400, "Add ?user=<your id> to the address.");
    if (pathname === "/live") return await connect(user, response);
    send(200, JSON.stringify(await answer(request, pathname, user)));
  } catch (error) {
    // If Gatehouse does not answer, the request is refused. Its other refusals, such as of bad mentions, are passed on.
    const status = error instanceof GatehouseError && error.temporary ? 503 : (error.status ?? 400);
    send(status, JSON.stringify({ error: error.message }));
  }
});
server.listen(PORT, "127.0.0.1", () => console.log(`Open http://127.0.0.1:${server.address().port}`));
await followEvents();
