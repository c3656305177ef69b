// From a report to an appeal, in the console. Each step goes on from the one before.
import assert from "node:assert/strict";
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
  tab,
} from "./browser.mjs";
import { stack, user } from "./stack.mjs";

const MARKUP = "<img src=x onerror=alert(1)>";
const PHONE = { viewport: { width: 360, height: 720 }, hasTouch: true, isMobile: true };
const people = await Promise.all([user(), user(), user(), user()]);
const [owner, admin, reporter, subject] = people;
const root = await user({ groups: ["platform-admin"] });
const { workspace } = await owner.call("/workspaces/create", { name: `Band ${owner.id}` });
const path = `/workspaces/${workspace.id}`;
const home = `${stack.gateway}/console/#/${workspace.id}`;
await root.call(`${path}/members/add`, {
  members: people.slice(1).map(({ id }) => ({ user_id: id, role: id === admin.id ? "admin" : "member" })),
});
const olga = await signedIn(home, String(owner.id));
const rita = await signedIn(`${home}/people/${subject.id}`, String(reporter.id));
const sam = await signedIn(home, String(subject.id), PHONE);

afterEach(() => assert.deepEqual(complaints.splice(0), []));
after(() => browser.close());

const link = (page, name) => page.getByRole("link", { name, exact: true }).first().click();
const accessible = async (page) => assert.deepEqual(await accessibilityProblems(page), []);

test("a member's report appears in the queue, with a live count and its evidence as text", async () => {
  await button(rita, `Report: ${subject.id}`).click();
  await answer(rita, "Report", { Category: "Harassment", "What happened?": "Again today", "Their message": MARKUP });
  await tab(olga, "Reports 1");
  await accessible(olga);
  await link(olga, `1 report about ${subject.id}`);
  assert.equal(await olga.locator("blockquote").textContent(), MARKUP);
  await sees(olga, "Evidence from the reporter");
});

test("a warning and a note are added beside the evidence, and the case is claimed", async () => {
  await button(olga, `Warn: ${subject.id}`).click();
  await answer(olga, "Warn", { Statement: "Be kind." });
  await button(olga, `Add note: ${subject.id}`).click();
  await answer(olga, "Save", { Note: "Second complaint" });
  await button(olga, "Claim").click();
  await sees(olga, `claimed by ${owner.id}`);
  await row(olga, "Second complaint").waitFor();
  await row(olga, `${owner.id} warned ${subject.id}`).waitFor();
  await accessible(olga);
  await shoot(olga, "case");
});

test("a moderator bans from the case in one dialog, and the reporter sees that it was actioned", async () => {
  await button(olga, "Resolve").click();
  await olga.getByLabel("Action").selectOption("warn");
  await olga.getByRole("dialog").getByLabel("Statement").fill("You insulted a member.");
  await answer(olga, "Resolve", { Action: "Ban", Reason: "Private reason" });
  await sees(olga, "No report is waiting");
  await link(rita, "Your record");
  await row(rita, "actioned").waitFor();
});

test("the banned person follows the refusal to the statement, and appeals", async () => {
  await link(sam, "See why, or appeal");
  await row(sam, "You insulted a member.").waitFor();
  assert.doesNotMatch(await sam.locator("main").textContent(), /Private reason|Second complaint|Again today/);
  await button(sam, "Appeal: ban").click();
  await answer(sam, "Send appeal", { "Why should it be lifted?": `Sorry ${MARKUP}` });
  await row(sam, "Your appeal").waitFor();
  await accessible(sam);
  assert.ok(await sam.evaluate(() => document.documentElement.scrollWidth <= 360));
  await shoot(sam, "phone-record");
});

test("its author cannot deny the appeal, and another moderator grants it and restores them", async () => {
  await tab(olga, "Appeals 1");
  await button(olga, `Deny: ${subject.id}`).click();
  await olga.getByLabel("Your answer").fill("No.");
  await button(olga.getByRole("dialog"), "Deny").click();
  await sees(olga, "another moderator must deny the appeal");
  const adam = await signedIn(`${home}/appeals`, String(admin.id));
  await row(adam, `Sorry ${MARKUP}`).waitFor();
  await accessible(adam);
  await shoot(adam, "appeals");
  await button(adam, `Grant: ${subject.id}`).click();
  assert.ok(await adam.getByLabel("Restore membership").isChecked());
  await answer(adam, "Grant", { "Your answer": "Welcome back." });
  await sees(adam, "is a member again");
  await sam.reload();
  await row(sam, "Welcome back.").waitFor();
  await sam.goto(home);
  await sees(sam, "Your role: member");
});

test("platform admins have both queues, and someone banned from the platform can appeal", async () => {
  await reporter.call(`${path}/reports/create`, { user_id: owner.id, category: "other" });
  await root.call(`/v1/admin/users/${subject.id}/ban`, { reason: "spam", statement: "Adverts everywhere." });
  await link(sam, "See why, or appeal");
  await button(row(sam, "Adverts everywhere."), "Appeal: ban").click();
  await answer(sam, "Send appeal", { "Why should it be lifted?": "Not me" });
  const operator = await signedIn(`${stack.gateway}/console/#/platform/appeals?order=newest`, "root");
  await button(operator, `Grant: ${subject.id}`).click();
  await answer(operator, "Grant", { "Your answer": "Agreed." });
  await subject.call("/workspaces");
  await tab(operator, "Reports");
  await operator.getByLabel("Order").selectOption("newest");
  await link(operator, `1 report about ${owner.id}`);
  await button(operator, "Resolve").click();
  await answer(operator, "Resolve");
  await rita.reload();
  await row(rita, "dismissed").waitFor();
});
