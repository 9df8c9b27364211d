// Dasher at 1280×720: how soon it can be steered, and the script time of a frame while a real pointer
// follows the practice ring. That time is the main thread's own, from Chromium's trace, with the rendering
// that the frame sets off in Yew. The clock's time is given too: it also counts waiting for a free core.
import { readFileSync } from "node:fs";
import { follow, mouse, setSpeed, written } from "../../tests/browser/support/dasher.js";
import { getGpt2 } from "../../tests/browser/support/gpt2.js";
import { DIST, hash, launch, serve, settled } from "../../tests/browser/support/site.js";

const SENTENCE = "Could you ask the nurse whether my new wheelchair has arrived? I hoped to try it on Friday.";
const SPEED = 6;
const SECONDS = 10;

/** Runs in the page, before the app. */
function installStopwatch() {
  const measured = (window.measured = { tasks: [0] });
  const later = setTimeout;
  window.setTimeout = (callback, delay) =>
    later(() => {
      const start = performance.now();
      callback();
      measured.tasks.push(performance.now() - start);
    }, delay);
  const { fillRect, lineTo } = CanvasRenderingContext2D.prototype;
  measured.painted = new Promise((resolve) => {
    CanvasRenderingContext2D.prototype.fillRect = function (...box) {
      CanvasRenderingContext2D.prototype.fillRect = fillRect;
      fillRect.apply(this, box);
      resolve();
    };
  });
  // A line from the crosshair is drawn only in a frame that the pointer steers.
  CanvasRenderingContext2D.prototype.lineTo = function (x, y) {
    measured.steered ??= performance.now();
    lineTo.call(this, x, y);
  };
}

/** Runs in the page. Playwright's own waiting backs off, and would be up to half a second late. */
async function middleOfPicture() {
  await window.measured.painted;
  const { x, y, width, height } = document.querySelector(".dasher canvas").getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

/** Each frame's script, in milliseconds of the thread's time and of the clock's. */
function frameTimes(events) {
  const callbacks = events.filter((event) => event.name === "FireAnimationFrame" && event.dur);
  const [{ pid, tid }] = callbacks;
  const tasks = events.filter((event) => event.name === "ThreadControllerImpl::RunTask" && event.pid === pid && event.tid === tid);
  const frames = tasks.map((task) => callbacks.filter(({ ts }) => task.ts <= ts && ts < task.ts + task.dur)).filter((frame) => frame.length);
  const sorted = (time) => frames.map((frame) => frame.reduce((sum, event) => sum + time(event), 0) / 1000).sort((a, b) => a - b);
  return [sorted((event) => event.tdur ?? event.dur), sorted((event) => event.dur)];
}

const [site, browser] = await Promise.all([serve(), launch()]);
const context = await browser.newContext({ viewport: { width: 1280, height: 720 } });
context.setDefaultTimeout(300_000);
await context.addInitScript(installStopwatch);
const table = {};

async function measure(name, link, prepare) {
  const page = await context.newPage();
  await page.goto(site.url + hash({ view: "dasher", ...link }), { waitUntil: "commit" });
  await page.mouse.click(...(await page.evaluate(middleOfPicture)));
  const hand = await mouse(page);
  await page.waitForFunction(() => window.measured.steered, null, { timeout: 10_000 });
  const steered = await page.evaluate(() => window.measured.steered);
  if (prepare) await prepare(page, hand);
  await setSpeed(page, SPEED);
  await browser.startTracing(page, { categories: ["devtools.timeline", "toplevel"] });
  if (link.practice) await follow(page, hand, SECONDS).catch(() => {});
  else await page.waitForTimeout(1000 * SECONDS);
  const [frames, byClock] = frameTimes(JSON.parse(await browser.stopTracing()).traceEvents);
  const at = (times, share) => Number(times[Math.ceil(times.length * share) - 1].toFixed(1));
  table[name] = {
    "steered after": Math.round(steered),
    frames: frames.length,
    median: at(frames, 0.5),
    "95th percentile": at(frames, 0.95),
    "by the clock": at(byClock, 0.95),
    longest: at(byClock, 1),
  };
  if (steered > 1000 || at(frames, 0.95) > 4) process.exitCode = 1;
  return page;
}

const english = readFileSync(`${DIST}english.txt`, "utf8");
const practice = { practice: SENTENCE };

await (await measure("from the first moment", practice)).close();

let primed;
const page = await measure("after 10 KB of text", {}, async (page, hand) => {
  await hand.move(0, 0);
  await settled(page);
  primed = await page.evaluate(() => performance.now());
  await written(page).fill(english.slice(0, 10_000));
  await hand.start();
  await hand.move(1100, 420);
});
await written(page).fill("");
const file = { name: "long.txt", mimeType: "text/plain", buffer: Buffer.alloc(5_000_000, english) };
await page.locator(".dasher input[type=file]").first().setInputFiles(file);
await page.getByRole("status").filter({ hasText: /^Learned/ }).waitFor();
const longest = await page.evaluate(() => Math.max(...window.measured.tasks));
if (await page.getByRole("alert").count()) throw new Error("the training file was not stored");
await page.close({ runBeforeUnload: true });
await (await measure("with a 5 MB file to learn", practice)).close();
await context.addInitScript(() => Object.keys(localStorage).filter((key) => !key.includes("settings")).forEach((key) => localStorage.removeItem(key)));

const asking = await context.newPage();
await asking.goto(site.url + hash({ view: "dasher", method: "gpt2" }));
await getGpt2(asking);
await asking.close();
await measure("with GPT-2", { ...practice, method: "gpt2" }, (page) => page.getByText("Starting GPT-2").waitFor({ state: "detached" }));

console.log("Milliseconds. Targets: steered within 1,000 of opening; at most 4 a frame at the 95th percentile.");
console.table(table);
console.log(`The best model is ready after ${Math.round(primed)}. Learning the 5 MB file, the longest task took ${Math.round(longest)}.`);
await browser.close();
