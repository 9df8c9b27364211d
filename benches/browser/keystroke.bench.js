// What a keystroke at the end of the text adds over a bare textarea of the same size, in each view.
// A keystroke's time is the main thread's, from Chromium's trace: everything from the key's arrival
// to the end of the next frame, so script, style, layout and paint. VIEWS=overview,guess measures only those.
import { readFileSync } from "node:fs";
import { DIST, hash, launch, serve, settled } from "../../tests/browser/support/site.js";

const SIZES = [1_000, 10_000, 100_000];
const WARM_UP = " We met at the station, as we had planned.";
const TYPED = " Then we walked home by the river, and talked about dinner.";
const PAUSE = 60;

const english = readFileSync(`${DIST}english.txt`, "utf8");
const [site, browser] = await Promise.all([serve(), launch()]);
const textBox = (page) => page.getByRole("textbox", { name: "Text", exact: true });

/** In milliseconds, sorted. */
function keystrokeTimes(events) {
  const isKey = (event) => event.name === "EventDispatch" && event.args.data.type === "keydown";
  const { pid, tid } = events.find(isKey);
  const own = events.filter((event) => event.pid === pid && event.tid === tid && event.dur).sort((a, b) => a.ts - b.ts);
  const tasks = own.filter((event) => event.name === "ThreadControllerImpl::RunTask");
  const times = own.filter(isKey).map((key) => {
    const typed = own.find((event) => event.ts > key.ts && event.args.data?.type === "input");
    const painted = own.find((event) => event.ts > typed.ts && event.name === "Paint");
    const during = tasks.filter((task) => task.ts + task.dur >= key.ts && task.ts <= painted.ts);
    return during.reduce((sum, task) => sum + (task.tdur ?? task.dur), 0) / 1000;
  });
  return times.sort((a, b) => a - b);
}

/** The median and the 95th percentile. */
async function measure(page) {
  await textBox(page).press("Control+End");
  await page.keyboard.type(WARM_UP, { delay: 10 });
  await browser.startTracing(page, { categories: ["devtools.timeline", "toplevel"] });
  await page.keyboard.type(TYPED, { delay: PAUSE });
  const times = keystrokeTimes(JSON.parse(await browser.stopTracing()).traceEvents);
  await page.close();
  return [0.5, 0.95].map((share) => times[Math.ceil(times.length * share) - 1]);
}

async function openAt(link) {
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
    alone.style.width = `${box.offsetWidth}px`;
    copy.append(alone);
    root.replaceWith(copy);
  });
  return measure(page);
}

const first = await openAt("");
const tabs = await first.getByRole("navigation").getByRole("button").allTextContents();
await first.close();
const views = process.env.VIEWS?.split(",") ?? tabs.map((title) => title.toLowerCase());

const table = {};
for (const size of SIZES) {
  const record = (row, times) => ((table[row] ??= {})[`${size / 1000} KB`] = times.map((time) => time.toFixed(1)).join(" / "));
  const text = english.slice(0, size);
  const base = await bare(text);
  record("a bare textarea takes", base);
  for (const view of views) {
    const page = await openAt({ view, text });
    if (await textBox(page).count()) record(`${view} adds`, (await measure(page)).map((time, index) => time - base[index]));
    else await page.close();
  }
}
console.log("Milliseconds a keystroke, median / 95th percentile. Target: each view adds at most 8 at the 95th.");
console.table(table);
await browser.close();
