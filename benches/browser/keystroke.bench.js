// What a keystroke at the end of the text adds over a bare textarea of the same size, in each view.
// A keystroke's time is the main thread's, from Chromium's trace: everything from the key's arrival
// to the end of the frame that shows it, with the view's panels: script, style, layout and paint.
// VIEWS=overview,guess measures only those.
import { readFileSync } from "node:fs";
import { DIST, hash, launch, settled } from "../../tests/browser/support/site.js";
import { keystrokeTimes, percentiles } from "./key-times.js";
import { sites } from "./sites.js";

const SIZES = [1_000, 10_000, 100_000];
const WARM_UP = " We met at the station, as we had planned.";
const TYPED = " Then we walked home by the river, and talked about dinner.";
const PAUSE = 60;
const TURNS = 3;
const MOST_ADDED = [8, 16];

const english = readFileSync(`${DIST}english.txt`, "utf8");
const browser = await launch();
const textBox = (page) => page.getByRole("textbox", { name: "Text", exact: true });

async function measure(page) {
  await page.bringToFront();
  await textBox(page).press("Control+End");
  await page.keyboard.type(WARM_UP, { delay: 10 });
  await page.waitForTimeout(500);
  await browser.startTracing(page, { categories: ["devtools.timeline", "toplevel"] });
  await page.keyboard.type(TYPED, { delay: PAUSE });
  const times = keystrokeTimes(JSON.parse(await browser.stopTracing()).traceEvents);
  await textBox(page).blur();
  if (await page.locator(".app").count()) await settled(page);
  return times;
}

const written = ([median, high]) => `${median.toFixed(1)} (${high.toFixed(1)})`;

async function openAt(link, site = sites[0]) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  page.setDefaultTimeout(120_000);
  await page.goto(site.url + hash(link));
  await settled(page);
  return page;
}

async function bare(text) {
  const page = await openAt({ view: "dictionary", text });
  // The same box, with no listeners and nothing around it.
  await page.evaluate(() => {
    const [root, box] = [document.querySelector(".surprisal"), document.querySelector("textarea")];
    const [copy, alone] = [root.cloneNode(), box.cloneNode()];
    alone.className = "";
    const { font, letterSpacing, width, height } = getComputedStyle(box);
    Object.assign(alone.style, { font, letterSpacing, width, height });
    copy.append(alone);
    root.replaceWith(copy);
  });
  return page;
}

const first = await openAt("");
const tabs = await first.getByRole("navigation").getByRole("button").allTextContents();
await first.close();
const views = process.env.VIEWS?.split(",") ?? tabs.map((title) => title.toLowerCase());

const table = {};
for (const size of SIZES) {
  const record = (row, figure) => ((table[row] ??= {})[`${size / 1000} KB`] = figure);
  const text = english.slice(0, size);
  const pages = new Map([["bare", await bare(text)]]);
  for (const [view, site] of views.flatMap((view) => sites.map((site) => [view, site]))) {
    const page = await openAt({ view, text }, site);
    if (await textBox(page).count()) pages.set(site.isOurs ? view : `${view}, before,`, page);
    else await page.close();
  }
  // They take turns, so that a busy machine slows all alike.
  const times = {};
  for (let turn = 0; turn < TURNS; turn++) {
    for (const [name, page] of pages) (times[name] ??= []).push(...(await measure(page)));
  }
  const base = percentiles(times.bare);
  for (const [name, page] of pages) {
    const added = percentiles(times[name]).map((time, index) => time - base[index]);
    if (name === "bare") record("a bare textarea takes", written(base));
    else record(`${name} adds`, written(added));
    if (!name.includes("before") && added.some((time, index) => time > MOST_ADDED[index])) process.exitCode = 1;
    await page.close();
  }
}
console.log(`Milliseconds a keystroke: the median, and the 95th percentile in brackets. At most ${written(MOST_ADDED)} may be added.`);
console.table(table);
await browser.close();
