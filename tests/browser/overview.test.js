import assert from "node:assert/strict";
import test from "node:test";
import { assertHolds, button, methodButton, newPage, open, panel, rows, sentence, settled, shownBits, site, textBox, tinted } from "./support/harness.js";

test("the first screen shows the idea without scrolling, and guesses well", async () => {
  const page = await open();
  assert.equal(await page.evaluate(() => document.documentElement.scrollHeight), 720);
  await textBox(page).fill("");
  await page.keyboard.type("Thank yo");
  await settled(page);
  assert.equal((await rows(panel(page, "Next guesses")))[0][1], "u");
});

test("the transport steps, scrubs and plays, by pointer and by keys", async () => {
  const page = await open("method=bent-coin&text=bbba");
  const coder = panel(page, "Arithmetic coding");
  await page.keyboard.press("Home");
  await page.keyboard.press("ArrowRight");
  await button(page, "Step forward").click();
  assert.match(await sentence(page), /That settles 1\.$/);
  await page.getByRole("slider", { name: "Step" }).press("End");
  assert.equal(await shownBits(coder), "100111101");
  await button(page, "Step back").click();
  assert.equal(await shownBits(coder), "10011");
  await button(page, "Play").click();
  await page.getByText("That settles 1.").waitFor();
  await button(page, "Pause").click();
  await button(page, "Play").waitFor();
});

test("pointing at a character, a row or a box lights its counterparts", async () => {
  const page = await open("method=ppm&text=data_at_a_date");
  const lit = () => tinted(page, "[data-lit]");
  const picture = () => page.locator("canvas").evaluate((canvas) => canvas.toDataURL());
  const unlit = await picture();
  await panel(page, "Dictionary").getByRole("row", { name: /^264/ }).hover();
  await settled(page);
  assert.deepEqual(await lit(), [..."dat"]);
  assert.ok(await panel(page, "Arithmetic coding").locator(".code-bits [data-lit]").count());
  assert.ok((await picture()) !== unlit, "the boxes are lit too");

  await page.locator(".tint").last().hover({ force: true });
  assert.deepEqual(await panel(page, "Dictionary").locator("tr[data-lit] td:first-child").allTextContents(), ["265"]);
  await page.locator("canvas").hover({ position: { x: 12, y: 150 } });
  assert.equal((await lit()).length, 1);
  await page.locator("h1").hover();
  assert.equal(await page.locator("[data-lit]").count(), 0);
});

test("a flipped bit shows what the decoder makes of it, and can be mended", async () => {
  const page = await open("view=dictionary&method=lzw&text=abc");
  await page.locator('[data-bit="16"]').click();
  await page.getByText("It first goes wrong at character 2.").waitFor();
  assert.equal(await page.locator(".decoded mark").textContent(), "cc");
  await button(page, "Restore the code").click();
  await settled(page);
  assert.deepEqual(await page.locator(".source .cell b").allTextContents(), [..."abc"]);
});

test("reload and Back restore the state", async () => {
  const page = await open("text=first");
  await textBox(page).click();
  await page.keyboard.type(" draft");
  await button(page, "Examples").click();
  await button(page, "LZW: data at a date").click();
  await button(page, "To the start").click();
  await button(page, "Step forward").click();
  const explained = await sentence(page);
  await page.reload();
  assert.equal(await sentence(page), explained);
  assert.equal(await textBox(page).inputValue(), "data_at_a_date");
  await page.goBack();
  await panel(page, "Next guesses").waitFor();
  await assertHolds(textBox(page), "first draft");
});

test("a link with bad parameters opens with its text and names them", async () => {
  const page = await open("method=ppm&order=99&colour=red&text=still+here");
  assert.equal(await textBox(page).inputValue(), "still here");
  assert.match(await page.getByRole("alert").textContent(), /“order” must be .* 0 to 16, not “99”.*“colour”/);
  await button(page, "Dismiss").click();
  assert.equal(await page.getByRole("alert").count(), 0);
});

test("a refused value stays in its box, with the reason", async () => {
  const page = await open("method=ppm&text=abc");
  await methodButton(panel(page, "Arithmetic coding")).click();
  await page.getByLabel("Order", { exact: true }).fill("99");
  assert.match(await page.getByRole("alert").textContent(), /from 0 to 16/);
  await page.getByLabel("Order", { exact: true }).fill("2");
  await page.waitForURL(/order=2/);
});

test("it says that it is loading, and then why it cannot start, with the text kept", async () => {
  const page = await newPage({ expected: /404|integrity/ });
  let answer;
  const shown = new Promise((resolve) => (answer = resolve));
  await page.route("**/core.bin", (route) => shown.then(() => route.fulfill({ status: 404 })));
  await page.goto(`${site.url}#text=my+words`);
  await page.getByText("Loading…").waitFor();
  answer();
  assert.match(await page.getByRole("alert").textContent(), /could not start: .*core.bin .*404/);
  assert.equal(await textBox(page).inputValue(), "my words");
});

test("a crash gets a message, with the text kept", async () => {
  const page = await open("text=", { expected: /panicked|unreachable/ });
  await textBox(page).click();
  await page.keyboard.type("precious");
  await settled(page);
  // Yew panics if the browser refuses it an element.
  await page.evaluate(() => {
    Node.prototype.insertBefore = () => {
      throw new Error("panicked on purpose");
    };
  });
  await page.keyboard.type("!");
  assert.match(await page.getByRole("alert").textContent(), /has crashed/);
  assert.equal(await textBox(page).inputValue(), "precious!");
});
