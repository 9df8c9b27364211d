// The files of 500 students, from their being dropped on the page to the table of marks. It may take 10 s.
import assert from "node:assert/strict";
import { deflateRawSync } from "node:zlib";
import { download } from "../../tests/browser/support/download.js";
import { hash, launch, serve, settled } from "../../tests/browser/support/site.js";

const STUDENTS = 500;
const MOST_SECONDS = 10;
const ASSIGNMENTS = {
  "five problems": ["entropy", "huffman", "arithmetic", "ppm", "lzw"],
  "every exercise": "arithmetic integer huffman shannon-fano ppm lz77 lzss lz78 lzw mtf bwt rans entropy pairs chain".split(" "),
};

// The files are written here, since typing them would take hours.
const packed = (text) => `1.${deflateRawSync(text).toString("base64url")}`;
const checksum = (text) => Buffer.from(text).reduce((sum, byte) => {
  const mixed = BigInt.asUintN(64, (sum ^ BigInt(byte)) * 0x9e3779b97f4a7c15n);
  return BigInt.asUintN(64, (mixed ^ (mixed >> 29n)) + 1n);
}, 0x5851f42d4c957f2dn);
function handIn(assignment, student, problems) {
  const moves = problems.map((answers) => answers.map((it) => `>${it}`).join("\n")).join("\n#\n");
  const check = checksum(`${checksum(assignment)} ${student} ${moves}`).toString(16).padStart(16, "0");
  return `Surprisal homework, version 1\nstudent: ${student}\nassignment: ${packed(assignment)}\nanswers: ${packed(moves)}\ncheck: ${check}\n`;
}

const [site, browser] = await Promise.all([serve(), launch()]);
const table = {};
for (const [title, exercises] of Object.entries(ASSIGNMENTS)) {
  const assignment = [title, ...exercises.map((it) => `exercise=${it}`)].join("\n");
  const open = async () => {
    const page = await browser.newPage();
    page.setDefaultTimeout(300_000);
    await page.goto(site.url + hash({ view: "practice", panel: "set", assignment: packed(assignment) }));
    await settled(page);
    return page;
  };
  const setter = await open();
  await setter.getByLabel("paste the class list").fill(Array.from({ length: STUDENTS }, (_, index) => `s${index}`).join("\n"));
  await settled(setter);
  const key = await download(setter, () => setter.getByRole("button", { name: "Key as CSV" }).click());
  await setter.close();
  const answers = {};
  for (const line of key.text.trim().split("\r\n").slice(1)) {
    const [, student, problem, answer] = /^"(.*?)","(\d+).*,"?(?:="")?'?([^"]*)"*$/.exec(line.replace(/,"([^"]*)"$/, (_, last) => `,"${last.replaceAll(",", "\0")}"`));
    ((answers[student] ??= [])[problem - 1] ??= []).push(answer.replaceAll("\0", ","));
  }

  const page = await open();
  const dataTransfer = await page.evaluateHandle((files) => {
    const carried = new DataTransfer();
    files.forEach((text, index) => carried.items.add(new File([text], `${index}.txt`)));
    return carried;
  }, Object.entries(answers).map(([student, problems]) => handIn(assignment, student, problems)));
  const start = performance.now();
  await page.getByLabel("Title").dispatchEvent("drop", { dataTransfer });
  await page.waitForFunction(() => document.querySelector(".homework-table"));
  const seconds = (performance.now() - start) / 1000;
  assert.deepEqual(await page.locator(".homework-table tbody td:nth-child(4)").allTextContents(), Array(STUDENTS).fill("100.0"));
  table[title] = { "answers a file": answers.s0.flat().length, seconds: +seconds.toFixed(1) };
  if (seconds > MOST_SECONDS) process.exitCode = 1;
  await page.close();
}
console.table(table);
await browser.close();
