// A file near the limit, in each view: how long it takes, how long the page is ever blocked, and the
// most memory that the page and its worker hold. The memory is read from /proc, so only on Linux.
// VIEWS=compare,codes&block=2 measures only those. A view is left after PATIENCE seconds, 60 by default.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { peakMegabytes } from "./memory.js";
import { DIST, hash, launch, serve, settled } from "../../tests/browser/support/site.js";

const SIZE = 16_000_000;
const views = process.env.VIEWS?.split(",") ?? ["overview", "dictionary&method=bwt", "codes&block=3", "compare"];
const patience = 1000 * Number(process.env.PATIENCE ?? 60);

let seed = 1;
const random = (below) => (seed = (seed * 48271) % 0x7fffffff) % below;

/** The primer's words in random order, saved as Windows would. */
function prose() {
  const words = readFileSync(`${DIST}english.txt`, "utf8").match(/[ -~]+? /g).concat("café ");
  const line = () => `${Array.from({ length: 12 }, () => words[random(words.length)]).join("")}\r\n`;
  return Buffer.from(Array.from({ length: SIZE / 50 }, line).join("").slice(0, SIZE), "latin1");
}

/** In milliseconds of the main thread's own time, and of the clock's, which counts waiting for a free core too. */
function longestTask(events) {
  const { pid, tid } = events.find((event) => event.name === "Layout");
  const tasks = events.filter((event) => event.name === "ThreadControllerImpl::RunTask" && event.pid === pid && event.tid === tid);
  return ["tdur", "dur"].map((time) => Math.round(tasks.reduce((most, task) => Math.max(most, task[time] ?? 0), 0) / 1000));
}

const folder = mkdtempSync(join(tmpdir(), "surprisal-"));
const site = await serve();
const table = {};
for (const [name, bytes] of Object.entries({ prose: prose(), noise: new Uint8Array(SIZE).map(() => random(256)) })) {
  writeFileSync(join(folder, name), bytes);
  for (const view of views) {
    const browser = await launch();
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    page.setDefaultTimeout(patience);
    await page.goto(site.url + hash(`view=${view}`));
    await settled(page);
    await browser.startTracing(page, { categories: ["devtools.timeline", "toplevel"] });
    const start = Date.now();
    await page.locator(".file-picker").setInputFiles(join(folder, name));
    await page.locator(".file-window").waitFor();
    const shown = Date.now() - start;
    const done = await settled(page).then(() => Date.now() - start, () => "later");
    const peak = await peakMegabytes(browser);
    const [own, byClock] = longestTask(JSON.parse(await browser.stopTracing()).traceEvents);
    table[`${name} in ${view}`] = {
      "shown (ms)": shown,
      "done (ms)": done,
      "longest task (ms)": own,
      "by the clock": byClock,
      "peak (MB)": peak,
    };
    if (own > 50 || peak > 1000) process.exitCode = 1;
    await browser.close();
  }
}

/** Gives a page in a new browser to `act`, and notes how long that takes and the most memory held. */
async function note(label, link, act) {
  const browser = await launch();
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, permissions: ["clipboard-read", "clipboard-write"] });
  page.setDefaultTimeout(patience);
  await page.goto(site.url + hash(link));
  await settled(page);
  const start = await act(page);
  await page.locator(".file-window").waitFor();
  await settled(page);
  const figures = (table[label] = { "done (ms)": Date.now() - start, "peak (MB)": await peakMegabytes(browser) });
  await browser.close();
  return figures;
}

const { "done (ms)": time } = await note("1 MB of prose in compare", "view=compare&all=true&text=a", async (page) => {
  const [file, start] = [{ name: "prose", mimeType: "text/plain", buffer: prose().subarray(0, 1_000_000) }, Date.now()];
  await page.locator(".file-picker").setInputFiles(file);
  return start;
});
const { "peak (MB)": peak } = await note("prose pasted in overview", "view=overview", async (page) => {
  await page.evaluate(async () => navigator.clipboard.writeText((await (await fetch("english.txt")).text()).repeat(39)));
  const start = Date.now();
  await page.getByRole("textbox", { name: "Text" }).press("Control+V");
  return start;
});
if (time > 15_000 || peak > 500) process.exitCode = 1;
rmSync(folder, { recursive: true });
console.log("A 16 MB file. Targets: no task over 50 ms, and under 1 GB. Pasted, under 500 MB. Compare on 1 MB, 15 s.");
console.table(table);
