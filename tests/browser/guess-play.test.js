import assert from "node:assert/strict";
import { test } from "node:test";
import { button, open, panel, rows, settled, textBox } from "./support/harness.js";

const game = (secret) =>
  `view=guess&panel=play&method=rank&model=uniform&secret=${Buffer.from(secret).toString("base64url")}`;

const board = (page) => page.getByRole("application", { name: "Type your guesses" });
const status = (page) => board(page).getByRole("status").textContent();
const found = async (page) => (await page.locator(".found b").allTextContents()).join("");
const greyed = (page) => board(page).getByRole("button", { disabled: true }).allTextContents();
const scores = (page) => rows(panel(page, "Player and model"));

test("Play hears the keyboard only while the board has the focus", async () => {
  const page = await open(game("ab a"));
  assert.equal(await page.evaluate(() => document.activeElement.tagName), "BODY");
  await page.keyboard.type("ax");
  assert.equal(await status(page), "Guess character 1 of 4.");

  await button(page, "Set your own").focus();
  await page.keyboard.press("Tab");
  await page.keyboard.type("xX7 ");
  await page.keyboard.press("Control+a");
  assert.deepEqual(await greyed(page), ["x", "space"]);
  await page.keyboard.type("Abq");
  await page.reload();
  await settled(page);
  assert.deepEqual([await found(page), await greyed(page)], ["ab?", ["q"]]);

  // Space must not also press the key that was clicked.
  await button(page, "z").click();
  await page.keyboard.press("Space");
  assert.deepEqual(await greyed(page), []);
  await page.keyboard.type("a");
  assert.equal(await status(page), "That is the whole sentence: 4 characters in 8 guesses.");
  assert.deepEqual(await scores(page), [
    ["Guesses", "8", "31"],
    ["Right at once", "50%", "50%"],
    ["Bits in gamma", "8", "14"],
    ["Shannon's lower bound", "1.377", "2.043"],
    ["Shannon's upper bound", "1.000", "1.500"],
  ]);
});

test("Play works by touch at 360 px, and the keys hold still", async () => {
  const secret = "the quick brown fox jumps over";
  const page = await open(game(secret), { viewport: { width: 360, height: 640 }, hasTouch: true });
  await button(page, "p").tap();
  assert.deepEqual(await greyed(page), ["p"]);
  const place = await button(page, "p").boundingBox();
  assert.ok(place.width >= 24 && place.x + place.width <= 360);
  for (const key of secret.slice(0, -1)) await button(page, key.trim() || "space").tap();
  assert.deepEqual(await button(page, "p").boundingBox(), place);
  const [letter, keys] = await Promise.all([".found .current", ".board-foot"].map((it) => page.locator(it).boundingBox()));
  assert.ok(letter.y >= 0 && letter.y + letter.height <= keys.y);
  await button(page, "r").tap();
  assert.equal(await found(page), secret.replaceAll(" ", "␣"));
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});

test("another sentence starts afresh, ready for typing", async () => {
  const page = await open(`${game("zz")}&game=1`);
  await button(page, "Another sentence").click();
  await page.keyboard.type("my a");
  assert.equal(await found(page), "my␣a?");
  await button(page, "Start again").click();
  await page.keyboard.type("m");
  assert.equal(await found(page), "m?");
});

test("a sentence that is set by link is nowhere to be read before it is guessed", async () => {
  const page = await open("view=guess&panel=play&method=rank&text=Zebras+quibble");
  await button(page, "Set your own").click();
  await page.getByLabel("Sentence to hide").pressSequentially("Zebras quibble 2");
  assert.match(await page.getByRole("alert").textContent(), /^“2” is not on the game's keys/);
  await page.keyboard.press("Backspace");
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();

  const student = await open(new URL(link).hash.slice(1));
  const assertHidden = async () => {
    await settled(student);
    const values = await student.locator("input, textarea").evaluateAll((all) => all.map((it) => it.value));
    const shown = [link, student.url(), await student.content(), await student.locator("body").textContent(), ...values];
    assert.doesNotMatch(shown.join(), /ebra|uibb/i);
  };
  await assertHidden();
  assert.equal(await textBox(student).count(), 0);
  for (const name of ["Watch", "Twin", "Play"]) {
    await button(student, name).click();
    await assertHidden();
  }
  await board(student).focus();
  await student.keyboard.type("z");
  await assertHidden();
  assert.equal(await student.locator(".found").textContent(), "playermodelz126?");
  await student.keyboard.type("ebras quibble");
  assert.match(await status(student), /^That is the whole sentence: 14 characters/);

  await button(page, "Play it here").click();
  await page.keyboard.type("zeb");
  assert.equal(await found(page), "zeb?");
});

test("a damaged link says so, and another sentence can be played", async () => {
  const page = await open("view=guess&panel=play&method=rank&secret=not+sealed");
  assert.match(await page.getByRole("alert").textContent(), /^The hidden sentence in this link is not base64url/);
  await button(page, "Another sentence").click();
  await page.keyboard.type("m");
  assert.equal(await found(page), "m?");
});

test("one person's game is among the examples", async () => {
  const page = await open("view=guess");
  await button(page, "Examples").click();
  await button(page, "One person's game").click();
  await settled(page);
  const figures = (await scores(page)).slice(2);
  assert.deepEqual(figures.map((row) => row[1]), ["76", "1.015", "1.682"]);
  assert.ok(figures.every((row) => Number(row[2]) > 0));
});

test("keys that come faster than the board is drawn all count", async () => {
  const page = await open(game("zebras"));
  // Real keys get ahead of the drawing only now and then, on a busy machine.
  await board(page).evaluate((it) => [..."zebr"].forEach((key) => it.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }))));
  await settled(page);
  assert.equal(await found(page), "zebr?");
});
