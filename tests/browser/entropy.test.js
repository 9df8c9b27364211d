// The Entropy view, by pointer and by keys.
import assert from "node:assert/strict";
import test from "node:test";
import init, { entropy } from "../../dist/surprisal.js";
import { assertHolds, button, coursePage, methodButton, open, panel, settled, show, site, textBox, withoutMotion, words } from "./support/harness.js";

withoutMotion();

const result = async (page) => (await settled(page), words(page.locator(".formula b")));
const table = (page) => page.getByLabel("Probabilities or counts");
const slider = (page, name) => page.getByRole("slider", { name });
const bits = (...shares) => `${(-shares.reduce((sum, p) => sum + p * Math.log2(p), 0)).toFixed(4)} bits`;

async function middle(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

test("a dragged border changes the table and the entropy, and both outlast a reload and reach Codes", async () => {
  const page = await open("view=entropy");
  assert.equal(await result(page), "1.6010 bits");
  const [[first, y], [second]] = [await middle(slider(page, "between sun and cloud")), await middle(slider(page, "between cloud and rain"))];
  await page.mouse.move(first, y);
  await page.mouse.down();
  await page.mouse.move(first - (second - first), y + 30, { steps: 5 });
  await page.mouse.up();
  await page.mouse.move(first, y);
  assert.equal(await result(page), bits(0.3, 0.5, 0.15, 0.05));
  await assertHolds(table(page), "sun=0.3, cloud=0.5, rain=0.15, snow=0.05");

  await slider(page, "between rain and snow").press("ArrowLeft");
  await page.keyboard.press("ArrowLeft");
  await page.waitForURL(/0\.07/);
  await page.reload();
  assert.equal(await result(page), bits(0.3, 0.5, 0.13, 0.07));
  await show(page, "codes");
  await panel(page, "Code table").getByText("0.13").waitFor();
});

test("a length that is pulled down overspends Kraft's budget", async () => {
  const page = await open("view=entropy");
  const [[x, y], [, lower]] = [await middle(slider(page, "codeword for rain")), await middle(slider(page, "codeword for cloud"))];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, lower, { steps: 3 });
  await page.mouse.up();
  await page.getByText("overspent by 1/8").waitFor();
  await slider(page, "codeword for cloud").press("ArrowUp");
  await page.getByText("all spent").waitFor();
  await assertHolds(page.getByLabel("Lengths", { exact: true }), "1 3 2 3");
});

test("every panel follows the text as it is typed, and a table takes its place until it is cleared", async () => {
  const page = await open("view=entropy&text=abra");
  await textBox(page).press("End");
  await page.keyboard.type("cadabra");
  assert.equal(await result(page), "2.0404 bits");
  await table(page).pressSequentially("15 7 6 6 5");
  assert.equal(await result(page), bits(15 / 39, 7 / 39, 6 / 39, 6 / 39, 5 / 39));
  await assertHolds(table(page), "15 7 6 6 5");
  await button(page, "Count a text instead").click();
  await assertHolds(textBox(page), "abracadabra");
  await button(page, "Pairs").click();
  await page.getByText("H(Y | X) = 0.6000").waitFor();
  await button(page, "Working").click();
  await panel(page, "Working").getByText("Chain rule").waitFor();
});

test("a chain by columns is offered that reading, and its sample takes the rate to Compare", async () => {
  const page = await open("view=entropy&panel=memory&text=mine");
  const chain = page.getByLabel("Chain: a row for each state");
  await chain.pressSequentially("0.9 0.3; 0.1 0.7");
  assert.match(await words(page.getByRole("alert")), /Row 1 adds up to 1.2, not 1/);
  await assertHolds(chain, "0.9 0.3; 0.1 0.7");
  await page.getByRole("button", { name: /read it by columns/ }).click();
  assert.equal(await result(page), "0.5721 bits");
  await button(page, "Send a sample to Compare").click();
  await page.getByText("the source's entropy rate, 0.572 bits a character").waitFor();
  await button(page, "Back to my text").click();
  await page.getByText(/order-0 entropy, 2.00 bits/).waitFor();
});

test("the search for methods leads there", async () => {
  const page = await open("view=codes");
  await methodButton(page).click();
  await page.getByRole("searchbox").pressSequentially("KL");
  await page.keyboard.press("Enter");
  await panel(page, "A wrong model").waitFor();
});

test("each panel is a figure, whose handles work in a course page", async () => {
  const figures = ["surprise", "wrong", "pairs", "memory"].map((name) => `<surprisal-view figure="${name}"></surprisal-view>`);
  const page = await coursePage(`<script type="module" src="${site.url}surprisal.js"></script>${figures.join("")}`);
  await page.locator(".formula b").nth(3).waitFor();
  await slider(page, "Believed border between sun and cloud").press("End");
  await settled(page);
  assert.deepEqual(await page.locator(".formula b").allTextContents(), ["1.6010 bits", "2.7125 bits", "0.2958 bits", "1.0496 bits"]);
});

test("the JavaScript API has the same measures", async () => {
  await init();
  const rounded = (source) => JSON.parse(JSON.stringify(entropy(source), (_, it) => (typeof it === "number" ? +it.toFixed(4) : it)));
  assert.deepEqual(rounded({ text: "abracadabra" }), { entropy: 2.0404 });
  assert.deepEqual(rounded({ probabilities: "1/2 1/2", believed: "3/4 1/4" }), { entropy: 1, crossEntropy: 1.2075, divergence: 0.2075, reverseDivergence: 0.1887 });
  assert.deepEqual(rounded({ joint: "2 0; 1 1" }), { x: 1, y: 0.8113, joint: 1.5, xGivenY: 0.6887, yGivenX: 0.5, mutual: 0.3113 });
  assert.deepEqual(rounded({ chain: "0.9 0.1; 0.3 0.7" }), { stationary: [0.75, 0.25], entropy: 0.8113, rate: 0.5721 });
  assert.equal(entropy({ text: "ab", believed: "a=1 b=0" }).divergence, Infinity);
  assert.throws(() => entropy({ chain: "1 0; 0.5" }), /in “chain”, row 2 has 1 number/);
  assert.throws(() => entropy({}), /must have one of/);
});
