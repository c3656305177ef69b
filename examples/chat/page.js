const user = new URLSearchParams(location.search).get("user");
const byId = (id) => document.getElementById(id);
const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
const say = (text) => byId("status").replaceChildren(text);
const complain = (error) => say(error.message);
let room;
let refreshing = Promise.resolve();
let queued = false;

async function call(path, body) {
  const response = await fetch(`${path}${location.search}`, body && { method: "POST", body: JSON.stringify(body) });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

// One refresh runs at a time, and at most one waits.
function refresh() {
  if (queued) return;
  queued = true;
  refreshing = refreshing.then(show).catch(complain);
}

async function show() {
  queued = false;
  const rooms = await call("/rooms");
  if (!rooms.some(({ id }) => id === room)) room = rooms[0]?.id;
  byId("rooms").replaceChildren(...rooms.map(roomButton));
  byId("messages").replaceChildren(...(room ? await call(`/rooms/${room}/messages`) : []).map(messageRow));
}

// The open room shows no count, because fetching its messages marks them as read.
function roomButton({ id, name, unread }) {
  const onclick = () => {
    room = id;
    refresh();
  };
  const textContent = unread && id !== room ? `${name} (${unread})` : name;
  return element("button", { textContent, ariaCurrent: id === room, onclick });
}

function messageRow({ id, author, text }) {
  const row = element("li");
  row.append(element("b", { textContent: author }), element("span", { textContent: text }));
  if (author !== user) {
    const onclick = () =>
      call(`/rooms/${room}/reports`, { message_id: id, category: "other" }).then(
        () => say("Reported to the moderators."),
        complain,
      );
    row.append(element("button", { textContent: "Report", onclick }));
  }
  return row;
}

byId("composer").onsubmit = (event) => {
  event.preventDefault();
  say("");
  call(`/rooms/${room}/messages`, { text: event.target.text.value }).then(() => event.target.reset(), complain);
};

if (user) {
  byId("sign-in").hidden = true;
  byId("chat").hidden = false;
  const live = new EventSource(`/live${location.search}`);
  live.onmessage = refresh;
  live.addEventListener("out", ({ data }) => {
    live.close();
    byId("chat").hidden = true;
    refreshing.then(() => say(`You cannot use this chat: ${data}.`));
  });
}
