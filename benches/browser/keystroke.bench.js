// What a keystroke at the end of the text adds over a bare textarea of the same size, in each view.
// A keystroke's time is that of its events plus all of the next frame: script, layout and paint.
// VIEWS=overview,guess measures only those.
import { readFileSync } from "node:fs";
import { DIST, hash, launch, serve, settled } from "../../tests/browser/support/site.js";

const SIZES = [1_000, 10_000, 100_000];
const TYPED = " Then we walked home along the river, and talked about what to cook for them.";
const WARM_UP = 15;

const english = readFileSync(`${DIST}english.txt`, "utf8");

/** Runs in the page, before the app, so that its frame callback is always the first. */
function installStopwatch() {
  let [pressed, handled, report] = [0, undefined, () => {}];
  addEventListener("keydown", () => (pressed = performance.now()), true);
  addEventListener("input", () => (handled = performance.now() - pressed));
  requestAnimationFrame(function frame() {
    requestAnimationFrame(frame);
    if (handled === undefined) return;
    const start = performance.now() - handled;
    handled = undefined;
    scheduler.postTask(() => report(performance.now() - start), { priority: "user-blocking" });
  });
  window.arm = () => void (window.lap = new Promise((resolve) => (report = resolve)));
}

/** The 95th percentile, in milliseconds. */
async function measure(page, rest) {
  await page.getByRole("textbox", { name: "Text", exact: true }).press("Control+End");
  const times = [];
  for (const key of TYPED) {
    await rest();
    await page.evaluate(() => window.arm());
    await page.keyboard.type(key);
    times.push(await page.evaluate(() => window.lap));
  }
  const sorted = times.slice(WARM_UP).sort((a, b) => a - b);
  return sorted[Math.ceil(sorted.length * 0.95) - 1];
}

const [site, browser] = await Promise.all([serve(), launch()]);

async function openAt(link) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  page.setDefaultTimeout(120_000);
  await page.addInitScript(installStopwatch);
  await page.goto(site.url + hash(link));
  await settled(page);
  return page;
}

async function bare(text) {
  const page = await openAt({ text });
  // The same box in the same place, with no listeners and nothing around it.
  await page.evaluate(() => {
    const [root, box] = [document.querySelector(".surprisal"), document.querySelector("textarea")];
    const [copy, alone] = [root.cloneNode(), box.cloneNode()];
    alone.style.width = `${box.offsetWidth}px`;
    copy.append(alone);
    root.replaceWith(copy);
  });
  const time = await measure(page, () => page.waitForTimeout(20));
  await page.close();
  return time;
}

const first = await openAt("");
const tabs = await first.getByRole("navigation").getByRole("button").allTextContents();
await first.close();
const views = process.env.VIEWS?.split(",") ?? tabs.map((title) => title.toLowerCase());

const table = {};
for (const size of SIZES) {
  const text = english.slice(0, size);
  const base = await bare(text);
  (table["bare textarea (ms)"] ??= {})[`${size / 1000} KB`] = Number(base.toFixed(1));
  for (const view of views) {
    const page = await openAt({ view, text });
    if (await page.getByRole("textbox", { name: "Text", exact: true }).count()) {
      const time = await measure(page, () => page.waitForTimeout(60));
      (table[`${view} adds`] ??= {})[`${size / 1000} KB`] = Number((time - base).toFixed(1));
    }
    await page.close();
  }
}
console.log("A keystroke at the end, 95th percentile. Target: each view adds at most 8 ms.");
console.table(table);
await browser.close();
