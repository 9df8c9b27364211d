// GPT-2 at work in each view, with its real weights.
import assert from "node:assert/strict";
import test from "node:test";
import { decode, encode, prepare, trace } from "../../dist/surprisal.js";
import { canvas, follow, mouse, setSpeed, withSetting, written } from "./support/dasher.js";
import { getGpt2, notice } from "./support/gpt2.js";
import { button, chooseMethod, hash, numbers, open, panel, rows, sentence, settled, shownBits, site, textBox, withoutMotion, words } from "./support/harness.js";
import { lastingFaults } from "./support/labels.js";

withoutMotion();

const GPT2 = { method: "gpt2", end: "length" };
const TEXT = "I would like a cup of";

await prepare(GPT2);

async function openWithGpt2(link, options) {
  const page = await open(link, options);
  await getGpt2(page);
  return page;
}

async function visit(page, link) {
  await page.goto(site.url + hash(link));
  await settled(page);
}

const bitsOf = (text, spec) => trace(text, spec).steps.map((step) => step.bits).join("");
const ranksOf = (text, more) => trace(text, { method: "rank", model: "gpt2", end: "length", ...more }).steps.map((step) => String(step.token[0]));

test("the Overview has the API's code and ranks, however the text is typed and edited", async () => {
  const page = await openWithGpt2({ ...GPT2, text: "" });
  await textBox(page).pressSequentially("I like a mug of tee");
  for (const key of ["Backspace", "Backspace", "Backspace", "Backspace", "Home", "ArrowRight"]) await page.keyboard.press(key);
  await page.keyboard.type(" would");
  await page.keyboard.press("End");
  for (let left = 3; left > 0; left--) await page.keyboard.press("ArrowLeft");
  for (let left = 3; left > 0; left--) await page.keyboard.press("Backspace");
  await page.keyboard.type("cup");
  await page.keyboard.press("End");
  await settled(page);
  assert.equal(await textBox(page).inputValue(), TEXT);
  assert.equal(await shownBits(panel(page, "Arithmetic coding")), bitsOf(TEXT, GPT2));
  assert.deepEqual(await numbers(page), ranksOf(TEXT));
  await page.keyboard.type(" ");
  await settled(page);
  assert.deepEqual((await rows(panel(page, "Next guesses"))).slice(0, 2).map((row) => row[1]).sort(), ["c", "t"]);

  await button(page, "Decode").click();
  assert.match(await sentence(page), /␣/);
  assert.equal(await page.getByRole("alert").count(), 0);
});

test("random bits write what the API's decoder makes of them, and the Twin and Play use its ranks", async () => {
  const page = await openWithGpt2({ ...GPT2, view: "intervals", panel: "samples", text: "" });
  const samples = await rows(panel(page, "Random bits"));
  assert.equal(samples.length, 12);
  assert.ok(samples.filter((row) => /␣(the|a|of|to|and|in)␣/.test(row[1])).length >= 6, String(samples));

  const guess = { view: "guess", method: "rank", model: "gpt2", end: "length" };
  await visit(page, { ...guess, panel: "twin", ranks: ranksOf(TEXT).join(" ") });
  assert.equal(await page.getByRole("status", { name: "The twin writes" }).textContent(), TEXT);

  const secret = "see you soon";
  await visit(page, { ...guess, panel: "play", secret: Buffer.from(secret).toString("base64url") });
  await page.getByRole("application", { name: "Type your guesses" }).pressSequentially(secret);
  await settled(page);
  const guesses = ranksOf(secret, { alphabet: "letters" }).reduce((sum, rank) => sum + Number(rank), 0);
  assert.deepEqual((await rows(panel(page, "Player and model")))[0], ["Guesses", "12", String(guesses)]);
});

test("Contexts shows the readings and tokens behind a byte, whole and apart at any size", async () => {
  const text = "She opened the door and ther";
  const page = await openWithGpt2({ ...GPT2, view: "contexts", text });
  const readings = page.getByRole("group", { name: "Readings" }).locator(".reading");
  assert.ok((await readings.count()) >= 2);
  const brought = await readings.locator("li:has(mark) bdo").allTextContents();
  assert.ok(brought.includes("␣there") && brought.every((token) => /^(␣the|he|e)?r/.test(token)), String(brought));
  const [sum, coded] = /([\d.]+) between them.*= ([\d.]+),/.exec(await words(panel(page, "This step").locator(".account"))).slice(1).map(Number);
  const expected = 2 ** -trace(text, GPT2).steps.at(-1).cost;
  assert.ok([sum, coded].every((shown) => Math.abs(shown / expected - 1) < 0.01), `${sum}, ${coded}, ${expected}`);

  for (const other of [text, "There is no reverse on a motorcycle", "東京 <b>", ""]) {
    await textBox(page).fill(other);
    for (const [width, height] of [[360, 2400], [1280, 720]]) {
      await page.setViewportSize({ width, height });
      assert.deepEqual((await lastingFaults(page)).faults, [], `${other} at ${width}`);
    }
  }
});

test("Compare measures it beside the rest, and a long text is asked about first", async () => {
  const text = "The committee said on Tuesday that it would publish its report next year.";
  const page = await openWithGpt2({ ...GPT2, view: "compare", all: true, text });
  const [best] = await rows(panel(page, "Sizes and speeds"));
  const code = encode(text, GPT2);
  assert.deepEqual([best[0], best[2], best.at(-1)], ["GPT-2end: lengthpretrained", String(code.bytes.length), "✓"]);
  assert.equal(new TextDecoder().decode(decode(code, GPT2)), text);

  await visit(page, { ...GPT2, text: text.repeat(1500) });
  assert.match(await notice(page).textContent(), /would take about \d+ minutes on this text/);
  
  await button(page, "Run GPT-2").click();
  await page.getByText(/^Coding: /).waitFor();
  await chooseMethod(page, "ppm");
  await settled(page);
  assert.equal(await notice(page).count(), 0);
});

test("once it is loaded, it has a place in an own model's score", async () => {
  const page = await openWithGpt2({ ...GPT2, text: "a" });
  await visit(page, { view: "contexts", method: "own", text: "a", test: "The capital of France is Paris." });
  assert.match(await page.locator(".own-places li").first().textContent(), /^GPT-2/);
});

test("Dasher asks first, writes with it, and keeps the choice", async () => {
  const target = "The President of the United States";
  const page = await open({ view: "dasher" });
  assert.equal(await notice(page).count(), 0);
  await withSetting(page, "Model", (list) => list.selectOption({ label: "GPT-2" }));
  await getGpt2(page);
  await written(page).fill("The capital of France is the city of P");
  await canvas(page).filter({ hasText: /Likeliest next: “a” [5-9]\d%/ }).waitFor();
  await written(page).fill("");

  await visit(page, { view: "dasher", practice: target });
  await page.reload();
  await settled(page);
  assert.equal(await withSetting(page, "Model", (list) => list.inputValue()), "gpt2");
  assert.equal(await notice(page).count(), 0);
  await setSpeed(page, 4);
  const hand = await mouse(page);
  await hand.start();
  await follow(page, hand, 120);
  assert.equal(await written(page).inputValue(), target);
});
