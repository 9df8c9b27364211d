// A user who never waits. Whatever they did in mid-work, the page settles to what its link opens as.
// SEED=n repeats a run, and FUZZ=n makes it n times as long.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { hash, methodButton, newPage, settled, show, site } from "./support/harness.js";
import { DIST } from "./support/site.js";

const VIEWS = ["overview", "entropy", "intervals", "guess", "contexts", "dictionary", "codes", "dasher", "compare", "practice"];
const ACTIONS = 24 * Number(process.env.FUZZ ?? 1);
const english = readFileSync(`${DIST}english.txt`, "utf8");

/** Park and Miller's generator. It gives whole numbers below `bound`. */
function seeded(seed) {
  let state = (seed * 1_000_003) % 0x7fffffff;
  return (bound) => (state = (state * 48_271) % 0x7fffffff) % bound;
}

const pick = (random, choices) => choices[random(choices.length)];
const prose = (random, length) => english.slice(random(100_000)).slice(0, length);

/** Acts on one of the elements that are there now, if any is, and if it stays for long enough. */
async function withAny(random, locator, act) {
  const [draw, count] = [random(1000), await locator.count()];
  if (!count) return false;
  try {
    await act(locator.nth(draw % count));
    return true;
  } catch (error) {
    if (error.name === "TimeoutError") return false;
    throw error;
  }
}

const BRIEFLY = { timeout: 3000 };
const click = (target) => target.click(BRIEFLY);
const boxes = (page) => page.getByRole("textbox", { name: /^(Text|Written text)$/ });
const edit = (page, random, keys) =>
  withAny(random, boxes(page), async (box) => {
    await box.press(pick(random, ["Control+End", "Control+End", "Control+Home", "ArrowUp"]), BRIEFLY);
    await keys();
  });

/** Each returns whether it found something to do. */
const KINDS = {
  type: (page, random) => edit(page, random, () => page.keyboard.type(pick(random, ["the ", "Q", "é😀", "\n", "aaaaa"]))),
  delete: (page, random) =>
    edit(page, random, async () => {
      await page.keyboard.press(pick(random, ["Shift+ArrowLeft", "Shift+PageUp", "Shift+PageDown"]));
      await page.keyboard.press("Backspace");
    }),
  paste: (page, random) =>
    edit(page, random, async () => {
      await page.evaluate((text) => navigator.clipboard.writeText(text), prose(random, 100 + random(20_000)));
      await page.keyboard.press("Control+V");
    }),
  resize: (page, random) => page.setViewportSize({ width: 360 + random(1200), height: 500 + random(400) }).then(() => true),
  step: (page, random) => withAny(random, page.locator(".transport-buttons button:not([title=Play]), .transport [type=range]"), click),
  turn: (page, random) => withAny(random, page.locator(".transport .switch button"), click),
  method: (page, random) =>
    withAny(random, methodButton(page), async (picker) => {
      await click(picker);
      const methods = page.locator(".method-picker button");
      await methods.first().waitFor(BRIEFLY);
      await click(methods.nth(random(await methods.count())));
      await page.keyboard.press("Escape");
    }),
  export: (page, random) =>
    withAny(random, page.getByRole("button", { name: /^Export/ }), async (menu) => {
      await click(menu);
      await click(page.getByRole("button", { name: /^(CSV|PNG|JSON)$/ }).first()).finally(() => page.keyboard.press("Escape"));
    }),
};



/** All that the page says and draws, less what depends on the machine's speed or on where a list is scrolled to. */
async function shown(page) {
  await page.mouse.move(0, 0);
  await settled(page);
  await page.locator("[data-unreported]").waitFor({ state: "detached" });
  await settled(page);
  await page.locator(".panel *").evaluateAll((parts) => parts.forEach((part) => part.scrollTo(0, 0)));
  await page.evaluate(() => new Promise(requestAnimationFrame));
  await settled(page);
  return page.locator(".frame").evaluate((frame) => {
    frame.querySelector("svg[aria-label*=speed]")?.setAttribute("display", "none");
    const all = (selector, read) => [...frame.querySelectorAll(selector)].map(read);
    return {
      lines: frame.innerText.replace(/[\d.,]+ (µs|ms|s)\b/g, "").split("\n"),
      boxes: all("textarea", (box) => box.value),
      drawings: all(".panel-body svg[role]:not([display])", (svg) => svg.outerHTML),
      canvases: all("canvas", (canvas) => canvas.toDataURL()),
      stale: all(".stale", (part) => part.className),
    };
  });
}

const done = new Set();

for (const [index, view] of VIEWS.entries()) {
  const seed = Number(process.env.SEED ?? 1) * 100 + index;
  test(`random actions in ${view}, seed ${seed}`, async (context) => {
    const random = seeded(seed);
    const page = await newPage({ permissions: ["clipboard-read", "clipboard-write"], reducedMotion: "reduce" });
    await page.goto(site.url + hash({ view, text: prose(random, 60_000) }));
    await page.locator(".app").waitFor();
    const log = [];
    for (let turn = 0; turn < ACTIONS; turn++) {
      const isAway = random(5) === 0;
      if (isAway) await show(page, pick(random, VIEWS));
      const [kind, act] = pick(random, Object.entries(KINDS));
      if (await act(page, random)) log.push(kind) && done.add(kind);
      if (isAway) await show(page, view);
    }
    context.diagnostic(log.join(" "));

        // A text that was set aside is in no link.
    for (const discard of await page.getByRole("button", { name: "Discard it" }).all()) await discard.click();
    const used = await shown(page);
    assert.deepEqual(used.stale, [], page.url().slice(0, 300));
    const [link, size] = [page.url(), page.viewportSize()];
    await page.goto("about:blank");
    await page.setViewportSize(size);
    await page.goto(link);
    assert.deepEqual(used, await shown(page));
  });
}

test("every kind of action was taken", () => assert.deepEqual([...done].sort(), Object.keys(KINDS).sort()));
