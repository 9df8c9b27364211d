import assert from "node:assert/strict";
import test from "node:test";
import axe from "axe-core";
import { getGpt2 } from "./support/gpt2.js";
import { button, open, settled, show, tabs, textBox } from "./support/harness.js";

async function violations(page) {
  await settled(page);
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 160)}`);
}

/** What `check` finds in each view. */
async function inEveryView(page, check) {
  const found = [];
  for (const title of await page.locator("nav button").allTextContents()) {
    await show(page, title);
    await settled(page);
    found.push(...(await check(page)).map((problem) => `${title}: ${problem}`));
  }
  return found;
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing in any view, nor in Share: ${colorScheme}`, async () => {
    const page = await open("", { colorScheme, reducedMotion: "reduce" });
    assert.deepEqual(await inEveryView(page, violations), []);
    await tabs(page).first().click();
    await button(page, "Decode").click();
    assert.deepEqual(await violations(page), []);
    await button(page, "Share").click();
    assert.deepEqual(await violations(page), []);
  });
}

test("nor in GPT-2's offer and its readings", async () => {
  const page = await open("view=contexts&method=gpt2&text=and+ther&end=length", { reducedMotion: "reduce" });
  for (const hasGpt2 of [false, true]) {
    if (hasGpt2) await getGpt2(page);
    for (const colorScheme of ["light", "dark"]) {
      await page.emulateMedia({ colorScheme });
      assert.deepEqual(await violations(page), []);
    }
  }
});

// A window of 1280 pixels zoomed to 200% is 640 wide.
for (const [width, deviceScaleFactor] of [[360, 3], [640, 2]]) {
  test(`no view is wider than a screen of ${width} pixels`, async () => {
    const page = await open("", { viewport: { width, height: 640 }, deviceScaleFactor, reducedMotion: "reduce" });
    const overflow = () => page.evaluate(() => (document.documentElement.scrollWidth > innerWidth ? ["too wide"] : []));
    assert.deepEqual(await inEveryView(page, overflow), []);
  });
}

test("Tab reaches every control, and each shows its focus", async () => {
  const page = await open("", { reducedMotion: "reduce" });
  await page.mouse.move(5, 5);
  const unfocusable = async () => {
    // Until then the terms are those of the view before.
    await settled(page);
    await page.locator(".terms:not([data-aside])").waitFor({ state: "attached" });
    await page.evaluate(() => {
      const controls = [...document.querySelectorAll("a, button, select, input, textarea, [tabindex='0']")];
      window.unreached = new Set(controls.filter((it) => it.checkVisibility({ visibilityProperty: true }) && !it.disabled && it.tabIndex >= 0));
      onkeyup = () => {
        const focused = document.activeElement;
        // The ring may be drawn on the card around it.
        const styles = [focused, focused.closest(".card") ?? focused.parentElement].map((it) => getComputedStyle(it));
        if (styles.some((it) => it.outlineStyle !== "none" || it.boxShadow !== "none")) window.unreached.delete(focused);
      };
    });
    const count = await page.evaluate(() => window.unreached.size);
    // More terms may scroll into sight while the keys are pressed, and are stops too.
    for (let press = 0; press < count + 24; press++) await page.keyboard.press("Tab");
    return page.evaluate(() => [...window.unreached].filter((it) => it.isConnected && it.checkVisibility({ visibilityProperty: true })).map((it) => it.outerHTML.slice(0, 100)));
  };
  assert.deepEqual(await inEveryView(page, unfocusable), []);
});

test("a step is announced, and the zoom glides unless motion is reduced", async () => {
  for (const reducedMotion of ["reduce", "no-preference"]) {
    const page = await open("method=ppm&text=ab", { reducedMotion });
    await page.locator("canvas").evaluate((canvas) => {
      window.moved = false;
      new MutationObserver(() => (window.moved ||= canvas.dataset.moving === "gliding")).observe(canvas, { attributeFilter: ["data-moving"] });
    });
    await textBox(page).press("End");
    await page.keyboard.type("z");
    await page.getByRole("status").getByText("z").waitFor();
    await page.getByRole("img", { name: /Nested intervals, 3 deep/ }).waitFor();
    await settled(page);
    assert.equal(await page.evaluate(() => window.moved), reducedMotion !== "reduce");
  }
});

test("with forced colours, the current tab and character are still marked", async () => {
  const page = await open("method=ppm&text=ab", { forcedColors: "active" });
  const style = (selector, property) => page.locator(selector).first().evaluate((it, name) => getComputedStyle(it)[name], property);
  assert.equal(await style("[aria-current]", "outlineStyle"), "solid");
  assert.equal(await style(".tint.current", "outlineStyle"), "solid");
});
