// The tour, the glossary, and the links from the app to the course.
import assert from "node:assert/strict";
import test from "node:test";
import axe from "axe-core";
import { assertHolds, button, methodButton, open, panel, rows, settled, show, textBox, withoutMotion } from "./support/harness.js";

withoutMotion();

const term = (page, name) => page.getByTitle(`What is “${name}”?`);

test("the first screen has one result, and a tour that waits to be asked and follows the typing", async () => {
  const page = await open();
  const tour = panel(page, "Tour");
  assert.equal(new Set((await page.locator(".app").innerText()).match(/\b\d\d+ bits\b(?<!\.\d+ bits)/g)).size, 1);
  assert.equal(await tour.count(), 0);
  await button(page, "Take the tour").click();
  const titles = [];
  for (let stop = 1; stop <= 6; stop++) {
    await tour.getByText(`${stop} of 6`).waitFor();
    titles.push(await tour.getByRole("heading").textContent());
    if (stop === 2) {
      const before = await textBox(page).inputValue();
      await button(tour, "Type “z”").click();
      await assertHolds(textBox(page), `${before}z`);
      await button(tour, "Next").focus();
    }
    if (stop === 3) {
      await settled(page);
      assert.match(await tour.textContent(), new RegExp(`z.*code takes ${parseInt(await page.locator(".result b").textContent())}\\.`));
      await page.evaluate(axe.source);
      assert.deepEqual((await page.evaluate(() => window.axe.run())).violations.map((it) => it.id), []);
    }
    await page.keyboard.press("Enter");
  }
  assert.match(titles.join(), /box.*zooms.*bit.*guesses.*remember.*compression/);
  await tour.waitFor({ state: "detached" });
});

test("a term opens by pointer, keys and touch, and leads to its definition", async () => {
  const page = await open("view=contexts&method=ppm&text=the+cat+the+car");
  await page.mouse.move(600, 400);
  await term(page, "Escape").click();
  await page.getByText("has never followed this context").waitFor();
  const [chapter] = await Promise.all([page.waitForEvent("popup"), page.locator(".term-card").getByRole("link", { name: "Chapter 5: Learning" }).click()]);
  assert.equal(await chapter.locator("dfn:target").textContent(), "escape");
  await chapter.close();

  await term(page, "␣").press("Enter");
  await page.getByText("White space is drawn").waitFor();
  await page.keyboard.press("Escape");
  await page.locator(".term-card").waitFor({ state: "detached" });

  const phone = await open("view=entropy", { viewport: { width: 360, height: 740 }, hasTouch: true });
  await phone.touchscreen.tap(4, 300);
  await term(phone, "Entropy").tap();
  const { x, width } = await phone.locator(".term-card").boundingBox();
  assert.ok(x >= 0 && x + width <= 360);
});

test("Learn opens the view's chapter, and a method links to its own place", async () => {
  const page = await open("view=dictionary&method=bwt");
  await methodButton(page).click();
  assert.match(await page.locator(".method-picker a, .menu-card a").first().getAttribute("href"), /learn\/sorting\.html#block-sorting$/);
  await page.keyboard.press("Escape");
  await show(page, "codes");
  await page.getByRole("link", { name: "Learn", exact: true }).click();
  await page.getByRole("heading", { name: "Codewords", level: 1 }).waitFor();
});

test("Compare opens on eight methods, says why some beat the line, and has the rest a click further", async () => {
  const page = await open("view=compare");
  assert.equal(await page.locator(".few tbody tr").count(), 8);
  await page.getByText("One that uses the characters before it can do better").waitFor();
  await page.getByRole("button", { name: /^All \d+ methods/ }).click();
  await settled(page);
  assert.ok((await rows(panel(page, "Sizes and speeds"))).length > 20);
});
