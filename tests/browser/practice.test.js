import assert from "node:assert/strict";
import { test } from "node:test";
import { download } from "./support/download.js";
import { button, hash, newPage, open, panel, rows, serve, settled, site, textBox, withoutMotion } from "./support/harness.js";

withoutMotion();

const EXERCISES = ["arithmetic", "integer", "huffman", "shannon-fano", "ppm", "lz77", "lzss", "lz78", "lzw", "mtf", "bwt", "entropy", "pairs", "chain", "rans"];

const answerBox = (page) => page.getByRole("textbox", { name: /^Question/ });
const feedback = (page) => page.locator(".feedback").textContent();
const filled = (page) => panel(page, "Your working").locator("td b").allTextContents();

async function answer(page, text) {
  await answerBox(page).fill(text);
  await page.keyboard.press("Enter");
}

/** Saves a page to print, and opens it. */
async function printed(page, group, title) {
  await button(page, "Print").click();
  const file = await download(page, () => button(page.getByRole("group", { name: group }), title).click());
  await page.keyboard.press("Escape");
  const paper = await page.context().newPage();
  await paper.setContent(file.text);
  return paper;
}

for (const mode of ["encode", "decode"]) {
  test(`the printed key solves every exercise in ${mode} mode, by keyboard alone`, async () => {
    const page = await open({ view: "practice", mode, seed: 7 });
    const key = await printed(page, "every exercise", "Answer key");
    const answers = await key.locator("section").evaluateAll((all) =>
      all.map((section) => [...section.querySelectorAll("td.answer")].map((it) => it.textContent)),
    );
    await page.bringToFront();
    for (const [index, exercise] of EXERCISES.entries()) {
      await page.getByLabel("Exercise", { exact: true }).selectOption(exercise);
      await settled(page);
      await answerBox(page).focus();
      for (const text of answers[index]) {
        await page.keyboard.insertText(text);
        await page.keyboard.press("Enter");
        await settled(page);
      }
      const total = answers[index].length;
      assert.equal(await page.locator(":focus").textContent(), `Done: ${total} of ${total} right at the first try.`);
      assert.deepEqual(await filled(page), answers[index]);
    }
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    await panel(page, `rANS ${mode.slice(0, -1)}ing, problem 8`).locator("input:focus").waitFor();
  });
}

test("a worksheet has the problem and its blanks, and no answer", async () => {
  const page = await open({ view: "practice", exercise: "lz77", mode: "decode" });
  const tokens = (await rows(panel(page, "Your working"))).map(([token]) => [token, ""]);
  const sheet = await printed(page, "This problem", "Worksheet");
  assert.equal(await sheet.locator("h2").textContent(), "LZ77 decoding, problem 1");
  assert.deepEqual(await rows(sheet), tokens);
});

test("a wrong answer stays in the box with a hint, and nothing gives the right one away", async () => {
  const page = await open({ view: "practice", exercise: "lz78" });
  assert.equal(await page.locator(":focus").count(), 0);
  assert.equal(await textBox(page).count(), 0);
  await answer(page, "<b>what");
  assert.match(await feedback(page), /^That could not be read\. Expected a pointer/);
  await answer(page, "(5, a)");
  assert.match(await feedback(page), /^Not yet\. There is no entry 5 yet/);
  assert.equal(await answerBox(page).inputValue(), "(5, a)");
  assert.deepEqual(await rows(panel(page, "Your working")), [["?", "", ""]]);

  await button(page, "Show answer").click();
  assert.match(await feedback(page), /^The answer is \(0, [abc]\)/);
  assert.equal(await page.locator("input:focus").inputValue(), "");
});

test("the picture grows with a right answer, and not with a wrong one", async () => {
  const page = await open({ view: "practice", exercise: "arithmetic" });
  const drawn = () => settled(page).then(() => page.getByRole("img", { name: /^Your nested intervals/ }).getAttribute("aria-label"));
  await answer(page, "[0.3, 0.6)");
  assert.equal(await drawn(), "Your nested intervals: [0, 1).");
  await answer(page, "[0, 0.3)");
  assert.equal(await drawn(), "Your nested intervals: [0, 1), [0, 0.3).");
  assert.deepEqual(await page.locator(".node.current").allTextContents(), ["a"]);
});

test("work is kept across tabs and problems, and the link holds the problem", async () => {
  const page = await open({ view: "practice", exercise: "lzw", seed: 41 });
  await button(page, "Show answer").click();
  const before = await filled(page);
  await button(page, "New problem").click();
  await page.waitForURL(/seed=42/);
  assert.deepEqual(await filled(page), []);
  const text = await page.locator(".tape").textContent();
  await page.getByLabel("Problem", { exact: true }).fill("41");
  await button(page, "Dictionary").click();
  await page.goBack();
  await answerBox(page).waitFor();
  assert.deepEqual(await filled(page), before);
  const other = await open({ view: "practice", exercise: "lzw", seed: 42 });
  assert.equal(await other.locator(".tape").textContent(), text);
});

test("a finished problem opens in its method's own view", async () => {
  const page = await open({ view: "practice", exercise: "lzss" });
  const text = await page.locator(".tape").textContent();
  while (await answerBox(page).count()) await button(page, "Show answer").click();
  await button(page, "Watch the codec do it").click();
  await settled(page);
  assert.equal(await textBox(page).inputValue(), text);
  assert.match(page.url(), /view=dictionary&method=lzss/);
});

test("the score reaches the document as an event, and a sandboxed frame's parent as a message", async () => {
  const app = await serve((_, response) => void response.setHeader("access-control-allow-origin", "*"));
  const link = hash({ view: "practice", exercise: "lzw", mode: "decode", seed: 3, embed: 1 });
  const host = await serve((_, response) => {
    response.setHeader("content-type", "text/html");
    response.end(`<link rel=icon href=data:,><iframe width=900 height=600 sandbox=allow-scripts src="${app.url + link}"></iframe>`);
    return true;
  });
  const page = await newPage();
  await page.addInitScript(() => {
    window.scores = [];
    document.addEventListener("surprisal-score", (event) => window.scores.push({ ...event.detail, composed: event.composed }));
    addEventListener("message", ({ data }) => data.subject === "surprisal.score" && window.scores.push(data));
  });
  await page.goto(host.url);
  const [frame] = page.mainFrame().childFrames();
  const [[firstCode]] = await answerBox(frame).waitFor().then(() => rows(frame));
  assert.equal(await button(frame, "Print").count(), 0);
  await answerBox(frame).fill("abc"[firstCode]);
  await page.keyboard.press("Enter");
  let total = 1;
  for (; await answerBox(frame).count(); total++) await button(frame, "Show answer").click();

  const expected = Array.from({ length: total }, (_, index) => {
    return { exercise: "lzw", mode: "decode", seed: 3, right: 1, asked: index + 1, total, restarts: 0, done: index + 1 === total };
  });
  await page.waitForFunction(() => window.scores.at(-1)?.done);
  assert.deepEqual(await frame.evaluate(() => window.scores), expected.map((it) => ({ ...it, composed: true })));
  assert.deepEqual(await page.evaluate(() => window.scores), expected.map((it) => ({ ...it, subject: "surprisal.score" })));
  [app, host].forEach((server) => server.close());
});

test("each exercise fits a phone", async () => {
  const page = await newPage({ viewport: { width: 360, height: 720 } });
  await page.goto(site.url + hash({ view: "practice", mode: "decode" }));
  for (const exercise of EXERCISES) {
    await page.getByLabel("Exercise", { exact: true }).selectOption(exercise);
    await button(page, "Show answer").click();
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, exercise);
  }
});

test("progress survives a reload and Back, mistakes included", async () => {
  const page = await open({ view: "practice", exercise: "arithmetic", seed: 1 });
  await button(page, "Show answer").click();
  await answer(page, "[0.1, 0.2)");
  await settled(page);
  const before = [await filled(page), await feedback(page)];
  assert.equal(before[0].length, 1);

  await page.reload();
  await settled(page);
  assert.deepEqual([await filled(page), await feedback(page)], before);
  await page.goto("about:blank");
  await page.goBack();
  await settled(page);
  // The text starts "ac", and a and c are [0, 0.3) and [0.6, 1).
  await answer(page, "[0.18, 0.3)");
  await page.getByRole("img", { name: "right after a hint" }).waitFor();
});

const ownBox = (page, name) => page.locator(".own-problem").getByRole("textbox", { name });

test("a typed table and text make a problem at once, and a mistake in them loses nothing", async () => {
  const page = await open({ view: "practice", exercise: "shannon-fano" });
  await button(page, "Set your own").click();
  await ownBox(page, "Table").pressSequentially("sun=5 <i>=2 fog=3");
  await ownBox(page, "Text").pressSequentially("fog hail");
  await page.getByRole("alert").filter({ hasText: "“hail”" }).waitFor();
  assert.equal(await ownBox(page, "Text").inputValue(), "fog hail");
  assert.deepEqual(await rows(panel(page, "Your working")), []);
  for (const key of [...Array(4).fill("Backspace"), ..."<i>"]) await page.keyboard.press(key);
  await page.waitForURL(/own-text=fog\+%3Ci%3E/);
  await settled(page);

  const student = await newPage();
  await student.goto(page.url());
  await settled(student);
  assert.deepEqual(await student.locator(".tape span").allTextContents(), ["fog", "<i>"]);
  await answerBox(student).focus();
  for (const text of ["sun fog <i>", "sun", "0", "11", "10", "1011", "1.5"]) {
    await student.keyboard.type(`${text}\n`);
    await settled(student);
  }
  assert.equal(await student.locator(":focus").textContent(), "Done: 7 of 7 right at the first try.");

  await button(page, "Clear the text and table").click();
  await panel(page, "Shannon–Fano encoding, problem 1").waitFor();
});

test("an own decoding problem keeps its text back, and its score and its work apart", async () => {
  const page = await open({ view: "practice", exercise: "mtf", mode: "decode", "own-text": "banana" });
  await page.evaluate(() => document.addEventListener("surprisal-score", ({ detail }) => (window.score = detail)));
  await answer(page, "b");
  const { own, ...score } = await page.waitForFunction(() => window.score).then((it) => it.jsonValue());
  assert.deepEqual(score, { exercise: "mtf", mode: "decode", seed: null, right: 1, asked: 1, total: 6, restarts: 0, done: false });
  assert.match(own, /^[0-9a-f]{8}$/);

  await button(page, "Set your own").click();
  const reveal = button(page, "Show the text, which is the answer");
  await reveal.waitFor();
  assert.equal(await ownBox(page, "Text").count(), 0);
  await reveal.click();
  await ownBox(page, "Text").press("End");
  await page.keyboard.press("s");
  await settled(page);
  assert.deepEqual(await filled(page), []);
  await page.keyboard.press("Backspace");
  await settled(page);
  assert.deepEqual(await filled(page), ["b"]);
});
