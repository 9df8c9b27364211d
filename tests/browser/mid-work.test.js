// What the page shows, and saves, while its work is unfinished.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import init, { encode } from "../../dist/surprisal.js";
import { download } from "./support/download.js";
import { button, hash, newPage, numbers, open, panel, sentence, serve, settled, textBox } from "./support/harness.js";
import { DIST } from "./support/site.js";

await init();

const english = readFileSync(`${DIST}english.txt`, "utf8");
const LONG = english.slice(0, 200_000);

/** From now on each look at the clock takes so long that work needs many turns, on any machine. */
const hurryClock = (page) =>
  page.evaluate(() => {
    const now = performance.now.bind(performance);
    let lead = 0;
    performance.now = () => now() + (lead += 4);
  });

async function pasted(link) {
  const page = await open({ ...link, text: "" }, { permissions: ["clipboard-read", "clipboard-write"] });
  await page.evaluate((text) => navigator.clipboard.writeText(text), LONG);
  await hurryClock(page);
  await textBox(page).press("Control+V");
  await page.locator("[data-busy]").waitFor();
  return page;
}

for (const method of ["gzip", "lzw"]) {
  test(`${method} can be typed into and resized while it codes 200 KB`, async () => {
    const page = await pasted({ view: "dictionary", method });
    await settled(page);
    for (const [index, key] of [..."typing"].entries()) {
      await page.keyboard.press(key);
      await page.setViewportSize({ width: 1200 - 130 * index, height: 720 });
    }
    const fresh = await open({ view: "dictionary", method, text: `${LONG}typing` });
    assert.equal(await sentence(page), await sentence(fresh));
  });
}

test("a table that is exported while its text is coded again has every row", async () => {
  const page = await pasted({ view: "dictionary", method: "lzw", maxbits: 16 });
  await settled(page);
  // An edit at the start undoes every step.
  await textBox(page).press("Control+Home");
  await page.keyboard.type("x");
  const exported = (page) => {
    const table = page.locator(".panel", { has: page.locator("table") }).first();
    return download(page, () => button(table, "Export").click().then(() => button(table, "CSV").first().click()));
  };
  await page.keyboard.press("Control+End");
  assert.equal(await page.locator("[data-busy]").count(), 1);
  const during = await exported(page);
  const fresh = await exported(await open({ view: "dictionary", method: "lzw", maxbits: 16, text: `x${LONG}` }));
  assert.ok(fresh.text.split("\r\n").length > 10_000);
  assert.equal(during.text, fresh.text);
});

test("no primed figure is shown before the primer has come", async () => {
  const held = [];
  const server = await serve((request, response) => request.url.endsWith("english.txt") && held.push(response) > 0);
  const [page, text] = [await newPage(), "It is time to"];
  await page.goto(server.url + hash({ method: "mix", primer: "english", text }));
  await page.getByText("Loading the English primer").waitFor();
  await panel(page, "Dictionary").locator("tbody tr").first().waitFor();
  assert.equal(await page.locator(".result").textContent(), "");
  assert.equal(await page.locator(".tint, canvas, .sentence:has-text('guess')").count(), 0);
  assert.equal(await panel(page, "Next guesses").locator("tr").count(), 0);

  held.forEach((response) => response.end(english));
  await settled(page);
  assert.equal(parseInt(await page.locator(".result b").textContent()), encode(text, { method: "mix", primer: "english" }).bits);
  assert.equal((await numbers(page)).length, text.length);
  assert.deepEqual(await numbers(page), await numbers(await open({ method: "mix", primer: "english", text })));
});

test("a key's own frame has its cost, its sentence and its panels", async () => {
  const page = await open({ method: "ppm", text: "abracadabr" });
  await textBox(page).press("Control+End");
  await settled(page);
  await page.evaluate(() => {
    // With the clocks stopped, ours and Yew's, the frame's work cannot run out of time on a slow machine.
    const [now, date, readDate] = [performance.now(), Date.now(), Date.now];
    [performance.now, Date.now] = [() => now, () => date];
    window.restartClocks = () => {
      delete performance.now;
      Date.now = readDate;
    };
    window.firstFrame = new Promise((resolve) => {
      addEventListener("input", () => requestAnimationFrame(() => resolve(document.querySelector(".frame").innerText)), { capture: true });
    });
  });
  const before = await page.locator(".frame").innerText();
  await page.keyboard.press("a");
  const first = await page.evaluate(() => window.firstFrame);
  await page.evaluate(() => window.restartClocks());
  await settled(page);
  assert.notEqual(first, before);
  assert.equal(first, await page.locator(".frame").innerText());
});
