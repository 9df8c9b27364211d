// A million characters with no space, against a million of prose: from the paste to the next frame, and
// until all work is done. The first may take at most twice as long.
import { readFileSync } from "node:fs";
import { DIST, hash, launch, serve, settled } from "../../tests/browser/support/site.js";

const LENGTH = 1_000_000;
const MOST = 2;
const english = readFileSync(`${DIST}english.txt`, "utf8");
const TEXTS = {
  prose: english.repeat(Math.ceil(LENGTH / english.length)).slice(0, LENGTH),
  "0s and 1s": Array.from({ length: LENGTH }, (_, index) => english.charCodeAt((index * 7919) % (english.length - 1)) % 2).join(""),
  "one letter": "a".repeat(LENGTH),
};
const [site, browser] = await Promise.all([serve(), launch()]);

async function paste(view, text) {
  const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
  page.setDefaultTimeout(300_000);
  await page.goto(site.url + hash({ view, text: "" }));
  await settled(page);
  await page.evaluate((it) => navigator.clipboard.writeText(it), text);
  const start = performance.now();
  await page.locator(".text-box").press("Control+v");
  await page.waitForFunction(() => document.querySelector(".text-box")?.textLength !== 0);
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  const shown = performance.now() - start;
  await settled(page);
  const done = performance.now() - start;
  await page.close();
  return [shown, done];
}

const table = {};
for (const view of process.env.VIEWS?.split(",") ?? ["overview", "dictionary", "codes"]) {
  let base;
  for (const [name, text] of Object.entries(TEXTS)) {
    const times = await paste(view, text);
    base ??= times;
    const ratios = times.map((time, index) => time / base[index]);
    table[`${view}, ${name}`] = Object.fromEntries(["shown", "done"].map((it, index) => [it, `${times[index].toFixed(0)} ms (${ratios[index].toFixed(2)})`]));
    if (ratios.some((ratio) => ratio > MOST)) process.exitCode = 1;
  }
}
console.table(table);
await browser.close();
