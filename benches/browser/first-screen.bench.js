// How soon the first screen is final on loopback, and how steadily the zoom flies.
import { launch, serve, settled } from "../../tests/browser/support/site.js";

const LOADS = 9;
const MOST_WAIT = 1000;
const TYPED = "ant to say next, and then some more of the same";
const FRAME = 1000 / 60;
const LEAST_RATE = 58;

const site = await serve();
const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

/** Milliseconds from the navigation to the frame after which nothing changes, in a browser that has cached nothing. */
async function load() {
  const browser = await launch();
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.waitForTimeout(1000);
  await page.addInitScript(() => {
    window.final = new Promise((resolve) => {
      const look = () => {
        const isFinal = document.querySelector("canvas[width]") && !document.querySelector("[data-busy], [data-moving]");
        if (isFinal) resolve(performance.now());
        else requestAnimationFrame(look);
      };
      look();
    });
  });
  await page.goto(site.url, { waitUntil: "commit" });
  const time = await page.evaluate(() => window.final);
  await browser.close();
  return time;
}

/** Frames a second while the zoom moves, with five keys a second. */
async function flight(view) {
  const browser = await launch();
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.goto(`${site.url}#view=${view}`);
  await settled(page);
  await page.getByRole("textbox", { name: "Text", exact: true }).press("Control+End");
  await page.evaluate(() => {
    window.gaps = [];
    const look = (last) => (time) => {
      if (last && document.querySelector("[data-moving=gliding]")) window.gaps.push(time - last);
      requestAnimationFrame(look(time));
    };
    look()();
  });
  await page.keyboard.type(TYPED, { delay: 200 });
  const gaps = await page.evaluate(() => window.gaps);
  await browser.close();
  const rate = (1000 * gaps.length) / gaps.reduce((sum, gap) => sum + gap);
  if (rate < LEAST_RATE) process.exitCode = 1;
  return { "frames a second": rate.toFixed(1), frames: gaps.length, late: gaps.filter((gap) => gap > 1.5 * FRAME).length };
}

const times = [];
while (times.length < LOADS) times.push(Math.round(await load()));
if (median(times) > MOST_WAIT) process.exitCode = 1;
console.table({ "the first screen is final, ms": { median: median(times), least: Math.min(...times), most: Math.max(...times), target: MOST_WAIT } });
console.table({ overview: await flight("overview"), intervals: await flight("intervals") });
