// The own model with the order-2 example: from a key to its guesses at 1 KB, and from an edit to the score of 5 KB.
import { readFileSync } from "node:fs";
import { hash, launch, serve, settled } from "../../tests/browser/support/site.js";

const prose = readFileSync(new URL("../../src/app/state/files/prose.txt", import.meta.url), "utf8").repeat(2);
const [site, browser] = await Promise.all([serve(), launch()]);
const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
const median = (times) => Math.round(times.sort((a, b) => a - b)[times.length >> 1]);

/** From the key that `press` gives until `selector` has other text, and that is painted. */
async function timed(selector, press) {
  await page.evaluate((selector) => {
    const words = () => document.querySelector(selector)?.textContent;
    const before = words();
    window.time = new Promise((resolve) => addEventListener("keydown", async ({ timeStamp }) => {
      do await new Promise(requestAnimationFrame);
      while (!words() || words() === before);
      setTimeout(() => resolve(performance.now() - timeStamp));
    }, { once: true, capture: true }));
  }, selector);
  await press();
  const time = await page.evaluate(() => window.time);
  await settled(page);
  return time;
}

await page.goto(site.url + hash({ method: "own", source: "blended", text: prose.slice(0, 1000) }));
await settled(page);
await page.getByRole("textbox", { name: "Text", exact: true }).press("Control+End");
const keys = [];
for (const key of "and then the other one came") keys.push(await timed('[aria-label="Next guesses"] tbody', () => page.keyboard.press(key)));

await page.goto(site.url + hash({ view: "contexts", method: "own", source: "blended", text: "a", test: prose.slice(0, 5000) }));
await settled(page);
const scores = [];
// Far apart, so that each changes the score.
for (const digit of "19283") {
  await page.getByRole("textbox", { name: "Source" }).evaluate((box) => {
    const at = box.value.indexOf("trust *= ") + 9;
    box.focus();
    box.setSelectionRange(at, box.value.indexOf(";", at));
  });
  scores.push(await timed(".own-places .own", () => page.keyboard.press(digit)));
}
console.log(`Medians in ms. A key's guesses at 1 KB: ${median(keys)} (target 50). An edit's score on 5 KB: ${median(scores)} (target 3,000).`);
if (median(keys) > 50 || median(scores) > 3000) process.exitCode = 1;
await browser.close();
