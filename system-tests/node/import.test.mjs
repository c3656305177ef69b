// The console's import: the moderator picks a character set, and says what each column is.
import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { after, afterEach, test } from "node:test";
import { accessibilityProblems, answer, browser, button, complaints, sees, shoot, signedIn } from "./browser.mjs";
import { stack, user } from "./stack.mjs";

const run = randomUUID().slice(0, 8);
const owner = await user({ sub: `ida${run}` });
const { workspace } = await owner.call("/workspaces/create", { name: `Imports ${run}` });
const page = await signedIn(`${stack.gateway}/console/#/${workspace.id}/bans/import`, `ida${run}`);

afterEach(() => assert.deepEqual(complaints.splice(0), []));
after(() => browser.close());

const check = () => button(page, "Check the file").click();
const meaning = (column) => page.getByLabel(`Meaning of ${column}`, { exact: true });

async function upload(text, encoding = "utf8") {
  const file = { name: `${randomUUID()}.csv`, mimeType: "text/csv", buffer: Buffer.from(text, encoding) };
  await page.locator("input[type=file]").setInputFiles(file);
  await check();
}

async function say(meanings) {
  for (const [column, label] of Object.entries(meanings)) await meaning(column).selectOption({ label });
}

async function importAll(label, prefix) {
  await button(page, label).click();
  await answer(page, "Import");
  const { bans } = await owner.call(`/workspaces/${workspace.id}/bans/list`, {});
  return bans
    .filter((ban) => ban.user_id.startsWith(prefix))
    .map((ban) => [ban.user_id, ban.reason, ban.expires_at])
    .sort();
}

test("a file in another character set, with unknown headings, is read as the moderator says", async () => {
  await upload("Nutzer;Begründung, kurz;Ablauf;<b>Notiz</b>\na101;Werbung für Uhren;17.03.2099;alt\n", "latin1");
  await sees(page, "choose its encoding under “Character set”");
  await page.getByLabel("Character set").selectOption("windows-1252");
  await check();
  await sees(page, "Say below what each one is");
  await page.getByRole("cell", { name: "Werbung für Uhren" }).waitFor();
  assert.deepEqual(await accessibilityProblems(page), []);
  await say({
    Nutzer: "The user's id",
    "Begründung, kurz": "The reason",
    Ablauf: "When the ban ends",
    "<b>Notiz</b>": "Ignore it",
  });
  await shoot(page, "import-columns");
  await check();

  assert.deepEqual(await importAll("Ban 1 user", "a"), [["a101", "Werbung für Uhren", "2099-03-17T00:00:00Z"]]);
});

test("a wrong automatic choice is corrected after the dry run", async () => {
  await upload("ID,Username,Reason\n1,bea,spam\n2,ben,raid\n");
  await button(page, "Ban 2 users").waitFor();
  assert.equal(await meaning("ID").inputValue(), "id");
  await say({ Username: "The user's id", ID: "Ignore it" });
  await button(page, "Ban 2 users").waitFor({ state: "detached" });
  await check();

  assert.deepEqual(await importAll("Ban 2 users", "b"), [
    ["bea", "spam", undefined],
    ["ben", "raid", undefined],
  ]);
});

test("a file without headings loses no row", async () => {
  await upload("cat,spam\ncid,raid\n");
  await say({ cat: "The user's id", spam: "The reason" });
  await page.getByLabel("The first line is a ban").check();
  await check();

  assert.deepEqual(await importAll("Ban 2 users", "c"), [
    ["cat", "spam", undefined],
    ["cid", "raid", undefined],
  ]);
});
