import assert from "node:assert/strict";
import test from "node:test";
import { open, rows, settled, textBox, unfold } from "./support/harness.js";

const LINK = { view: "contexts", method: "mix", primer: "none", text: "the cat, the cab, the ca" };
const number = (cell) => Number(cell.replace("−", "-"));

test("each input's prediction and weight add up to the mixed prediction", async () => {
  const page = await open(LINK);
  await textBox(page).press("Control+End");
  await page.keyboard.type("t");
  await settled(page);
  const buttons = await page.locator(".questions").getByRole("button").all();
  assert.ok(buttons.length >= 3);

  await buttons[0].press("Enter");
  assert.equal(await buttons[0].getAttribute("aria-pressed"), "true");
  const table = await rows(await unfold(page, "Inputs"));
  // “t” and “b” lie on different sides of the first question.
  assert.deepEqual(table.find((row) => row[0] === "Two words").slice(1, 3), ["the␣ca", "1 : 1"]);

  await unfold(page, "Questions");
  await buttons.at(-1).click();
  const last = await rows(await unfold(page, "Inputs"));
  const [name, , , chance, , sum] = last.pop();
  assert.equal(name, "Mixed");
  assert.equal(await page.locator(".node.end").last().textContent(), sum);
  assert.ok(Math.abs(last.reduce((total, row) => total + number(row[5]), 0) - number(sum)) < 0.05);
  assert.ok(Math.abs(100 / (1 + 2 ** -number(sum)) - parseFloat(chance)) < 1);
});

test("the first symbol meets a question that was never asked", async () => {
  const page = await open({ ...LINK, text: "a", end: "length" });
  assert.match(await page.locator(".contexts").textContent(), /None of the 256 symbols .* so they are alike: 8 bits/);
});
