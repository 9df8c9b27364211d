// The picture is the page, and the tints lie under their own characters.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { button, open, settled, textBox, tinted, withoutMotion } from "./support/harness.js";
import { DIST } from "./support/site.js";

withoutMotion();

const english = readFileSync(`${DIST}english.txt`, "utf8");

for (const view of ["overview", "intervals"]) {
  test(`the zoom in ${view} takes 45% of a laptop's window and of a projector's, and starts high on a phone`, async () => {
    const page = await open({ view });
    for (const [width, height] of [[1280, 720], [1920, 1080]]) {
      await page.setViewportSize({ width, height });
      await settled(page);
      const zoom = await page.locator("canvas").boundingBox();
      assert.ok(zoom.width * zoom.height >= 0.45 * width * height, JSON.stringify(zoom));
      assert.equal(await page.evaluate(() => document.documentElement.scrollHeight), height);
    }
    await page.setViewportSize({ width: 390, height: 664 });
    assert.ok((await page.locator("canvas").boundingBox()).y <= 180);

    // A keyboard leaves about this much, and nothing of ours may cover it.
    await page.setViewportSize({ width: 390, height: 360 });
    await textBox(page).click();
    assert.equal(await page.evaluate(() => document.elementFromPoint(195, 350).localName), "canvas");
  });
}

for (const view of ["guess", "contexts", "dictionary", "codes", "compare"]) {
  test(`${view} fits the window, and gives 45% of it to one panel with one row of controls`, async () => {
    const page = await open({ view });
    for (const [width, height] of [[1280, 720], [1920, 1080]]) {
      await page.setViewportSize({ width, height });
      await settled(page);
      const main = page.locator(".main-and-side > .panel");
      const [whole, head] = [await main.boundingBox(), await main.locator(".panel-head").boundingBox()];
      assert.ok(whole.width * whole.height >= 0.45 * width * height, JSON.stringify(whole));
      assert.ok(head.height < 45, JSON.stringify(head));
      assert.equal(await page.evaluate(() => document.documentElement.scrollHeight), height);
    }
  });
}

/** Clicks near the right of each tint in sight, and asks the real text box where that put its caret. */
async function assertTintsFit(page, text) {
  await settled(page);
  const places = await page.evaluate(() => {
    const line = document.querySelector(".text-line").getBoundingClientRect();
    const tints = [...document.querySelectorAll(".tint:not([data-mark])")].map((tint) => [tint.dataset.span, tint.getBoundingClientRect()]);
    const inSight = tints.filter(([, place]) => place.top >= line.top - 1 && place.bottom <= line.bottom + 1);
    return inSight.map(([span, place]) => [Number(span.split("-")[1]), place.right - 2, place.top + 14]);
  });
  assert.ok(places.length >= 4);
  for (const [end, x, y] of [places[0], places[places.length >> 1], places.at(-1)]) {
    await page.mouse.click(x, y);
    await settled(page);
    const before = await textBox(page).evaluate((box) => box.value.slice(0, box.selectionStart));
    assert.equal(before, Buffer.from(text).subarray(0, end).toString().replaceAll("\r\n", "\n"));
  }
}

const TEXTS = {
  "a line": "It is time to go",
  "emoji and accents": "café 😀 咖啡 naïve",
  "a long paragraph": english.slice(0, 9000).replaceAll("\n", " "),
  "many paragraphs": `${english.slice(0, 30_000)} and so on`,
  "Windows line ends": `${"one\ttwo\r\n\r\n".repeat(300)}three four`,
  "an unbroken word": "abcdefg".repeat(400),
};

for (const [name, text] of Object.entries(TEXTS)) {
  test(`the tints lie under their characters: ${name}`, async () => {
    for (const width of [1280, 360]) {
      await assertTintsFit(await open({ method: "ppm", text }, { viewport: { width, height: 720 } }), text);
    }
  });
}

test("the line grows, follows the typing, and follows a step", async () => {
  const page = await open({ method: "ppm", text: "" });
  const height = async () => (await textBox(page).boundingBox()).height;
  const isInSight = () =>
    page.locator(".tint.current").evaluate((tint) => {
      const [place, line] = [tint.getBoundingClientRect(), tint.closest(".text-line").getBoundingClientRect()];
      return place.top >= line.top - 1 && place.bottom <= line.bottom + 1;
    });
  const oneLine = await height();
  await textBox(page).pressSequentially("a\nb\nc\nd\ne");
  await settled(page);
  assert.equal(await height(), 2 * oneLine);
  assert.ok(await isInSight());

  await button(page, "To the start").click();
  await button(page, "Step forward").click();
  await settled(page);
  assert.deepEqual(await tinted(page, ".current"), ["a"]);
  assert.ok(await isInSight());
});

test("on a phone a menu opens in sight, and stays there when its label changes", async () => {
  const isInSight = async (card, bottom) => {
    await card.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    const { x, y, width, height } = await card.boundingBox();
    return x >= 0 && y >= 0 && x + width <= 360 && y + height <= bottom + 1;
  };
  const page = await open("", { viewport: { width: 360, height: 740 } });
  await page.getByRole("button", { name: "Method: Context mixing" }).click();
  await page.locator('.method-picker [value="ppm"]').waitFor();
  assert.ok(await isInSight(page.locator(".menu-card"), (await page.locator(".transport").boundingBox()).y));
  await page.locator('.method-picker [value="ppm"]').click();
  await settled(page);
  assert.ok(await isInSight(page.locator(".menu-card"), 740));

  await page.getByRole("combobox", { name: "View" }).selectOption("Dasher");
  await page.getByRole("button", { name: "Settings" }).click();
  assert.ok(await isInSight(page.locator(".menu-card"), 740));
});

test("the tabs keep to one line, and on a phone the list of them has headings and room for each name", async () => {
  const page = await open("view=dictionary", { viewport: { width: 900, height: 720 } });
  assert.equal(new Set(await page.getByRole("navigation").getByRole("button").evaluateAll((tabs) => tabs.map((it) => it.offsetTop))).size, 1);
  for (const width of [360, 390]) {
    await page.setViewportSize({ width, height: 740 });
    const { groups, isWhole } = await page.getByRole("combobox", { name: "View" }).evaluate((list) => {
      const shown = list.offsetWidth;
      list.style.maxWidth = "none";
      const isWhole = list.offsetWidth <= shown;
      list.style.maxWidth = "";
      return { groups: [...list.children].map((it) => `${it.label}: ${it.firstChild.value} to ${it.lastChild.value}`), isWhole };
    });
    assert.deepEqual(groups, ["Start here: Overview to Entropy", "Watch a method work: Intervals to Codes", "Try it yourself: Dasher to Practice"]);
    assert.ok(isWhole, String(width));
  }
});
