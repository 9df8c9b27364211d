import assert from "node:assert/strict";
import { test } from "node:test";
import { canvas, follow, mouse, nextFrame, setSpeed, touch, withSetting, written } from "./support/dasher.js";
import { button, open, settled, textBox } from "./support/harness.js";

const practice = (sentence, options) => open({ view: "dasher", practice: sentence }, options);

/** Holds a place in the picture, given as shares of its width and height, until `isDone(text)`. */
async function hold(page, hand, [across, down], isDone) {
  const box = await canvas(page).boundingBox();
  await hand.move(box.x + box.width * across, box.y + box.height * down);
  for (const start = Date.now(); !isDone(await written(page).inputValue()); await nextFrame(page)) {
    assert.ok(Date.now() - start < 20_000, "the text never came");
  }
}

for (const [name, makeHand, options] of [
  ["mouse", mouse, {}],
  ["finger", touch, { hasTouch: true, viewport: { width: 360, height: 740 }, deviceScaleFactor: 2 }],
]) {
  test(`a ${name} backs out of a mistake and writes a sentence`, async () => {
    const page = await practice("I am here.", options);
    await setSpeed(page, 5);
    const hand = await makeHand(page);
    await hand.start();
    await hold(page, hand, [0.9, 0.93], (text) => text.length >= 3 && !text.startsWith("I"));
    await hold(page, hand, [0.02, 0.5], (text) => text === "");
    await follow(page, hand);
    assert.equal(await written(page).inputValue(), "I am here.");
    await page.getByText(/^Well done: \d+ words a minute/).waitFor();
  });
}

test("finger, pen and mouse take turns, and it stops on lifting, leaving and hiding", async () => {
  const page = await open("view=dasher&language=it", { hasTouch: true });
  await setSpeed(page, 8);
  const hide = () => page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  const [finger, pen, pointer] = [await touch(page), await mouse(page, "pen"), await mouse(page)];
  for (const [hand, stop] of [
    [finger, finger.stop],
    [pen, pen.stop],
    [pointer, () => page.keyboard.press("Space")],
    [pointer, () => pointer.move(5, 5)],
    [pointer, hide],
  ]) {
    const { length } = await written(page).inputValue();
    await hand.start();
    await hold(page, hand, [0.95, 0.45], (text) => text.length > length + 1);
    await stop();
    await page.getByText(/^Click or hold/).waitFor();
    const text = await written(page).inputValue();
    // The last boxes may still be waiting to be divided.
    await settled(page);
    const picture = await canvas(page).evaluate((it) => it.toDataURL());
    for (let frame = 0; frame < 12; frame++) await nextFrame(page);
    assert.equal(await written(page).inputValue(), text);
    assert.ok((await canvas(page).evaluate((it) => it.toDataURL())) === picture);
  }
  assert.match(await page.locator(".dasher-pace").textContent(), /^\d+ words a minute[\d.]+ bits a character[\d.]+ bits a second$/);
});

test("predictions follow the caret, arrow keys write there, and backing out can be undone", async () => {
  const page = await open("view=dasher");
  await setSpeed(page, 8);
  await written(page).pressSequentially("Thank yo é tomorro");
  await page.locator("canvas", { hasText: "next: “w”" }).waitFor();
  for (let count = 0; count < 10; count++) await page.keyboard.press("ArrowLeft");
  await page.locator("canvas", { hasText: "next: “u”" }).waitFor();

  const steer = async (key, pattern) => {
    await canvas(page).focus();
    await page.keyboard.down(key);
    while (!pattern.test(await written(page).inputValue())) await nextFrame(page);
    await page.keyboard.up(key);
    await page.getByText(/^Click or hold/).waitFor();
    return written(page).inputValue();
  };
  const longer = await steer("ArrowRight", /^Thank you.* é tomorro$/);
  await steer("ArrowLeft", /^T?h?a?n?k? ? é tomorro$/);
  await button(page, "Undo").click();
  assert.equal(await written(page).inputValue(), longer);

  await button(page, "Send to").click();
  await page.locator(".menu-card").getByText("Overview").click();
  await settled(page);
  assert.equal(await textBox(page).inputValue(), longer);
});

test("dwelling on the cross starts it", async () => {
  const page = await open("view=dasher&language=it");
  await withSetting(page, "Dwell to start", (box) => box.check());
  const box = await canvas(page).boundingBox();
  await page.mouse.move(box.x + box.width * 0.33, box.y + box.height / 2);
  await page.getByText(/^Point right of the cross/).waitFor();
});
