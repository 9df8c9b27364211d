// GPT-2 in the Overview at 1280×720: how fast a pasted text is coded, how soon a key's guesses are on the screen,
// what the key's own frame takes beside `mix`'s, and the most memory that the page and its workers hold.
import { readFileSync } from "node:fs";
import { getGpt2 } from "../../tests/browser/support/gpt2.js";
import { hash, launch, serve, settled } from "../../tests/browser/support/site.js";
import { keystrokeTimes, percentiles } from "./key-times.js";
import { peakMegabytes } from "./memory.js";

const TYPED = " Then we walked home by the river, and talked about dinner.";
const PAUSE = 200;

// It is longer than the network's window.
const prose = readFileSync(new URL("../../src/app/state/files/prose.txt", import.meta.url), "utf8");
const [site, browser] = await Promise.all([serve(), launch()]);
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
page.setDefaultTimeout(300_000);
const textBox = page.getByRole("textbox", { name: "Text", exact: true });

/** Runs in the page: times each key up to the end of the first frame in which the guesses are fresh. */
function timeGuesses() {
  window.waits = [];
  
  addEventListener("keydown", async ({ timeStamp }) => {
    await new Promise((resolve) => addEventListener("input", resolve, { once: true }));
    do await new Promise(requestAnimationFrame);
    while (document.querySelector('[aria-label="Next guesses"] .stale'));
    setTimeout(() => window.waits.push(performance.now() - timeStamp));
  });
}

async function typed(link) {
  await page.goto(site.url + hash({ view: "overview", ...link, end: "length", text: prose.slice(0, 1000) }));
  await settled(page);
  await textBox.press("Control+End");
  await page.evaluate(() => (window.waits = []));
  await browser.startTracing(page, { categories: ["devtools.timeline", "toplevel"] });
  await page.keyboard.type(TYPED, { delay: PAUSE });
  const frames = keystrokeTimes(JSON.parse(await browser.stopTracing()).traceEvents);
  await settled(page);
  return [...percentiles(await page.evaluate(() => window.waits)), percentiles(frames)[0]];
}

await page.goto(site.url + hash({ method: "gpt2", end: "length", text: "" }));
await getGpt2(page);
const start = Date.now();
await textBox.fill(prose);
await settled(page);
const speed = (1000 * prose.length) / (Date.now() - start);

// Memory comes before the keys are timed, since tracing takes much of its own.
await page.keyboard.type(TYPED, { delay: PAUSE });
const typingPeak = await peakMegabytes(browser);

// Compare has a worker of its own, with a second copy of the weights.
await page.goto(site.url + hash({ view: "compare", all: true, method: "gpt2", text: prose.slice(0, 2000) }));
await settled(page);
const peak = await peakMegabytes(browser);

await page.evaluate(timeGuesses);
const [wait, longWait, frame] = await typed({ method: "gpt2" });
const [mixWait, mixLongWait, mixFrame] = await typed({ method: "mix", primer: "english" });

const row = (value, target, holds, mix) => {
  if (!holds) process.exitCode = 1;
  return { "GPT-2": Math.round(value), target, ...(mix && { mix: Math.round(mix) }) };
};
console.table({
  "characters a second": row(speed, "at least 150", speed >= 150),
  "key to guesses, median ms": row(wait, "at most 50", wait <= 50, mixWait),
  "95th percentile": row(longWait, "", true, mixLongWait),
  "the key's frame, median ms": row(frame, "as with mix", frame <= 1.2 * mixFrame, mixFrame),
  "peak MB": row(typingPeak, "under 600", !(typingPeak >= 600)),
  "and after Compare": row(peak, "under 600", !(peak >= 600)),
});
await browser.close();
