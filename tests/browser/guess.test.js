import assert from "node:assert/strict";
import { test } from "node:test";
import { button, chooseMethod, open, panel, rows, sentence, settled, shownBits, textBox, tinted, unfold } from "./support/harness.js";

// It guesses a, b, c and so on, so a letter's rank is its place in the alphabet.
const ALPHABETICAL = "view=guess&method=rank&model=uniform&alphabet=letters";

const ranks = (page) => panel(page, "Ranks").locator(".cell small").allTextContents();
const bars = async (page) => (await (await unfold(page, "How often each rank came")).locator(".histogram text").allTextContents()).join(" ");
const written = (page) => page.getByRole("status", { name: "The twin writes" }).textContent();

test("Watch follows the typing and the cursor", async () => {
  const page = await open(`${ALPHABETICAL}&text=`);
  await textBox(page).pressSequentially("abae");
  assert.equal(await sentence(page), "“e” was the 5th guess after “aba”, so 5 is sent in gamma: 00101.");
  assert.deepEqual(await ranks(page), ["1", "2", "1", "5"]);
  assert.deepEqual(await page.locator(".turn s").allTextContents(), [..."abcd"]);
  assert.equal(await bars(page), "2 1 0 0 1 0 0 0 0");
  assert.deepEqual(await rows(await unfold(page, "Size so far")), [
    ["Shannon's lower bound", "1.402", ""],
    ["Shannon's upper bound", "1.500", ""],
    ["Ranks in gamma", "2.500", "10"],
    ["Arithmetic, same model", "5.000", "20"],
    ["Plain text", "5.000", "20"],
  ]);

  await button(page, "Step back").click();
  await settled(page);
  assert.equal(await bars(page), "2 1 0 0 0 0 0 0 0");
  assert.deepEqual(await (await unfold(page, "Next guesses")).locator(".used td").allTextContents(), ["5", "e", "3.6%"]);

  const b = panel(page, "Ranks").locator(".cell").nth(1);
  await b.click();
  assert.match(await sentence(page), /^“b” was the 2nd guess/);
  assert.deepEqual(await page.locator(".code-bits [data-lit]").allTextContents(), [..."010"]);
  assert.deepEqual(await tinted(page, "[data-lit]"), ["b"]);
});

test("Watch decodes, and a flipped bit changes the ranks", async () => {
  const page = await open(`${ALPHABETICAL}&text=abae`);
  await button(page, "Decode").click();
  assert.equal(await sentence(page), "00101 is 5 in gamma, and the twin's 5th guess after “aba” is “e”.");
  assert.equal(await shownBits(page), "1010100101");
  await page.locator('[data-bit="3"]').click();
  await settled(page);
  assert.deepEqual(await ranks(page), ["1", "3", "1", "5"]);
  assert.equal(await bars(page), "2 0 1 0 1 0 0 0 0");
  assert.match(await page.locator(".decoded-outcome").textContent(), /^acaeIt first goes wrong at character 2/);
});

test("Watch shows the successor methods", async () => {
  const page = await open("view=guess&method=rank&order=1&alphabet=letters&text=cbcbcacb");
  for (const [method, expected, bits] of [
    ["last-successor", "32311232", "37"],
    ["successor-rank", "32311232", "22"],
  ]) {
    await chooseMethod(page, method);
    await settled(page);
    assert.equal((await ranks(page)).join(""), expected);
    const sizes = await rows(await unfold(page, "Size so far"));
    assert.deepEqual([sizes[2][2], sizes[3][0]], [bits, "Arithmetic, same contexts"]);
  }
});

test("Twin writes as ranks are typed, points at a bad one, and survives a reload", async () => {
  const page = await open(ALPHABETICAL);
  await button(page, "Twin").click();
  const box = page.getByRole("textbox", { name: "Ranks" });
  await box.clear();
  await box.pressSequentially("3,1  2, 28 4");
  await settled(page);
  assert.equal(await written(page), "cab");
  assert.deepEqual(await rows(panel(page, "Its guesses so far")), [["3", "abc"], ["1", "a"], ["2", "ab"]]);
  assert.equal(await page.getByRole("alert").locator("mark").textContent(), "28");
  assert.match(await page.getByRole("alert").textContent(), /Number 4 cannot be “28”: the twin has only 27 symbols/);

  for (const key of ["ArrowLeft", "ArrowLeft", "Backspace", "7"]) await box.press(key);
  await page.reload();
  await settled(page);
  assert.equal(await box.inputValue(), "3,1  2, 27 4");
  assert.equal(await written(page), "cab d");
  assert.equal(await page.getByRole("alert").count(), 0);
});

test("Twin gets the text back from a primed model's ranks", async () => {
  const text = "Tea at the café? <b>☕</b>";
  const page = await open({ view: "guess", panel: "twin", text });
  await button(page, "Use the ranks of the text above").click();
  await settled(page);
  assert.equal(await written(page), text);
});
