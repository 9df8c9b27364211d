// Importing this gives a test file its browser and its server. A test fails if its pages log an
// error or ask another host for anything.
import assert from "node:assert/strict";
import { after, afterEach } from "node:test";
import { hash, launch, serve, settled } from "./site.js";

export { hash, serve, settled };
export const [site, browser] = await Promise.all([serve(), launch()]);

let problems = [];

afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  const found = problems;
  problems = [];
  assert.deepEqual(found, []);
});
after(() => browser.close());

const defaults = { viewport: { width: 1280, height: 720 } };

/** For a file whose tests look only at settled pages: its pages then draw no frames on the way there. */
export function withoutMotion() {
  defaults.reducedMotion = "reduce";
}

/** A blank page. `expected` matches the errors that the test means to cause; the rest is Playwright's. */
export async function newPage({ expected, ...options } = {}) {
  const context = await browser.newContext({ ...defaults, ...options });
  context.setDefaultTimeout(45_000);
  const report = (problem) => expected?.test(problem) || problems.push(problem);
  context.on("console", (message) => message.type() === "error" && report(message.text()));
  context.on("weberror", (error) => report(String(error.error())));
  context.on("request", (request) => {
    if (!/^(http:\/\/127\.0\.0\.1:|blob:|data:|file:)/.test(request.url())) report(`asked for ${request.url()}`);
  });
  return context.newPage();
}

/** The app at a link, once it has settled. */
export async function open(link = "", options = {}) {
  const page = await newPage(options);
  await page.goto(site.url + hash(link));
  await settled(page);
  return page;
}

/**
 * Somebody else's page, on an origin of its own. `files` are further pages there, by path.
 * A test's clock comes before the page's scripts, since it cannot cancel timers that are older than itself.
 */
export async function coursePage(body, { files = {}, hasClock = false, ...options } = {}) {
  const pages = { "/": `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><body>${body}`, ...files };
  const server = await serve((request, response) => {
    response.writeHead(200, { "Content-Type": "text/html" }).end(pages[request.url]);
    return true;
  });
  const page = await newPage(options);
  if (hasClock) await page.clock.install();
  await page.goto(server.origin);
  return page;
}

export const textBox = (page) => page.getByRole("textbox", { name: "Text", exact: true });
export const tabs = (page) => page.getByRole("navigation").getByRole("button");
export const panel = (page, name) => page.getByRole("region", { name, exact: true }).or(page.locator(`.panel[role=group][aria-label="${name}"]`));
export const button = (page, name) => page.getByRole("button", { name, exact: true });

/** A panel beside the picture, once it has been unfolded. */
export async function unfold(page, name) {
  const heading = panel(page, name).getByRole("heading").getByRole("button");
  if ((await heading.getAttribute("aria-expanded")) === "false") await heading.click();
  await settled(page);
  return panel(page, name);
}

/** Opens a view by its tab or, on a narrow screen, from the list. */
export async function show(page, view) {
  const tab = tabs(page).filter({ hasText: new RegExp(view, "i") });
  if (page.viewportSize().width >= 900) await tab.click();
  else await page.getByRole("combobox", { name: "View" }).selectOption(view[0].toUpperCase() + view.slice(1));
}

/** The characters that are tinted behind the text box, or those of them that match `selector`. */
export const tinted = (page, selector = "") => page.locator(`.tint${selector}`).evaluateAll((tints) => tints.map((tint) => tint.dataset.character));

/** The numbers under them. */
export async function numbers(page) {
  // After a slow update they are a frame late.
  await page.evaluate(() => new Promise(requestAnimationFrame));
  return page.locator(".tint").allTextContents();
}

/** A box gets its text just after it appears, so a page that has only just loaded must be waited for. */
export async function assertHolds(box, text) {
  await box.evaluate(async (element) => {
    do await new Promise(requestAnimationFrame);
    while (element.closest("[data-busy]"));
  });
  assert.equal(await box.inputValue(), text);
}

/** Without the invisible marks that keep right-to-left text inside its quotes. */
export const words = async (locator) => (await locator.textContent()).replace(/[\u2066\u2069]/g, "");

export async function sentence(page) {
  await settled(page);
  return words(page.locator(".sentence"));
}

/** The bits in sight in the first code strip inside `scope`. */
export const shownBits = async (scope) => (await scope.locator(".code-bits").first().locator("span").allTextContents()).join("");

/** The cells of the table rows in sight. */
export const rows = (scope) =>
  scope.locator("tbody tr").evaluateAll((found) => found.map((row) => [...row.cells].map((cell) => cell.textContent)));

export const methodButton = (scope) => scope.getByRole("button", { name: /^Method: / });

/** Picks a method by its name in links, and leaves its menu folded. */
export async function chooseMethod(scope, method) {
  const picker = methodButton(scope).first();
  await picker.click();
  await scope.locator(`.method-picker [value="${method}"]`).click();
  if ((await picker.getAttribute("aria-expanded")) === "true") await picker.press("Escape");
}
