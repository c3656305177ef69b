import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { io } from "socket.io-client";
import { stack, team, user } from "./stack.mjs";

const next = (socket, event) => new Promise((resolve) => socket.once(event, resolve));
const ok = { ok: true };

for (const [name, transport] of [
  ["default options", {}],
  ["WebSocket only", { transports: ["websocket"] }],
  ["polling only", { transports: ["polling"] }],
]) {
  describe(name, { timeout: 120_000 }, () => {
    function open(context, options, replica = 0) {
      const socket = io(stack.gateways.at(-replica), { forceNew: true, ...transport, ...options });
      socket.heard = [];
      socket.onAny((event, payload) => socket.heard.push([event, payload.user_id]));
      context.after(() => socket.close());
      return socket;
    }

    async function inRoom(context, who, chat, replica) {
      const socket = open(context, { auth: { token: who.token } }, replica);
      assert.deepEqual(await socket.emitWithAck("room:join", { chat_id: chat }), ok);
      return socket;
    }

    test("a ban reaches the room on every replica, and its target is put out", async (context) => {
      const { alice, bob, chat } = await team();
      const [watcher, target] = [await inRoom(context, alice, chat, 0), await inRoom(context, bob, chat, 1)];
      const heard = Promise.all([next(watcher, "user:banned"), next(target, "user:banned")]);

      await alice.call(`/v1/portal/chats/${chat}/ban`, { user_id: bob.id });

      const payload = { chat_id: chat, user_id: bob.id };
      assert.deepEqual(await heard, [payload, payload]);
      assert.equal((await target.emitWithAck("room:join", { chat_id: chat })).error.reason, "banned");
      const lifted = next(watcher, "user:unbanned");
      await alice.call(`/v1/portal/chats/${chat}/unban`, { user_id: bob.id });
      assert.deepEqual(await lifted, payload);
      assert.equal(watcher.io.engine.transport.name, name === "polling only" ? "polling" : "websocket");
    });

    test("a kick puts out a member or a mere listener, who then hears nothing", async (context) => {
      const { alice, bob, carol, chat } = await team();
      const owner = await inRoom(context, alice, chat, 0);
      const [member, listener] = [await inRoom(context, bob, chat, 1), await inRoom(context, carol, chat, 1)];
      const refused = await member.emitWithAck("room:kick", { chat_id: chat, user_id: carol.id });
      assert.equal(refused.error.reason, "insufficient_role");

      for (const [who, socket] of [
        [bob, member],
        [carol, listener],
      ]) {
        const kicked = Promise.all([next(socket, "room:kicked"), next(listener, "room:kicked")]);
        assert.deepEqual(await owner.emitWithAck("room:kick", { chat_id: chat, user_id: who.id }), ok);
        await kicked;
      }

      assert.deepEqual(member.heard, [["room:kicked", bob.id]]);
      assert.equal((await alice.call(`/channels/${chat}/members/list`, {})).members.length, 1);
    });

    test("a kick with a ban does both", async (context) => {
      const { alice, bob, chat } = await team();
      const owner = await inRoom(context, alice, chat, 0);
      const misnamed = await owner.emitWithAck("room:kick", {
        chat_id: chat,
        user_id: bob.id,
        ban: true,
        duration_minutes: 10,
      });
      assert.match(misnamed.error.message, /^duration_minutes/);
      const heard = Promise.all([next(owner, "user:banned"), next(owner, "room:kicked")]);

      const kick = { chat_id: chat, user_id: bob.id, ban: true, duration: 60, reason: "spam" };
      assert.deepEqual(await owner.emitWithAck("room:kick", kick), ok);

      await heard;
      assert.equal((await alice.call(`/channels/${chat}/bans/list`, {})).bans[0].reason, "spam");
    });

    test("workspace and platform bans put their targets out too", async (context) => {
      const { alice, bob, carol, root, path, chat } = await team();
      const [first, second] = [await inRoom(context, bob, chat, 1), await inRoom(context, carol, chat, 1)];
      const told = Promise.all([next(first, "user:banned"), next(second, "user:banned")]);
      await alice.call(`${path}/bans/create`, { user_id: bob.id });
      await told;

      const gone = next(second, "disconnect");
      await root.call(`/v1/admin/users/${carol.id}/ban`, { reason: "spam" });

      assert.equal(await gone, "io server disconnect");
      assert.deepEqual(first.heard, [["user:banned", bob.id]]);
      assert.deepEqual(second.heard.at(-1), ["user:banned", carol.id]);
      const again = open(context, { auth: { token: carol.token } });
      assert.equal((await next(again, "connect_error")).data.reason, "platform_banned");
    });

    test("someone removed from the workspace is told that they are out of the room", async (context) => {
      const { alice, bob, path, chat } = await team();
      const kicked = next(await inRoom(context, bob, chat), "room:kicked");

      await alice.call(`${path}/members/remove`, { user_id: bob.id });

      assert.deepEqual(await kicked, { chat_id: chat, user_id: bob.id });
    });

    test("leaving ends the events, and bad commands are told why", async (context) => {
      const { alice, bob, carol, chat } = await team();
      const { members } = await bob.call(`/channels/${chat}/members/list`, {});
      const [watcher, leaver] = [await inRoom(context, alice, chat), await inRoom(context, bob, members[0].channel_id)];
      assert.deepEqual(await leaver.emitWithAck("room:leave", { chat_id: chat }), ok);

      const heard = next(watcher, "user:banned");
      await alice.call(`/v1/portal/chats/${chat}/ban`, { user_id: carol.id });
      await heard;

      assert.equal((await leaver.emitWithAck("room:join", {})).error.message, "chat_id is required.");
      assert.equal((await leaver.emitWithAck("room:join", { chat_id: "none" })).error.reason, "channel_not_found");
      assert.equal((await leaver.emitWithAck("dance", {})).ok, false);
      assert.deepEqual(leaver.heard, []);
    });

    test("the cookie counts only from our own origin, and a token only until it expires", async (context) => {
      const Cookie = `psession=${(await user()).token}`;
      await next(open(context, { extraHeaders: { Cookie, Origin: stack.gateway } }), "connect");
      const foreign = open(context, { extraHeaders: { Cookie, Origin: "https://example.com" } });
      assert.equal((await next(foreign, "connect_error")).data.reason, "missing_token");
      const forged = open(context, { auth: { token: "nonsense" } });
      assert.equal((await next(forged, "connect_error")).data.reason, "invalid_token");

      const brief = await user({ exp: Math.floor(Date.now() / 1000) + 6 });
      assert.equal(await next(open(context, { auth: { token: brief.token } }), "disconnect"), "io server disconnect");
    });
  });
}

test("a client that connects during an outage keeps trying, and gets in after it", {
  timeout: 120_000,
}, async (context) => {
  const { token } = await user();
  const signal = (name) => {
    for (const { pid } of stack.processes.filter((each) => each.name === "workspace-service")) process.kill(pid, name);
  };
  signal("SIGSTOP");
  context.after(() => signal("SIGCONT"));
  const socket = io(stack.gateway, { forceNew: true, auth: { token } });
  context.after(() => socket.close());

  const outcome = await Promise.race([
    next(socket.io, "reconnect_attempt").then(() => "tries again"),
    next(socket, "connect_error").then((error) => `gives up: ${error.message}`),
  ]);
  signal("SIGCONT");

  assert.equal(outcome, "tries again");
  await next(socket, "connect");
});
