// The hand-written layer, against a scripted server. Run `npm run build` first.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { Webhook } from "standardwebhooks";
import { Gatehouse, GatehouseError, paginate, verifyWebhook, WebhookVerificationError } from "../dist/index.js";

const JSON_TYPE = { "Content-Type": "application/json" };
const ok = (body) => (response) => response.writeHead(200, JSON_TYPE).end(JSON.stringify(body));
const refuse = (status, reason, headers) => (response) =>
  response.writeHead(status, { ...JSON_TYPE, ...headers }).end(JSON.stringify({ error: { reason, message: "No." } }));
const drop = (response) => response.destroy();
const dropHalfway = (response) => response.writeHead(200, JSON_TYPE).write("{", () => response.destroy());
const hang = () => {};
const frames = (body) => (response) => response.writeHead(200, { "Content-Type": "text/event-stream" }).end(body);
const BAN = { path: { wid: "W" }, body: { user_id: "bob" } };

async function scripted(context, answers, settings = {}) {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push({ url: request.url, headers: request.headers, body: await text(request), at: performance.now() });
    answers.shift()(response);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  context.after(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}/`;
  return { requests, gatehouse: new Gatehouse({ url, token: () => `token-${requests.length}`, ...settings }) };
}

test("a create is repeated with one key and a current token, after the pause that was asked for", async (context) => {
  const answers = [refuse(503, "unavailable", { "Retry-After": "1" }), drop, dropHalfway, ok({ ban: 1 }), ok({})];
  const { gatehouse, requests } = await scripted(context, answers);

  assert.deepEqual(await gatehouse.createBan(BAN), { ban: 1 });
  await gatehouse.createBan(BAN);

  const keys = requests.map(({ headers }) => headers["idempotency-key"]);
  assert.deepEqual(
    keys.map((key) => key === keys[0]),
    [true, true, true, true, false],
  );
  assert.deepEqual([requests[3].url, requests[3].body], ["/workspaces/W/bans/create", '{"user_id":"bob"}']);
  assert.equal(requests[3].headers.authorization, "Bearer token-3");
  assert.ok(requests[1].at - requests[0].at >= 1000);
});

test("the caller's own key is kept", async (context) => {
  const { gatehouse, requests } = await scripted(context, [ok({})]);
  await gatehouse.createBan({ ...BAN, headers: { "Idempotency-Key": "mine" } });
  assert.equal(requests[0].headers["idempotency-key"], "mine");
});

test("a change that takes no key is repeated only after a 429", async (context) => {
  const { gatehouse, requests } = await scripted(context, [refuse(429, "rate_limited"), refuse(503, "unavailable")]);
  await assert.rejects(gatehouse.removeBan(BAN), { status: 503, reason: "unavailable", temporary: true });
  assert.equal(requests.length, 2);
});

test("every kind of failure is a GatehouseError", async (context) => {
  const platform = (response) => response.writeHead(403).end('{"error":"X","reason":"platform_banned","until":"T"}');
  const proxy = (response) => response.writeHead(502).end("<html>");
  const { gatehouse } = await scripted(context, [refuse(403, "banned"), platform, proxy, hang], { retries: 0 });

  await assert.rejects(gatehouse.createBan(BAN), { status: 403, reason: "banned", message: "No." });
  await assert.rejects(gatehouse.listPlatformBans(), { reason: "platform_banned", until: "T" });
  await assert.rejects(gatehouse.getMe(), { status: 502, reason: "unavailable" });
  const impatient = await scripted(context, [hang], { retries: 0, timeoutMs: 50 });
  await assert.rejects(impatient.gatehouse.getMe(), (error) => error instanceof GatehouseError && error.status === 0);
  await assert.rejects(gatehouse.getMe({ signal: AbortSignal.timeout(50) }), { name: "TimeoutError" });
});

test("an import sends the file and its options, and is told of its columns", async (context) => {
  const columns = [{ heading: "Status", taken_for: "unknown" }];
  const refusal = (response) => response.writeHead(400, JSON_TYPE).end(JSON.stringify({ error: { columns } }));
  const { gatehouse, requests } = await scripted(context, [refusal]);
  const list = "ID,Grund,Bis,Status\n1,Müll,,Banned\n";
  const query = { reason_column: "Grund", end_column: "Bis", ignore_columns: "5,6" };

  await assert.rejects(gatehouse.importBans({ path: { wid: "W" }, query, body: new Blob([list]) }), { columns });

  assert.equal(requests[0].body, list);
  assert.deepEqual(Object.fromEntries(new URL(requests[0].url, "http://test").searchParams), query);
});

test("paging goes on past an empty page, and notices a cursor that is not passed on", async (context) => {
  const found = (next_token, ...ids) => ok({ page: { next_token }, results: ids.map((id) => ({ id })) });
  const { gatehouse, requests } = await scripted(context, [found("a", "ann"), found("b"), found("", "bob")]);
  const users = [];

  for await (const user of gatehouse.whoMay("read", { channel: "42" })) users.push(user);

  assert.deepEqual(users, ["ann", "bob"]);
  assert.deepEqual(
    requests.map(({ body }) => JSON.parse(body).page.token),
    ["", "a", "b"],
  );
  const stuck = paginate("bans", async () => ({ bans: [1], next_cursor: "same" }));
  await stuck.next();
  await assert.rejects(stuck.next(), /Pass the cursor on/);
});

test("a stream reconnects until it is refused for good", async (context) => {
  const connection = (id) => frames(`: open\n\nevent: reset\ndata: {}\n\nevent: e\ndata: {"type":"${id}"}\n\n`);
  const answers = [connection("é"), drop, refuse(503, "unavailable"), connection("b"), refuse(403, "banned")];
  const { gatehouse, requests } = await scripted(context, answers);
  const types = [];

  await assert.rejects(
    async () => {
      for await (const event of gatehouse.events("W")) types.push(event.type);
    },
    { reason: "banned" },
  );

  assert.deepEqual(types, ["reset", "é", "reset", "b"]);
  assert.ok(requests.every(({ headers }) => headers["last-event-id"]));
});

test("a stream outlasts a failure to get a token", async (context) => {
  let calls = 0;
  const token = async () => (calls++ === 0 ? Promise.reject(new Error("The provider is down.")) : "token");
  const { gatehouse } = await scripted(context, [frames("event: reset\ndata: {}\n\n")], { token });
  const events = gatehouse.events("W");

  assert.deepEqual((await events.next()).value, { type: "reset" });
  await events.return();
});

test("a stream ends when its signal is aborted", async (context) => {
  const { gatehouse } = await scripted(context, [(response) => response.write("event: reset\ndata: {}\n\n")]);
  const stop = new AbortController();
  const events = gatehouse.events("W", stop);

  assert.deepEqual((await events.next()).value, { type: "reset" });
  const waiting = events.next();
  stop.abort();
  assert.equal((await waiting).done, true);
});

test("a webhook is taken only as it was signed", () => {
  const secret = `whsec_${"A".repeat(32)}`;
  const body = '{"type":"gatehouse.ban.created"}';
  const signedAt = (time) => ({
    "webhook-id": "1",
    "webhook-timestamp": String(Math.floor(time / 1000)),
    "webhook-signature": new Webhook(secret).sign("1", new Date(time), body),
  });

  assert.equal(
    verifyWebhook(secret, Buffer.from(body), new Headers(signedAt(Date.now()))).type,
    "gatehouse.ban.created",
  );
  assert.throws(() => verifyWebhook(secret, `${body} `, signedAt(Date.now())), WebhookVerificationError);
  assert.throws(() => verifyWebhook(secret, body, signedAt(Date.now() - 600_000)), WebhookVerificationError);
  assert.throws(() => verifyWebhook(secret, body, {}), WebhookVerificationError);
  assert.throws(() => verifyWebhook(secret, JSON.parse(body), signedAt(Date.now())), /raw body/);
});

test("a mistake in plain JavaScript is named, and is not sent", async (context) => {
  const { gatehouse, requests } = await scripted(context, []);

  await assert.rejects(gatehouse.createBan({ ...BAN, path: { id: "W" } }), /path\.wid is missing/);
  assert.throws(() => gatehouse.check("bob", "post", "room-42"), /Pass \{ channel: id \}/);
  assert.throws(() => gatehouse.check("bob", "post", { workspace: "W", channel: undefined }), /has no channel/);
  await assert.rejects(paginate("users", async () => ({ members: [] })).next(), /no list "users", only: members/);
  assert.deepEqual(requests, []);
});
