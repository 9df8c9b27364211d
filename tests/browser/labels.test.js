// No label overlaps another or is cut off, in any view, method or unfolded panel.
import assert from "node:assert/strict";
import test from "node:test";
import { button, chooseMethod, hash, methodButton, newPage, settled, site, unfold } from "./support/harness.js";
import { lastingFaults, recordCanvasText } from "./support/labels.js";

const VIEWS = ["overview", "entropy", "intervals", "guess", "contexts", "dictionary", "codes", "dasher", "compare"];
const EXERCISES = ["arithmetic", "integer", "huffman", "shannon-fano", "ppm", "lz77", "lzss", "lz78", "lzw", "mtf", "bwt", "entropy", "pairs", "chain", "rans"];

// The phone is high, so that the transport bar lies over nothing.
const WINDOWS = [[1280, 720], [1920, 1080], [360, 2400]];

async function opened(link) {
  const page = await newPage({ reducedMotion: "reduce" });
  await page.addInitScript(recordCanvasText);
  await page.goto(site.url + hash(link));
  await settled(page);
  return page;
}

async function faultsAtEverySize(page, name) {
  const found = [];
  for (const [width, height] of WINDOWS.toReversed()) {
    await page.setViewportSize({ width, height });
    const { count, faults } = await lastingFaults(page);
    assert.ok(count > 15, name);
    found.push(...[...new Set(faults)].map((fault) => `${name} at ${width}: ${fault}`));
  }
  return found;
}

async function methodsIn(panel) {
  if (!(await methodButton(panel).count())) return [];
  await methodButton(panel).click();
  await panel.getByRole("searchbox").waitFor();
  const methods = await panel.locator(".method-picker button").evaluateAll((all) => all.map((it) => it.value));
  await methodButton(panel).click();
  return methods;
}

test("the search finds labels that overlap or are cut off", async () => {
  const page = await opened({ view: "codes" });
  await page.evaluate(() => {
    const [first, second, third] = document.querySelectorAll(".tree-name");
    second.parentNode.setAttribute("transform", first.parentNode.getAttribute("transform"));
    third.setAttribute("x", -2000);
    const canvas = document.querySelector(".app").appendChild(document.createElement("canvas"));
    canvas.style.position = "absolute";
    canvas.getContext("2d").fillText("high", 10, 2);
  });
  const { faults } = await lastingFaults(page);
  assert.deepEqual(faults.map((it) => it.replace(/ by .*/, "")), ["“␣” is cut off", "“high” is cut off", "“1” overlaps “0”", "“s” overlaps “e”", "“6” overlaps “9”"]);
});

for (const view of VIEWS) {
  test(`the labels of ${view} are whole and apart`, async () => {
    const page = await opened({ view });
    const found = await faultsAtEverySize(page, view);
    for (const title of await page.locator(".folded h2").allTextContents()) {
      await unfold(page, title);
      found.push(...(await faultsAtEverySize(page, title)));
    }
    const main = page.locator(".main-and-side > .panel");
    for (const method of await methodsIn(main)) {
      await chooseMethod(main, method);
      found.push(...(await faultsAtEverySize(page, method)));
    }
    assert.deepEqual(found, []);
  });
}

test("so are those of homework with a table, and of its sheet", async () => {
  const named = { view: "intervals", method: "static", probabilities: "rain=0.2, sunshine=0.3, snow=0.5", text: "rain rain snow sunshine snow rain" };
  const found = [];
  for (const link of [
    { ...named, convention: "sayood" },
    { ...named, picture: "bars", typed: "0.63215699", until: 10 },
    { ...named, precision: 8, step: 2 },
    { ...named, working: true },
    { ...named, view: "codes", method: "huffman", block: 2, radix: 3 },
  ]) {
    found.push(...(await faultsAtEverySize(await opened(link), JSON.stringify(link))));
  }
  assert.deepEqual(found, []);
});

test("so are those of the other panels of Guess, and of each finished exercise", async () => {
  const found = [];
  for (const panel of ["play", "twin"]) found.push(...(await faultsAtEverySize(await opened({ view: "guess", panel }), panel)));
  for (const exercise of EXERCISES) {
    const page = await opened({ view: "practice", exercise });
    // The sums of entropy have no decoder.
    for (const side of ["entropy", "pairs", "chain"].includes(exercise) ? [""] : ["Encode", "Decode"]) {
      if (side) await button(page, side).click();
      await settled(page);
      while (await button(page, "Show answer").count()) await button(page, "Show answer").click().then(() => settled(page));
      found.push(...(await faultsAtEverySize(page, `${exercise} ${side}`)));
    }
  }
  assert.deepEqual(found, []);
});
