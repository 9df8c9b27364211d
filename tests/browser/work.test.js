// What the user has made is still there after they have wandered. tests/page/work.rs has the rest of the ways.
import assert from "node:assert/strict";
import test from "node:test";
import { assertHolds, button, chooseMethod, methodButton, open, panel, settled, show, textBox, withoutMotion } from "./support/harness.js";

withoutMotion();

async function retype(page, box, text) {
  await box.click();
  await page.keyboard.press("Control+a");
  await page.keyboard.type(text);
}

/** Visits another view, reloads there, and comes back. */
async function wander(page, to, back) {
  await show(page, to);
  await page.reload();
  await show(page, back);
  await settled(page);
}

const openFile = (page, name, text) => page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

test("a typed text outlasts a reload at once, views, methods, examples and files", async () => {
  const page = await open("view=codes");
  await retype(page, textBox(page), "banana");
  await page.reload();
  await assertHolds(textBox(page), "banana");
  await show(page, "Dictionary");
  await chooseMethod(page, "bwt");
  await assertHolds(textBox(page), "banana");

  await openFile(page, "a.txt", "first");
  await page.getByText("a.txt").waitFor();
  await textBox(page).press("End");
  await page.keyboard.type(" file");
  await button(page, "Examples").click();
  await button(page, "LZW: data at a date").click();
  await openFile(page, "b.txt", "second");
  await page.getByText("b.txt").waitFor();
  await page.reload();
  await button(page, "Back to my text").click();
  await assertHolds(textBox(page), "banana");
  await button(page, "a.txt, edited").click();
  await assertHolds(textBox(page), "first file");
});

test("an embed that is the whole page keeps its own text through a reload, apart from the page's", async () => {
  const page = await open("view=codes&text=mine");
  await page.evaluate(() => (location.hash = "view=codes&embed=1"));
  await page.getByRole("navigation").waitFor({ state: "detached" });
  await retype(page, textBox(page), "embedded");
  await page.reload();
  await assertHolds(textBox(page), "embedded");
  await page.evaluate(() => (location.hash = "view=codes"));
  await page.getByRole("navigation").waitFor();
  await assertHolds(textBox(page), "mine");
});

test("a table and its method outlast a visit and a reload", async () => {
  const page = await open("view=intervals&method=static&probabilities=x=1+y=2");
  await button(page, "Your table").click();
  await retype(page, page.getByLabel("Probabilities or counts"), "rain=1 sun=3");
  await wander(page, "Contexts", "Intervals");
  assert.match(await methodButton(page).textContent(), /Static/);
  await button(page, "Your table").click();
  assert.equal(await page.getByLabel("Probabilities or counts").inputValue(), "rain=1 sun=3");
});

test("a game outlasts a visit, and Another sentence can be undone", async () => {
  const page = await open(`view=guess&panel=play&model=uniform&secret=${Buffer.from("secret word").toString("base64url")}`);
  const found = async () => (await page.locator(".found b").allTextContents()).join("");
  await page.getByRole("application").focus();
  await page.keyboard.type("secret");
  await wander(page, "Codes", "Guess");
  assert.equal(await found(), "secret?");
  await button(page, "Another sentence").click();
  await button(page, "Undo").click();
  await settled(page);
  assert.equal(await found(), "secret?");
});

test("own tokens outlast the encoder and a key in the text, and Erase can be undone", async () => {
  const page = await open("view=dictionary&method=lzw&mode=decode&text=x");
  await retype(page, page.getByLabel("Your own tokens"), "a b 256");
  await button(page, "Encode").click();
  await retype(page, textBox(page), "y");
  await button(page, "Decode").click();
  await assertHolds(page.getByLabel("Your own tokens"), "a b 256");

  await page.evaluate(() => (location.hash = "view=contexts&method=jbig&text=Hi&strokes=1.1-5.1"));
  await button(page, "Erase").click();
  await page.getByText("Set aside: your drawing.").waitFor();
  await button(page, "Undo").click();
  await button(page, "Erase").waitFor();
  await page.waitForURL(/strokes=1\.1-5\.1/);
});

test("starting again in Share's preview leaves the real exercise finished", async () => {
  const page = await open("view=practice&exercise=mtf&own-text=ab");
  const finish = async (scope) => {
    for (let question = 0; question < 2; question++) await button(scope, "Show answer").click();
    await scope.getByText(/^Done: /).waitFor();
  };
  await finish(page);
  await button(page, "Share").click();
  await finish(page.getByRole("dialog"));
  await button(page.getByRole("dialog"), "Start again").click();
  await page.keyboard.press("Escape");
  await page.reload();
  await page.getByText(/^Done: /).waitFor();
  assert.equal(await panel(page, "Your working").locator("td b").count(), 2);
});

test("a text sent from Dasher leaves the typed one a click away, and is in no link to Dasher", async () => {
  const page = await open("view=codes&text=mine");
  await show(page, "Dasher");
  await retype(page, page.getByRole("textbox", { name: "Written text" }), "private");
  await button(page, "Send to").click();
  await page.locator(".menu-card").getByText("Codes").click();
  await assertHolds(textBox(page), "private");
  await button(page, "Back to my text").waitFor();
  await show(page, "Dasher");
  await button(page, "Share").click();
  assert.match(await page.getByRole("textbox", { name: "Link" }).inputValue(), /#v=1&view=dasher$/);
  await page.getByText(/What you wrote here.* not shared/).waitFor();
});
