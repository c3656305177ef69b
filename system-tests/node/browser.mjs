// Drives the Chromium on PATH, or the one that CHROMIUM names.
import { execSync } from "node:child_process";
import axe from "axe-core";
import { chromium } from "playwright-core";

export const SCREENSHOTS = "system-tests/target/screenshots";
/** Script errors, broken security policies, and anything that a page tells another site. */
export const complaints = [];

export const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execSync("command -v chromium", { encoding: "utf8" }).trim(),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-quic"],
});

/** A new visitor, with cookies and storage of their own. */
export async function visit(url, options = {}) {
  const context = await browser.newContext({
    viewport: { width: 1100, height: 760 },
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  context.setDefaultTimeout(60_000);
  const page = await context.newPage();
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("dialog", (dialog) => complaints.push(`A script opened a dialog: ${dialog.message()}`));
  page.on(
    "console",
    (message) => /Content Security Policy|Trusted/.test(message.text()) && complaints.push(message.text()),
  );
  page.on("request", (request) => {
    const told = `${request.headers().referer} ${new URL(request.url()).origin === new URL(url).origin ? "" : request.url()}`;
    if (/join(\/|%2F)/.test(told)) complaints.push(`An invite link leaked: ${told}`);
  });
  await page.goto(url);
  return page;
}

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const row = (page, text) => page.getByRole("listitem").filter({ hasText: text });
/** The row of the person with exactly that name. `row` could take an id's first digit for the end of a name. */
export const rowOf = (page, name) =>
  page.getByRole("listitem").filter({ has: page.getByRole("link", { name, exact: true }) });
export const sees = (page, text) => page.getByText(text).first().waitFor();
export const tab = (page, name) => page.getByRole("navigation").getByRole("link", { name, exact: true }).click();
export const shoot = (page, name) => page.screenshot({ path: `${SCREENSHOTS}/${name}.png` });

/** On the development issuer's page. */
export async function pick(page, user) {
  await page.getByLabel("Or any other user id").fill(user);
  await page.keyboard.press("Enter");
}

export async function signedIn(url, user, options) {
  const page = await visit(url, options);
  await button(page, "Sign in").click();
  await (user === "root" ? page.getByRole("button", { name: "Root" }).click() : pick(page, user));
  await button(page, "Sign out").waitFor();
  return page;
}

/** Fills the open dialog by its labels, and confirms it. */
export async function answer(page, confirm, fields = {}) {
  const dialog = page.getByRole("dialog");
  for (const [label, value] of Object.entries(fields)) {
    const field = dialog.getByLabel(label);
    await ((await field.evaluate((element) => element.tagName)) === "SELECT"
      ? field.selectOption({ label: value })
      : field.fill(value));
  }
  await button(dialog, confirm).click();
  await dialog.waitFor({ state: "hidden" });
}

/** Runs the steps, and returns how many clicks the page got. Choosing from a menu counts as two. */
export async function clicksIn(page, steps) {
  await page.evaluate(() => {
    globalThis.counting?.abort();
    Object.assign(globalThis, { clicks: 0, counting: new AbortController() });
    const options = { capture: true, signal: globalThis.counting.signal };
    addEventListener("pointerdown", () => globalThis.clicks++, options);
    addEventListener(
      "change",
      ({ target }) => {
        globalThis.clicks += target.tagName === "SELECT" ? 2 : 0;
      },
      options,
    );
  });
  await steps();
  return page.evaluate(() => globalThis.clicks);
}

/** Returns what axe-core finds on the page, in the light theme and in the dark one. */
export async function accessibilityProblems(page) {
  await page.locator(".state[aria-busy]").first().waitFor({ state: "detached" });
  await page.evaluate(axe.source);
  // At the end of the page, a sticky bar covers no row.
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  const problems = [];
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    const { violations } = await page.evaluate(() =>
      globalThis.axe.run({ rules: { "target-size": { enabled: true } } }),
    );
    problems.push(
      ...violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${colorScheme} ${id}: ${node.html} ${node.failureSummary}`),
      ),
    );
  }
  return problems;
}
