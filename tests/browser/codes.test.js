import assert from "node:assert/strict";
import { test } from "node:test";
import { button, open, panel, rows, settled, textBox, tinted, unfold, words } from "./support/harness.js";

const caption = (page) => words(page.locator(".tree-foot .hint"));
const walked = async (page) => (await page.locator(".code-tree .current .tree-bit").allTextContents()).join("");

test("the tree is built merge by merge, and ends canonical", async () => {
  const page = await open("view=codes&text=abracadabra");
  await button(page, "Build it").click();
  assert.match(await caption(page), /5 trees/);
  await button(page, "Next merge").click();
  assert.match(await caption(page), /“c” \(1\) and “d” \(1\), join to weigh 2/);
  await page.getByRole("slider", { name: "Merges" }).focus();
  for (let merge = 2; merge <= 4; merge++) await page.keyboard.press("ArrowRight");
  assert.match(await caption(page), /weigh 11\. One tree is left/);
  await page.keyboard.press("ArrowRight");
  assert.match(await caption(page), /0 leads to “a”/);
});

test("the table, the mean and the walk follow the typing", async () => {
  const page = await open("view=codes&text=");
  await textBox(page).pressSequentially("abacabad");
  await settled(page);
  assert.deepEqual((await rows(panel(page, "Code table"))).at(-1), ["d", "1", "3.00", "3", "111"]);
  await page.getByRole("img", { name: "H = 1.75, H + 1 = 2.75, mean length 1.75" }).waitFor();
  assert.equal(await walked(page), "111");
  await page.locator(".tree-name", { hasText: "c" }).hover();
  assert.deepEqual(await tinted(page, "[data-lit]"), ["c"]);
});

test("the decoder walks the same tree without the counts, and outlives a damaged table", async () => {
  const page = await open("view=codes&text=abracadabra&mode=decode&step=3");
  assert.equal(await walked(page), "100");
  assert.deepEqual((await rows(panel(page, "Code table")))[1], ["b", "?", "?", "3", "100"]);
  await page.locator('[data-bit="3"]').click();
  await settled(page);
  assert.match(await words(page.locator(".decoded-outcome")), /\w/);
  await button(page, "Restore the code").click();
  await settled(page);
  assert.equal((await rows(panel(page, "Code table"))).length, 5);
});

test("a list's cost stands apart, and its row chooses it", async () => {
  const page = await open({ view: "codes", text: "a rose is a rose is a rose" });
  const row = (await rows(await unfold(page, "What larger units buy"))).find(([name]) => name === "This text's word list");
  const [code, list, total] = row.slice(3).map(Number);
  assert.deepEqual([code, list > 64, total], [5 * 2 + 5 * 9, true, code + list]);
  await button(page, "This text's word list").click();
  await settled(page);
  assert.equal(await words(page.locator(".code-total")), `${list} + ${code} bits`);
  assert.match(await caption(page), /11 leads to “␣rose”/);
});
