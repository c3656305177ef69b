// A chat server in miniature. It keeps messages in memory, and asks Gatehouse about everything else.
//
//   GATEHOUSE_URL=http://127.0.0.1:8080 GATEHOUSE_TOKEN=$(./run token chat --role platform-service) \
//     node examples/chat-server.mjs
//
//   POST /workspaces/{wid}/channels/{cid}/messages  {"text": "Hello", "mentions": ["alice"]}
//   GET  the same path
//
// This example trusts the header X-User. A real server takes the user from its own session or token.
import { randomUUID } from "node:crypto";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";

const { GATEHOUSE_URL, GATEHOUSE_TOKEN, PORT = 3000 } = process.env;
const messages = [];

async function gatehouse(path, body) {
  const response = await fetch(GATEHOUSE_URL + path, {
    method: "POST",
    headers: { Authorization: `Bearer ${GATEHOUSE_TOKEN}`, "Content-Type": "application/json" },
    body: JSON.stringify(body),
  });
  if (!response.ok) throw new Error(`Gatehouse answered ${response.status}`);
  return response.json();
}

// 1. Ask before every post and read. Never cache the answer, or a ban would not hold at once.
function check(user, action, channel) {
  return gatehouse("/access/v1/evaluation", {
    subject: { type: "user", id: user },
    action: { name: action },
    resource: { type: "channel", id: channel },
  });
}

// 2. Leave hidden authors out of what a user reads.
async function read(user, channel) {
  const page = messages.filter((message) => message.channel === channel).slice(-50);
  const hidden = await gatehouse(`/channels/${channel}/hidden-users`, {
    viewer_id: user,
    author_ids: page.map((message) => message.author),
  });
  return page.filter((message) => !hidden.user_ids.includes(message.author));
}

// 3. Report each message, so that it counts as unread.
async function post(author, channel, { text, mentions }) {
  const message = { id: randomUUID(), channel, author, text };
  await gatehouse("/activity", {
    events: [{ type: "message.posted", channel_id: channel, message_id: message.id, author_id: author, mentions }],
  });
  messages.push(message);
  return message;
}

async function answer(request) {
  const [, channel] = request.url.match(/^\/workspaces\/\w+\/channels\/(\w+)\/messages$/) ?? [];
  const user = request.headers["x-user"];
  if (!channel || !user) return [400, { error: "Send X-User to /workspaces/{wid}/channels/{cid}/messages." }];

  const posting = request.method === "POST";
  const { decision, context } = await check(user, posting ? "post" : "read", channel);
  if (!decision) return [403, context];
  if (!posting) return [200, await read(user, channel)];

  const body = await json(request).catch(() => null);
  return typeof body?.text === "string"
    ? [200, await post(user, channel, body)]
    : [400, { error: "text is required." }];
}

const server = createServer(async (request, response) => {
  // If Gatehouse does not answer, refuse the request.
  const [status, body] = await answer(request).catch((error) => [503, { error: error.message }]);
  response.writeHead(status, { "Content-Type": "application/json" }).end(JSON.stringify(body));
});
server.listen(PORT, "127.0.0.1", () => console.log(`Listening on http://127.0.0.1:${server.address().port}`));
