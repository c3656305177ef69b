// A moderator's jobs in the console, each with its number of clicks. Typing is not counted.
import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { after, afterEach, test } from "node:test";
import {
  accessibilityProblems,
  answer,
  browser,
  button,
  clicksIn,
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
const OWNER = `olga${run}`;
const RAIDERS = 40;
const STACKED = `Z${"\u0301\u0316".repeat(45)}algo`;

const owner = await user({ sub: OWNER });
const { workspace } = await owner.call("/workspaces/create", { name: `Choir ${run}` });
const path = `/workspaces/${workspace.id}`;
const home = `${stack.gateway}/console/#/${workspace.id}`;
const { invite: flyer } = await owner.call(`${path}/invites/create`, { label: "Flyer" });
const { invite: leaked } = await owner.call(`${path}/invites/create`, { label: "Leaked" });
const maria = await join(flyer, "Maria Keller");
const leaver = await join(flyer, "Lee Leaver");
const nina = await join(flyer, "Nina");
await join(flyer, STACKED);
await Promise.all(Array.from({ length: RAIDERS }, (_, i) => join(leaked, `Raider ${i}`)));
await join(leaked, "Innocent");
await maria.call(`${path}/members/update-profile`, { display_name_override: "Mia" });
await leaver.call(`${path}/leave`, {});
const page = await signedIn(home, OWNER);

afterEach(() => assert.deepEqual(complaints.splice(0), []));
after(() => browser.close());

async function join(invite, name) {
  const person = await user({ name });
  await person.call(`/invites/${invite.code}/accept`, {});
  return person;
}

const link = (name, scope = page) => scope.getByRole("link", { name, exact: true }).first().click();
const bans = async (filters = {}) => (await owner.call(`${path}/bans/list`, { limit: 200, ...filters })).bans;
const takes = async (clicks, steps, where = page) => assert.equal(await clicksIn(where, steps), clicks);

test("a person is found by surname, and their page is one click away", async () => {
  await page.getByLabel("Search members").fill("keller");
  await page.waitForURL(/query=keller/);
  await page.reload();
  await row(page, "Mia").waitFor();
  assert.equal(await page.getByLabel("Search members").inputValue(), "keller");
  assert.equal(await page.getByRole("listitem").count(), 1);
  await takes(1, () => link("Mia"));
  await sees(page, `Member invite “Flyer”, made by Olga${run}`);
  assert.match(await page.locator("dl").textContent(), /Account nameMaria Keller/);
  await row(page, "# general").waitFor();
  await page.waitForFunction((title) => document.title === title, `Mia · ${workspace.name} · Gatehouse`);
  await button(page, "Copy: id").click();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), String(maria.id));
});

test("a raid is undone in five clicks, and the innocent stays", async () => {
  await takes(5, async () => {
    await tab(page, "Invites");
    await link("Member invite “Leaked”");
    await page.getByLabel("Include Innocent").uncheck();
    await shoot(page, "raid");
    await button(page, "Revoke and ban").click();
    await sees(page, `Revoke the invite, and ban ${RAIDERS} users?`);
    await answer(page, "Revoke and ban", { Reason: "Raid" });
  });
  assert.equal((await bans()).length, RAIDERS);
  assert.deepEqual(await bans({ query: "Innocent" }), []);
});

test("the URL holds a list's page", async () => {
  await tab(page, "Bans");
  await button(page, "Next").click();
  await page.waitForURL(/page=/);
  await page.reload();
  await sees(page, "Page 2");
  await page.waitForFunction((rest) => document.querySelectorAll(".rows > li").length === rest, RAIDERS - 25);
  await tab(page, "Members");
});

test("many bans are lifted, with their memberships, in five clicks", async () => {
  await takes(5, async () => {
    await tab(page, "Bans");
    await page.getByLabel("Search bans").fill("raider 1");
    // The click may come before the search has reached the URL.
    await button(page, "Select all that match").click();
    await button(page, "Lift selected").click();
    await sees(page.getByRole("dialog"), "Raider 12");
    await page.getByLabel("Restore membership").check();
    await answer(page, "Lift ban");
  });
  await sees(page, "Lifted 11 bans, and restored 11 members");
  await sees(page, "No ban matches");
  await page.locator("main:focus").waitFor();
});

test("members are filtered by invite and status, and all banned, in eight clicks", async () => {
  const { invite } = await owner.call(`${path}/invites/create`, {});
  await Promise.all([1, 2, 3].map((i) => join(invite, `Spammer ${i}`)));
  await takes(8, async () => {
    await tab(page, "Members");
    await page.getByLabel("Invite").selectOption(invite.id);
    await page.getByLabel("Status").selectOption("active");
    await page.waitForURL(/status=active/);
    await page.waitForFunction(() => document.querySelectorAll(".rows > li").length === 3);
    await button(page, "Select all that match").click();
    await button(page, "Ban selected").click();
    await answer(page, "Ban");
  });
  await sees(page, "Banned 3 members");
});

test("someone who has left is banned from their page in two clicks", async () => {
  await page.goto(`${home}/members?status=former&order=newest`);
  await link("Lee Leaver");
  await sees(page, "Active sanctions");
  await takes(2, async () => {
    await button(page, "Ban: Lee Leaver").click();
    await answer(page, "Ban", { Reason: "Spam" });
  });
  await row(page, `Olga${run} banned Lee Leaver.`).waitFor();
});

test("a ban gets any length and another reason in four clicks, and the log says what changed", async () => {
  await takes(4, async () => {
    await button(page, "Change ban: Lee Leaver").click();
    await answer(page, "Save", { Reason: "Adverts", Duration: "Another length…", Amount: "12" });
  });
  await row(page, "12 days left").waitFor();
  await sees(page, "reason from “Spam” to “Adverts”");
  await shoot(page, "person");
});

test("an unknown id gets a warning first, so its ban takes four clicks", async () => {
  await takes(4, async () => {
    await tab(page, "Bans");
    await button(page, "Ban by id").click();
    await page.getByLabel("User id").fill(" nobody ");
    await button(page.getByRole("dialog"), "Ban").click();
    await sees(page, "Nobody with this id is known");
    assert.deepEqual(await bans({ user_id: "nobody" }), []);
    await answer(page, "Ban");
  });
  assert.equal((await bans({ user_id: "nobody" })).length, 1);
});

test("a timeout is lengthened in five clicks", async () => {
  await owner.call(`${path}/timeouts/create`, { user_id: maria.id, duration_seconds: 600 });
  await takes(5, async () => {
    await tab(page, "Timeouts");
    await button(page, "Change timeout: Maria Keller").click();
    await answer(page, "Save", { Duration: "7 days" });
  });
  await row(page, "7 days left").waitFor();
  await page.getByLabel("Search timeouts").fill("nina");
  await sees(page, "No timeout matches");
});

test("invites are paused in three clicks, and the join limit is set in two", async () => {
  await takes(3, async () => {
    await tab(page, "Invites");
    await button(page, "Pause invites").click();
    await answer(page, "Pause");
  });
  await button(page, "Resume invites").click();
  await takes(2, async () => {
    await tab(page, "Settings");
    await page.getByLabel("Most joins").fill("500");
    await button(page, "Save").click();
  });
  await tab(page, "Audit log");
  await sees(page, "join limit from none to 500 in 10 minutes, pausing for 1 hour");
  await sees(page, "paused invite links until");
  await page.getByLabel("Show").selectOption("revoke_invite");
  await sees(page, "revoked a member invite “Leaked”");
});

test("a colleague's change to the settings leaves what is typed", async () => {
  await tab(page, "Settings");
  await page.getByLabel("Most joins").fill("600");
  await owner.call(`${path}/update`, { settings: { who_can_pin_messages: "everyone" } });
  await page.waitForFunction(() => document.querySelector("[name=who_can_pin_messages]").value === "everyone");
  await button(page, "Save").press("Enter");
  await sees(page, "The settings are saved");
  const { parsed_settings } = (await owner.call(path)).workspace;
  assert.deepEqual([parsed_settings.join_limit.count, parsed_settings.who_can_pin_messages], [600, "everyone"]);
  assert.equal(await page.locator(":focus").textContent(), "Save");
});

test("someone who is banned from a channel sees until when", async () => {
  const { channel } = await owner.call(`${path}/channels/create`, { name: "basses" });
  const heckler = await user();
  await heckler.call(`/invites/${(await owner.call(`${path}/invites/create`, {})).invite.code}/accept`, {});
  await owner.call(`/channels/${channel.id}/bans/create`, { user_id: heckler.id, duration_hours: 5 });
  const theirs = await signedIn(`${home}/channels/${channel.id}`, String(heckler.id));
  await sees(theirs, "You are banned from this channel. It ends on ");
  await theirs.close();
});

test("a channel is edited in four clicks, and a person added in three and removed in two", async () => {
  const { channel } = await owner.call(`${path}/channels/create`, { name: "altos" });
  await page.goto(`${home}/channels/${channel.id}`);
  await takes(4, async () => {
    await button(page, "Edit channel").click();
    await answer(page, "Save", { Name: "tenors", Type: "Private" });
  });
  await sees(page, "# tenorsprivate");
  await takes(3, async () => {
    await button(page, "Add people").click();
    await page.getByLabel("Find a member").fill("nina");
    await page.getByRole("dialog").getByText("Mia").waitFor({ state: "detached" });
    await page.getByRole("checkbox", { name: "Nina" }).check();
    await answer(page, "Add");
  });
  await takes(2, async () => {
    await button(page, "Remove from channel: Nina").click();
    await answer(page, "Remove");
  });
  await row(page, "Nina").waitFor({ state: "detached" });
  await button(page, "Edit channel").click();
  await page.getByLabel("New members join it by default").check();
  await answer(page, "Save", { Type: "Public" });
  await sees(page, "# tenorsdefault");
  assert.deepEqual(await accessibilityProblems(page), []);
});

test("a person is banned from a channel on their page in two clicks, and the log names that channel", async () => {
  await page.goto(`${home}/people/${nina.id}`);
  await button(page, "Add to a channel: Nina").click();
  await answer(page, "Add", { Channel: "# tenors" });
  await takes(2, async () => {
    await button(page, "Ban from channel: tenors").click();
    await answer(page, "Ban");
  });
  await button(page, "Change ban: Nina").click();
  await answer(page, "Save", { Reason: "Off key" });
  await sees(page, "changed the ban on Nina in # tenors");
});

test("an invite's page lists the oldest first, and keeps its cut-off and who is spared", async () => {
  const { invite } = await owner.call(`${path}/invites/create`, {});
  const early = await join(invite, "Early");
  const since = (await owner.call(`${path}/members/get`, { user_id: early.id })).member.created_at;
  await join(invite, "Friend");
  await join(invite, "Troll");
  await page.goto(`${home}/invites/${invite.id}?joined_after=${since}`);
  await page.getByLabel("Include Friend").uncheck();
  assert.deepEqual(await page.locator(".rows a.name").allTextContents(), ["Friend", "Troll"]);
  await link("Troll");
  await sees(page, "Active sanctions");
  await page.goBack();
  await page.getByLabel("Include Friend").waitFor();
  assert.equal(await page.getByLabel("Include Early").count(), 0);
  await link("Troll");
  await link("Member invite");
  await page.getByLabel("Include Early").uncheck();
  await button(page, "Revoke and remove").click();
  await sees(page, "You have spared Friend, Early.");
  await answer(page, "Revoke and remove");
  const { members } = await owner.call(`${path}/members/list`, { invite_id: invite.id });
  assert.deepEqual(
    members.map((member) => member.display_name),
    ["Early", "Friend"],
  );
});

test("a half-typed cut-off starts no undo, which would reach everyone", async () => {
  await page.goto(`${home}/invites/${flyer.id}`);
  await row(page, "Mia").waitFor();
  const cutOff = page.getByLabel("Only those who joined after");
  await cutOff.pressSequentially("01");
  await button(page, "Revoke and ban").click();
  await cutOff.and(page.locator(":focus")).waitFor();
  assert.equal(await page.getByRole("dialog").count(), 0);
});

test("stacked combining marks paint nothing on the row above", async () => {
  await page.goto(`${home}/members?invite_id=${flyer.id}`);
  const above = rowOf(page, "Nina");
  const name = rowOf(page, STACKED).getByRole("link", { name: STACKED });
  await name.waitFor();
  await page.mouse.move(0, 0);
  const box = await above.boundingBox();
  // The last pixels are left out, because a row may paint a focus ring there.
  const picture = () => page.screenshot({ clip: { ...box, width: box.width / 3, height: box.height - 6 } });
  const withMarks = await picture();
  await name.evaluate((element) => Object.assign(element.style, { visibility: "hidden" }) && null);
  assert.ok(withMarks.equals(await picture()));
});

test("an expired token loses nothing that was typed", async () => {
  await page.goto(`${home}/people/${nina.id}`);
  await button(page, "Set nickname: Nina").click();
  await page.getByRole("dialog").getByLabel("Nickname").fill("Half typed");
  const { token } = await user({ sub: OWNER, exp: 1 });
  await page.evaluate((access_token) => {
    const key = "gatehouse.session";
    sessionStorage.setItem(key, JSON.stringify({ ...JSON.parse(sessionStorage.getItem(key)), access_token }));
  }, token);
  await button(page, "Save").click();
  const [popup] = await Promise.all([
    page.waitForEvent("popup"),
    button(page.getByRole("dialog"), "Sign in again").click(),
  ]);
  await pick(popup, OWNER).catch((error) => assert.ok(popup.isClosed(), error));
  await page.getByText("Your sign-in has run out").first().waitFor({ state: "detached" });
  await answer(page, "Save");
  await page.getByRole("heading", { name: "Half typed" }).waitFor();
});

test("a used invite shows its user the way in", async () => {
  const { invite } = await owner.call(`${path}/invites/create`, { max_uses: 1 });
  const visitor = await visit(invite.url);
  await button(visitor, "Sign in and join").waitFor();
  assert.deepEqual(await accessibilityProblems(visitor), []);
  await button(visitor, "Sign in and join").click();
  await pick(visitor, `vera${run}`);
  await sees(visitor, "You are in");
  await visitor.goto(`${invite.url}.`);
  await visitor.getByRole("link", { name: "Go to the chat" }).waitFor();
});

test("a platform admin finds a workspace in two clicks, a user in one, and reads the log with names", async () => {
  const root = await signedIn(`${stack.gateway}/console/#/platform`, "root");
  await takes(1, () => tab(root, "Users"), root);
  await root.getByLabel("Search users").fill(String(leaver.id));
  await root.waitForURL(/query=/);
  await row(root, String(leaver.id)).waitFor();
  assert.deepEqual(await accessibilityProblems(root), []);
  await link("Lee Leaver", row(root, String(leaver.id)));
  await row(root, `Olga${run} banned Lee Leaver.Reason: SpamIn ${workspace.name}`).waitFor();
  await shoot(root, "platform-log");
  assert.deepEqual(await accessibilityProblems(root), []);
  await takes(
    2,
    async () => {
      await tab(root, "Workspaces");
      await root.getByLabel("Search workspaces").fill(run);
      await root.waitForURL(/query=/);
      await link(workspace.name, root);
    },
    root,
  );
  await sees(root, "Your role: platform admin");
});

test("axe-core finds nothing in either theme, and every page fits a phone and a finger", async () => {
  const phone = await signedIn(home, OWNER, { viewport: { width: 360, height: 720 }, hasTouch: true, isMobile: true });
  const pages = [
    "members?query=z",
    "bans?query=lee",
    "timeouts",
    "invites",
    `invites/${flyer.id}`,
    "channels",
    "log?action=update_ban",
    "settings",
    `people/${maria.id}`,
  ];
  for (const name of pages) {
    await phone.goto(`${home}/${name}`);
    await phone.reload();
    await phone.locator(".rows, form.narrow").first().waitFor();
    assert.deepEqual(await accessibilityProblems(phone), [], name);
    await shoot(phone, `phone-${name.replace(/\?.*/, "").replace(/\/.*/, "-one")}`);
    const small = await phone.$$eval("main :is(button, nav a, label.box, .what > a.name)", (targets) =>
      targets
        .filter((target) => Math.min(target.offsetWidth, target.offsetHeight) < 44)
        .map((target) => target.outerHTML),
    );
    assert.deepEqual(small, [], name);
    assert.ok(await phone.evaluate(() => document.documentElement.scrollWidth <= 360), name);
  }
  await button(phone, "Ban: Mia").click();
  assert.deepEqual(await accessibilityProblems(phone), []);
  await shoot(phone, "phone-dialog");
});

test("a demotion warns of the links that it stops, and one is adopted in two clicks", async () => {
  const deputy = await user({ name: "Deputy" });
  const { invite } = await owner.call(`${path}/invites/create`, { role: "admin" });
  await deputy.call(`/invites/${invite.code}/accept`, {});
  await deputy.call(`${path}/invites/create`, { label: "Poster" });
  const before = page.url();
  await page.goto(`${home}/members?query=Deputy`);
  await button(page, "Change role: Deputy").click();
  await page.getByRole("dialog").getByLabel("Role").selectOption("member");
  await sees(page, "1 invite link that Deputy made will stop working");
  await answer(page, "Change role");
  await tab(page, "Invites");
  await sees(page, "its creator lost the right");
  await takes(2, async () => {
    await button(page, "Adopt: Member invite “Poster”").click();
    await answer(page, "Adopt");
  });
  await button(page, "Copy link: Member invite “Poster”").waitFor();
  await page.goto(before);
});

test("ownership is handed over in two clicks, and the workspace left in two", async () => {
  await takes(2, async () => {
    await button(page, "Transfer ownership: Half typed").click();
    await answer(page, "Transfer ownership");
  });
  await sees(page, "Your role: admin");
  await takes(2, async () => {
    await button(page, "Leave").click();
    await sees(page, "that you made will stop working");
    await answer(page, "Leave");
  });
  await sees(page, "You are in no workspace yet");
  assert.deepEqual(await accessibilityProblems(page), []);
});
