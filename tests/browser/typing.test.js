import assert from "node:assert/strict";
import test from "node:test";
import init, { encode, trace } from "../../dist/surprisal.js";
import { button, numbers, open, panel, sentence, settled, textBox, tinted } from "./support/harness.js";

await init();

const caret = (page) => textBox(page).evaluate((box) => box.selectionStart);

async function typingInto(text, options) {
  const page = await open({ method: "ppm", text }, options);
  await textBox(page).click();
  await page.keyboard.press("Control+End");
  return page;
}

/** The live, edited codecs must agree with a fresh run. */
async function assertCodes(page, text) {
  await settled(page);
  assert.equal(await textBox(page).inputValue(), text);
  const result = `${Buffer.byteLength(text) * 8} → ${encode(text, { method: "ppm" }).bits} bit`;
  assert.equal((await page.locator(".result").textContent()).replace(/s$/, ""), result);
  // A scripted click leaves the focus, and any composition, in the box.
  const toggleSizes = () => button(page, "Sizes").evaluate((menu) => menu.click());
  await toggleSizes();
  await settled(page);
  const shown = await page.locator(".size b").allTextContents();
  await toggleSizes();
  const methods = ["huffman", "lzw", "rank", "ppm"];
  assert.deepEqual(
    shown.map((size) => size.replaceAll(",", "").match(/\d+/g).reduce((sum, part) => sum + Number(part), 0)),
    [Buffer.byteLength(text) * 8, ...methods.map((method) => encode(text, { method }).bits)],
  );
}

test("typing and deleting drive all three panels", async () => {
  const page = await typingInto("");
  const picture = () => page.locator("canvas").evaluate((canvas) => canvas.toDataURL());
  await page.keyboard.type("abraca");
  await assertCodes(page, "abraca");
  const before = await picture();

  await page.keyboard.type("dabra");
  await assertCodes(page, "abracadabra");
  assert.notEqual(await picture(), before);
  assert.match(await sentence(page), /^“a” was the 1st guess after “abr”/);
  const ranks = trace("abracadabra", { method: "rank" }).steps.map((step) => String(step.token[0]));
  assert.deepEqual(await numbers(page), ranks);
  assert.match(await panel(page, "Dictionary").locator("tr.current").textContent(), /263abr/);

  for (let count = 0; count < 5; count++) await page.keyboard.press("Backspace");
  await assertCodes(page, "abraca");
  assert.ok((await picture()) === before, "the zoom goes back to the same picture");
});

test("the caret stays put, and leads the cursor, while editing in the middle", async () => {
  const page = await typingInto("hello world");
  for (let count = 0; count < 8; count++) await page.keyboard.press("ArrowLeft");
  await page.keyboard.type("XYZ");
  await page.keyboard.press("Backspace");
  await assertCodes(page, "helXYlo world");
  assert.equal(await caret(page), 5);
  assert.deepEqual(await tinted(page, ".current"), ["Y"]);
  await page.keyboard.press("ArrowRight");
  await page.locator(".tint.current[data-character=l]").waitFor();
});

test("paste and undo", async () => {
  const page = await typingInto("one ", { permissions: ["clipboard-read", "clipboard-write"] });
  await page.evaluate(() => navigator.clipboard.writeText("two\nthree"));
  await page.keyboard.press("Control+V");
  await assertCodes(page, "one two\nthree");
  await page.keyboard.press("Control+Z");
  await assertCodes(page, "one ");
});

test("composition by an input method", async () => {
  const page = await typingInto("a");
  const input = await page.context().newCDPSession(page);
  for (const text of ["n", "に", "にほ", "にほん"]) {
    await input.send("Input.imeSetComposition", { text, selectionStart: text.length, selectionEnd: text.length });
    await assertCodes(page, `a${text}`);
  }
  await input.send("Input.insertText", { text: "日本" });
  await assertCodes(page, "a日本");
});

test("emoji and combining accents stay whole, with the guesses of all their bytes under them", async () => {
  const page = await typingInto("");
  await page.keyboard.type("e\u0301😀👩‍🔬");
  await assertCodes(page, "e\u0301😀👩‍🔬");
  assert.deepEqual(await tinted(page), ["e\u0301", "😀", "👩‍🔬"]);
  const ranks = trace("e\u0301😀", { method: "rank" }).steps.map((step) => step.token[0]);
  assert.equal(Number((await numbers(page))[1]), ranks.slice(3).reduce((sum, rank) => sum + rank));
  await page.keyboard.press("ArrowLeft");
  await page.locator(".tint.current[data-character=😀]").waitFor();
  await page.keyboard.press("Backspace");
  await assertCodes(page, "e\u0301👩‍🔬");
});

test("right-to-left text", async () => {
  const page = await typingInto("");
  await page.keyboard.type("שלום עם");
  await assertCodes(page, "שלום עם");
  assert.equal(await textBox(page).evaluate((box) => getComputedStyle(box).direction), "rtl");
  assert.deepEqual(await tinted(page), [..."שלום עם"]);
});

test("an empty box invites typing", async () => {
  const page = await typingInto("abc");
  await page.keyboard.press("Control+A");
  await page.keyboard.press("Delete");
  await assertCodes(page, "");
  assert.match(await sentence(page), /^Type something/);
});

test("markup stays text, also through the link", async () => {
  const markup = "<script>window.ran=1</script><b>";
  const page = await typingInto("");
  await page.keyboard.type(markup);
  await assertCodes(page, markup);
  await page.reload();
  await assertCodes(page, markup);
  assert.equal((await tinted(page)).join(""), markup);
  assert.equal(await page.evaluate(() => window.ran), undefined);
});
