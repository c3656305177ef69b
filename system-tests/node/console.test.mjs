// One journey through the console and the invite page. Each step goes on from the one before.
import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { after, afterEach, test } from "node:test";
import {
  answer,
  browser,
  button,
  complaints,
  pick,
  row,
  rowOf,
  sees,
  shoot,
  signedIn,
  tab,
  visit,
} from "./browser.mjs";
import { stack, user } from "./stack.mjs";

const run = randomUUID().slice(0, 8);
const MARKUP = "<img src=x onerror=alert(1)>";
const NAME = `<b>Club</b> ${run}`;
const PHONE = { viewport: { width: 360, height: 720 }, colorScheme: "dark" };
const [ALICE, BOB] = [`alice${run}`, `bob${run}`];
const BOBS_NAME = `Bob${run}`;
const alice = await signedIn(`${stack.gateway}/console`, ALICE);
let bob;
let link;

afterEach(() => assert.deepEqual(complaints.splice(0), []));
after(() => browser.close());

async function invite(fields) {
  await tab(alice, "Invites");
  await button(alice, "New invite").click();
  await answer(alice, "Create and copy link", fields);
  return alice.evaluate(() => navigator.clipboard.readText());
}

test("a newcomer creates a workspace by keyboard, and its name stays text", async () => {
  await sees(alice, "You are in no workspace yet");
  await button(alice, "New workspace").press("Enter");
  await alice.keyboard.type(NAME);
  await alice.keyboard.press("Enter");
  await alice.getByRole("heading", { name: NAME }).waitFor();
  await sees(alice, /^Live$/);
});

test("the settings and the icon are changed", async () => {
  await tab(alice, "Settings");
  await alice.getByLabel("Who can create channels").selectOption("admins");
  await button(alice, "Save").click();
  await sees(alice, "The settings are saved");
  await alice.getByLabel("Upload an icon").setInputFiles("local-stack/src/main/resources/demo-icon.png");
  await button(alice, "Remove icon").waitFor();
  await shoot(alice, "settings");
});

test("admins are told when others can see addresses, and hide them in one click", async () => {
  await alice.getByLabel("Who can see emails").selectOption("everyone");
  await button(alice, "Save").click();
  await tab(alice, "Members");
  await sees(alice, "guests too, can see everyone's e-mail address");
  await button(alice, "Hide addresses").click();
  await button(alice, "Hide addresses").waitFor({ state: "detached" });
});

test("an invite link signs its visitor in and joins, and the console shows them live", async () => {
  link = await invite({ "Number of uses": "5" });
  assert.match(link, /\/join\/[0-9a-f]{32}$/);
  await tab(alice, "Members");
  bob = await visit(link, PHONE);
  await bob.getByRole("heading", { name: NAME }).waitFor();
  await bob.locator("img.avatar").evaluate((icon) => icon.decode());
  await shoot(bob, "join");
  await button(bob, "Sign in and join").click();
  await pick(bob, BOB);
  await sees(bob, "You are in, as a member");
  await row(alice, BOBS_NAME).waitFor();
});

test("a member is offered only what they may do, and it fits a phone", async () => {
  const workspace = alice.url().match(/#\/(\w+)/)[1];
  assert.equal(
    await bob.getByRole("link", { name: "Go to the chat" }).getAttribute("href"),
    `https://app.example.com/${workspace}`,
  );
  await bob.goto(`${stack.gateway}/console/#/${workspace}`);
  await row(bob, `Alice${run}`).waitFor();
  assert.doesNotMatch(await row(bob, `Alice${run}`).textContent(), /@/);
  await row(bob, BOBS_NAME).waitFor();
  assert.deepEqual(await bob.getByRole("navigation").getByRole("link").allTextContents(), ["Members", "Channels"]);
  assert.equal(await bob.getByRole("list").getByRole("button").count(), 0);
  assert.ok(await bob.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
});

test("a role is changed, and a timeout imposed and ended", async () => {
  await button(alice, `Change role: ${BOBS_NAME}`).click();
  await answer(alice, "Change role", { Role: "Guest" });
  await sees(bob, "Your role: guest");
  await button(alice, `Time out: ${BOBS_NAME}`).click();
  await answer(alice, "Time out");
  await sees(bob, "timed out, 1 hour left");
  await sees(bob, "You are timed out until ");
  await button(alice, `End timeout: ${BOBS_NAME}`).click();
  await button(alice, `Time out: ${BOBS_NAME}`).waitFor();
});

test("a channel ban is imposed and lifted", async () => {
  await tab(alice, "Channels");
  await alice.getByRole("link", { name: "# general" }).click();
  await button(alice, `Ban from channel: ${BOBS_NAME}`).click();
  await answer(alice, "Ban", { Reason: "Off topic" });
  await button(row(alice, "Off topic"), `Lift ban: ${BOBS_NAME}`).click();
  await answer(alice, "Lift ban");
  await sees(alice, "Nobody is banned here");
});

test("a ban asks first, and then shuts the user out of the open page and of the invite", async () => {
  await tab(alice, "Members");
  await button(alice, `Ban: ${BOBS_NAME}`).click();
  await alice.keyboard.press("Escape");
  await button(alice, `Ban: ${BOBS_NAME}`).click();
  await shoot(alice, "ban-dialog");
  await answer(alice, "Ban", { Reason: MARKUP, Duration: "7 days" });
  await sees(bob, /You are banned from this workspace.* It ends on /);
  await bob.goto(link);
  await button(bob, `Join as ${BOBS_NAME}`).click();
  await sees(bob, "You are banned from this workspace, so you cannot join it. The ban ends on ");
  await shoot(bob, "banned");
});

test("the audit log tells of it in a sentence, filters and exports", async () => {
  await tab(alice, "Audit log");
  await row(alice, `Alice${run} banned ${BOBS_NAME} for 7 days.Reason: ${MARKUP}`).waitFor();
  await sees(alice, "from # general");
  await shoot(alice, "log");
  await alice.getByLabel("Show").selectOption("timeout_user");
  await row(alice, "banned").first().waitFor({ state: "detached" });
  await row(alice, `timed out ${BOBS_NAME} for 1 hour`).waitFor();
  const [download] = await Promise.all([alice.waitForEvent("download"), button(alice, "Export JSONL").click()]);
  assert.equal(JSON.parse(readFileSync(await download.path(), "utf8")).action, "timeout_user");
});

test("the ban is listed and lifted, and the user can come back", async () => {
  await tab(alice, "Bans");
  await button(row(alice, `7 days left${MARKUP}Banned by Alice${run}`), `Lift ban: ${BOBS_NAME}`).click();
  await answer(alice, "Lift ban");
  await sees(alice, "Nobody is banned here");
  await bob.reload();
  await button(bob, `Join as ${BOBS_NAME}`).click();
  await sees(bob, "You are in");
});

test("the invite page says when a link is for another address, or is revoked", async () => {
  const stranger = await visit(await invite({ "Only for this e-mail address": "someone@example.com" }));
  await button(stranger, "Sign in and join").click();
  await pick(stranger, `carol${run}`);
  await sees(stranger, "This invite is for another e-mail address");
  await sees(alice, "1 of 5 uses");
  await button(alice, "Revoke: Member invite for someone@example.com").click();
  await answer(alice, "Revoke");
  await stranger.reload();
  await sees(stranger, "This invite is no longer usable");
});

test("members are searched and paged, and many are banned at once", async () => {
  const backend = await user({ groups: ["platform-service"] });
  const members = Array.from({ length: 30 }, (_, i) => ({ user_id: `${run}-${i}`, display_name: `${MARKUP} ${i}` }));
  await backend.call(`/workspaces/${alice.url().match(/#\/(\w+)/)[1]}/members/add`, { members });
  await tab(alice, "Members");
  await alice.getByLabel("Search members").fill("<IMG");
  await rowOf(alice, `${MARKUP} 24`).getByRole("checkbox").check();
  await button(alice, "Next").press("Enter");
  await rowOf(alice, `${MARKUP} 29`).waitFor();
  assert.equal(await alice.locator(":focus").textContent(), "Next");
  await rowOf(alice, `${MARKUP} 29`).getByRole("checkbox").check();
  await button(alice, "Ban selected").click();
  await answer(alice, "Ban");
  await sees(alice, "Banned 2 members");
  await button(alice, `Remove: ${MARKUP} 28`).click();
  await answer(alice, "Remove");
  await rowOf(alice, `${MARKUP} 28`).waitFor({ state: "detached" });
});

test("a failure is shown, and can be tried again", async () => {
  await alice.route("**/bans/list", (route) => route.abort());
  await tab(alice, "Bans");
  await sees(alice, "The server cannot be reached");
  await alice.unrouteAll();
  await button(alice, "Try again")
    .dispatchEvent("click", {}, { timeout: 1000 })
    .catch(() => "A live refresh was quicker.");
  await rowOf(alice, `${MARKUP} 29`).waitFor();
});

test("a platform admin suspends a user and lifts it", async () => {
  const root = await signedIn(`${stack.gateway}/console/#/platform`, "root");
  await button(root, "Ban a user").click();
  await answer(root, "Ban", { "User id": BOB, Duration: "1 day" });
  await bob.goto(`${stack.gateway}/console/`);
  await sees(bob, "You are banned from this platform");
  await button(root, `Lift ban: ${BOBS_NAME}`).click();
  await answer(root, "Lift ban");
  await bob.reload();
  await row(bob, NAME).waitFor();
});

test("a list of bans is checked, imported and undone", async () => {
  await tab(alice, "Bans");
  await alice.getByRole("link", { name: "Import a list" }).click();
  const list = `User ID;Reason;Until\n${BOB};${MARKUP};3/4/2099\n5.39081E+17;Gerundet für Excel;\n`;
  const buffer = Buffer.from(list, "latin1");
  await alice.getByLabel("File").setInputFiles({ name: "bans.csv", mimeType: "text/csv", buffer });
  await button(alice, "Check the file").click();
  await sees(alice, "choose its encoding under “Character set”");
  await alice.getByLabel("Character set").selectOption("windows-1252");
  await button(alice, "Check the file").click();
  await sees(alice, "Choose the order of dates");
  await alice.getByLabel("Order of dates").selectOption("dmy");
  await button(alice, "Check the file").click();
  await alice.getByRole("region", { name: "Result of the check" }).getByRole("cell", { name: MARKUP }).waitFor();
  await alice.getByRole("cell", { name: /rounded by a spreadsheet/ }).waitFor();
  await shoot(alice, "import");
  await button(alice, "Ban 1 user").click();
  await answer(alice, "Import");
  await button(alice, "Undo: the import of 2 rows").click();
  await answer(alice, "Undo import");
  await sees(alice, "Lifted 1 ban");
  await button(alice, "Undo: the import of 2 rows").waitFor({ state: "detached" });
});

test("a user downloads their data, and a platform admin erases them", async () => {
  await bob.goto(`${stack.gateway}/console/#/me`);
  const [file] = await Promise.all([bob.waitForEvent("download"), button(bob, "Download your data").click()]);
  assert.equal(JSON.parse(readFileSync(await file.path(), "utf8")).profile.display_name, BOBS_NAME);

  const root = await signedIn(`${stack.gateway}/console/#/platform/users?query=${BOB}`, "root");
  await button(root, `Erase: ${BOBS_NAME}`).click();
  await answer(root, "Erase", { "Type their id": BOB });
  await rowOf(root, "Erased user").waitFor();
});
