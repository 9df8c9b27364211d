// Homework, from choosing the problems to a column of marks.
import assert from "node:assert/strict";
import test from "node:test";
import axe from "axe-core";
import { strFromU8, unzipSync } from "fflate";
import { readFileSync } from "node:fs";
import { prepare, problem } from "../../dist/surprisal.js";
import { download } from "./support/download.js";
import { assertHolds, button, coursePage, newPage, open, rows, settled, show, withoutMotion } from "./support/harness.js";

withoutMotion();

const answerBox = (page) => page.getByRole("textbox", { name: /^Question/ });
const saved = (page, label) => download(page, () => button(page, label).click());

async function violations(page) {
  await page.evaluate(axe.source);
  return (await page.evaluate(() => window.axe.run())).violations.map((it) => `${it.id}: ${it.nodes[0].html}`);
}

async function answer(scope, answers) {
  for (const text of answers) {
    await answerBox(scope).fill(text);
    await answerBox(scope).press("Enter");
  }
}

/** Seven questions of LZ77, and the lecturer's own block of five. */
async function lecturer() {
  const page = await open("view=practice");
  await button(page, "Set homework").click();
  await page.getByLabel("Title").pressSequentially("Week <3>");
  await page.getByLabel("Exercise", { exact: true }).selectOption("lz77");
  await button(page, "Add").click();
  await page.getByLabel("Exercise", { exact: true }).selectOption("bwt");
  await button(page, "Set your own").click();
  await page.getByLabel("Text", { exact: true }).fill("abb");
  await page.keyboard.press("Escape");
  await button(page, "Add").click();
  await page.getByText("your own: abb").waitFor();
  return page;
}

/** Each student's answers, by problem, from the key for paper. */
async function keys(page, list) {
  await page.getByLabel("paste the class list").fill(list);
  await settled(page);
  const cells = (await saved(page, "Key as CSV")).text.trim().split("\r\n").slice(1).map((line) => /^"(.*?)","(\d).*,"(?:="")?([^"]*)"+$/.exec(line));
  return (student) => ["1", "2"].map((number) => cells.filter((it) => it[1].endsWith(student) && it[2] === number).map((it) => it[3]));
}

async function student(link, name, options) {
  const page = await newPage(options);
  await page.goto(link);
  await page.getByLabel("Your name").pressSequentially(name);
  await page.keyboard.press("Enter");
  await answerBox(page).waitFor();
  return page;
}

test("three students hand in, and the lecturer gets their marks", async () => {
  const page = await lecturer();
  await page.getByText("This suits homework, not examinations").waitFor();
  const keyOf = await keys(page, "First name\tLast name\tID\nAna\tRuiz\t1\nBo\tLi\t2\nCy\tOtt\t3");
  const link = await page.getByLabel("Students’ link").inputValue();
  assert.equal((await saved(page, "Worksheets")).text.match(/<article>/g).length, 3);

  // She stops, and comes back in a new tab.
  const ana = await student(link, " ana  RUIZ");
  await answer(ana, keyOf("Ana Ruiz")[0].slice(0, 4));
  const later = await ana.context().newPage();
  await later.goto(link);
  await answer(later, keyOf("Ana Ruiz")[0].slice(4));
  await button(later, "Next problem").click();
  await answer(later, keyOf("Ana Ruiz")[1]);
  await later.getByText("12 marks, 12 of 12 answered").waitFor();
  assert.deepEqual(await violations(later), []);
  // The old tab must not undo that.
  await button(ana, "Show answer").click();
  await ana.getByText("has caught up").waitFor();

  // He misses one, is shown the rest, and starts again.
  const bo = await student(link, "Bo Li", { viewport: { width: 360, height: 740 } });
  await answer(bo, [keyOf("Bo Li")[0][0], keyOf("Bo Li")[0][0].replace(/[a-d]/, (it) => (it === "a" ? "b" : "a")).replace("0", "3"), keyOf("Bo Li")[0][1]]);
  for (let left = 5; left > 0; left--) await button(bo, "Show answer").click();
  await bo.evaluate(() => addEventListener("surprisal-score", ({ detail }) => (window.score = detail)));
  await button(bo, "Start again").click();
  await answer(bo, keyOf("Bo Li")[0]);
  await bo.getByText("Done: 1 of 7 right").waitFor();
  assert.deepEqual(await bo.evaluate(() => [window.score.right, window.score.restarts, document.documentElement.scrollWidth]), [1, 1, 360]);

  const cy = await student(link, "=Cy Ott");
  await cy.getByRole("button", { name: /^2\. Block sorting/ }).click();
  await answer(cy, keyOf("Cy Ott")[1].slice(0, 2));
  const [fromAna, fromBo, fromCy] = [await saved(ana, "Hand in"), await saved(bo, "Hand in"), await saved(cy, "Hand in")];
  await cy.getByText("It lacks 10 answers").waitFor();

  const files = { "ana.txt": fromAna.text, "bo.txt": fromBo.text, "cy.txt": fromCy.text.replace("mark: 2", "mark: 12"), "ana (1).txt": fromAna.text, "di.txt": fromAna.text.replace("ana RUIZ", "Di"), "notes.pdf": "%PDF" };
  const dataTransfer = await page.evaluateHandle((files) => {
    const carried = new DataTransfer();
    for (const [name, text] of Object.entries(files)) carried.items.add(new File([text], name));
    return carried;
  }, files);
  await page.getByText("Choose an exercise").or(page.getByLabel("Title")).dispatchEvent("drop", { dataTransfer });
  await page.getByText("Not counted: 3 files").waitFor();
  await show(page, "codes");
  await page.reload();
  await show(page, "practice");
  await page.getByText("Not counted: 3 files").waitFor();
  assert.deepEqual(await page.locator(".homework-unmarked b").allTextContents(), ["ana (1).txt", "di.txt", "notes.pdf"]);
  assert.deepEqual((await rows(page.getByRole("group", { name: "Marks" }))).map((row) => row.slice(0, 6)), [
    ["=Cy Ott", "2", "12", "16.7", "2", "0"],
    ["ana RUIZ", "12", "12", "100.0", "12", "0"],
    ["Bo Li", "1", "12", "8.3", "7", "1"],
  ]);
  assert.match(await page.locator(".homework-missed li").first().textContent(), /^1 of 2 missed 1\. LZ77 encoding, question 2/);
  assert.match((await saved(page, "Marks as CSV")).text, /\r\n"'=Cy Ott",2,12,16\.7,/);
  assert.deepEqual(await violations(page), []);
});

test("the package runs under a SCORM gradebook, is left and resumed, and completes only on Hand in", async () => {
  const page = await lecturer();
  const [lz77, bwt] = (await keys(page, "s042"))("s042");
  const zip = unzipSync(readFileSync(await (await Promise.all([page.waitForEvent("download"), button(page, "SCORM package").click()]))[0].path()));
  const manifest = await page.evaluate((xml) => {
    const parsed = new DOMParser().parseFromString(xml, "application/xml");
    return [parsed.querySelector("item > title").textContent, parsed.querySelector("resource").getAttribute("href")];
  }, strFromU8(zip["imsmanifest.xml"]));
  assert.deepEqual(manifest, ["Week <3>", "index.html"]);

  const gradebook = await coursePage("", { files: { "/index.html": Buffer.from(zip["index.html"]) } });
  await gradebook.addScriptTag({ path: "node_modules/scorm-again/dist/scorm12.js" });
  const launch = (cmi) => gradebook.evaluate((cmi) => {
    window.API = new window.Scorm12API({ logLevel: 5 });
    window.API.loadFromJSON({ cmi });
    window.API.on("LMSFinish", () => (window.hasFinished = true));
    document.body.innerHTML = '<iframe src="/index.html" width="1200" height="700"></iframe>';
  }, cmi);
  const recorded = () => gradebook.evaluate(() => JSON.parse(JSON.stringify(window.API.cmi)));
  const [frame, who] = [gradebook.frameLocator("iframe"), { student_id: "s042", student_name: "Ruiz, Ana" }];

  await launch({ core: who });
  await answer(frame, lz77.slice(0, 3));
  await frame.getByText("3 marks").waitFor();
  await gradebook.frames()[1].goto("about:blank");
  const { core, suspend_data } = await recorded();
  assert.deepEqual([core.score, core.lesson_status, core.exit, await gradebook.evaluate(() => window.hasFinished)], [{ raw: "25.0", min: "0", max: "100" }, "incomplete", "suspend", true]);

  await launch({ core: { ...who, lesson_status: "incomplete", entry: "resume" }, suspend_data });
  await frame.getByText("Ruiz, Ana").waitFor();
  await answer(frame, lz77.slice(3));
  await button(frame, "Next problem").click();
  await answer(frame, bwt);
  assert.equal((await recorded()).core.lesson_status, "incomplete");
  await button(frame, "Hand in").click();
  await frame.getByText("Your mark is in the gradebook").waitFor();
  assert.deepEqual([(await recorded()).core.score.raw, (await recorded()).core.lesson_status], ["100.0", "completed"]);
});

test("a removed problem comes back by Undo, and a cut link says so", async () => {
  const page = await lecturer();
  const link = await page.getByLabel("Students’ link").inputValue();
  await page.getByRole("button", { name: /^Remove 1/ }).click();
  await button(page, "Undo").click();
  await assertHolds(page.getByLabel("Students’ link"), link);
  await page.goto(link.slice(0, -12));
  await page.getByRole("alert").getByText("damaged or cut off").waitFor();
});

test("a script's problem has answers that the page accepts", async () => {
  const spec = { exercise: "huffman", mode: "decode", seed: 42 };
  await prepare(spec);
  const { title, questions } = problem(spec);
  const page = await open({ view: "practice", ...spec });
  await page.getByRole("heading", { name: title }).waitFor();
  for (const question of questions) {
    await page.getByRole("textbox", { name: question.prompt }).fill(question.answer);
    await page.keyboard.press("Enter");
    await settled(page);
  }
  await page.getByText(`Done: ${questions.length} of ${questions.length} right`).waitFor();
  assert.throws(() => problem({ exercise: "zip" }), /“exercise” must be one of/);
});
