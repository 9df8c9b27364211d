// The opening screen in index.html, and how the live page takes over from it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { gzipSync } from "node:zlib";
import { assertHolds, button, newPage, panel, settled, site, textBox, tinted } from "./support/harness.js";
import { DIST } from "./support/site.js";

/** The page with its code held back, and the function that lets that through or fails it. */
async function held(link = "", options = {}) {
  const page = options.page ?? (await newPage(options));
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/core.bin", (route) => released.then((status) => (status ? route.fulfill({ status }) : route.continue())));
  await (options.page ? page.reload({ waitUntil: "domcontentloaded" }) : page.goto(site.url + link, { waitUntil: "domcontentloaded" }));
  return { page, release };
}

async function takenOver(page) {
  await page.locator("#opening").waitFor({ state: "detached" });
  await settled(page);
}

const picture = (page) => page.locator("#opening .zoom svg:visible");

test("the picture needs only the page, its stylesheet and one script: under 60 KB", async () => {
  const needed = ["index.html", "surprisal.css", "before-paint.js"];
  const page = await newPage({ expected: /ERR_FAILED/ });
  await page.route("**/*", (route) => (needed.some((name) => new URL(route.request().url()).pathname.endsWith(name)) ? route.continue() : route.abort()));
  await page.goto(`${site.url}index.html`);
  assert.ok((await picture(page).locator("text").count()) > 30);
  assert.ok(needed.reduce((sum, name) => sum + gzipSync(readFileSync(DIST + name)).length, 0) < 60_000);
});

for (const viewport of [{ width: 1280, height: 720 }, { width: 1920, height: 1000 }, { width: 360, height: 740 }]) {
  test(`at ${viewport.width} px the live page says the same, in the same places`, async () => {
    const { page, release } = await held("", { viewport });
    const look = (root) =>
      page.locator(`${root} :is(header, .source, .zoom, .panel, .transport, .sentence, .result, h2)`).evaluateAll((found) =>
        found.map((it) => {
          const { x, y, width, height } = it.getBoundingClientRect();
          return [it.className, it.matches(".sentence, .result, h2") && it.textContent, ...[x, y, width, height].map(Math.round)];
        }),
      );
    const before = await look("#opening");
    assert.ok(before.length > 8);
    assert.equal(await picture(page).count(), 1);
    release();
    await takenOver(page);
    assert.deepEqual(await look("#surprisal"), before);
  });
}

test("the box has the focus from the start, and early keys are kept with the caret", async () => {
  const { page, release } = await held();
  const example = await textBox(page).inputValue();
  await page.keyboard.type("ant tea");
  await page.keyboard.press("ArrowLeft");
  release();
  await takenOver(page);
  await page.keyboard.type("!");
  await settled(page);
  await assertHolds(textBox(page), `${example}ant te!a`);
  assert.equal((await tinted(page)).join(""), `${example}ant te!a`);
});

test("an early click on a tab is kept", async () => {
  const { page, release } = await held();
  await button(page, "Codes").click();
  release();
  await panel(page, "Code table").waitFor();
});

test("a link, or this tab's earlier work, never shows the opening screen", async () => {
  const linked = await held("#view=codes");
  assert.equal(await picture(linked.page).count(), 0);

  const page = await newPage();
  await page.goto(site.url);
  await takenOver(page);
  await textBox(page).fill("mine");
  await page.waitForURL(/mine/);
  await page.evaluate(() => history.replaceState(history.state, "", location.pathname));
  const { release } = await held("", { page });
  assert.equal(await picture(page).count(), 0);
  release();
});

test("if the code never comes, what was typed early is in the message", async () => {
  const { page, release } = await held("", { expected: /404|integrity/ });
  await textBox(page).fill("precious");
  release(404);
  assert.match(await page.getByRole("alert").textContent(), /could not start/);
  assert.equal(await textBox(page).inputValue(), "precious");
});
