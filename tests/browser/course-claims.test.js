// What each chapter says of its figures, and what each "Try it" leads to. The values are worked out here, or on paper.
import assert from "node:assert/strict";
import test from "node:test";
import { chapter, scene } from "./support/course.js";
import { follow, mouse, written } from "./support/dasher.js";
import { button, rows, settled } from "./support/harness.js";

const cost = (probability) => (-Math.log2(probability)).toFixed(2);
const entropy = (...shares) => (-shares.reduce((sum, p) => sum + p * Math.log2(p), 0)).toFixed(4);
const drawn = (scene, selector = "svg text") => scene.figure.locator(selector).allTextContents();
const ranks = async (scene) => (await drawn(scene, ".guess-column .cell small")).map(Number);
const slider = (scene, name) => scene.figure.getByRole("slider", { name });

async function press(locator, key, times) {
  for (let count = 0; count < times; count++) {
    await locator.press(key);
    await settled(locator.page());
  }
}

/** Answers a chapter's exercise, which must then mark the chapter as done. */
async function solve(page, answers) {
  const box = page.locator("#exercise").getByRole("textbox", { name: /^Question/ });
  await page.locator("#exercise").scrollIntoViewIfNeeded();
  for (const text of answers) {
    await box.fill(text);
    await box.press("Enter");
    await settled(page);
  }
  assert.match(await page.locator("#exercise surprisal-view .app").innerText(), new RegExp(`Done: ${answers.length} of ${answers.length} right`));
  await page.locator("a.done[aria-current]").waitFor();
}

test("1: guessing", async () => {
  const page = await chapter("guessing");
  const [game, easy, twin, exercise] = ["game", "easy", "twin", "exercise"].map((id) => scene(page, id));
  await game.at("A short message");
  assert.equal(await game.figure.getByRole("application").getByRole("button").count(), 27);
  await button(game.figure, "x").click();
  await page.keyboard.type("good night");
  await game.isReached();
  assert.deepEqual((await game.at("Who is doing better")).slice(0, 2), ["10", "11"]);

  await easy.at("Now the model will play alone");
  const scored = await ranks(easy);
  assert.deepEqual(scored, [14, 1, 3, 1, 1, 8, 3, 1, 1], "the starts of the two words are the hardest");
  assert.equal(scored.reduce((sum, rank) => sum + rank), 33);
  await easy.at("Click in the text");
  await easy.type("qzxj");
  const piles = await ranks(easy);
  assert.ok(piles.reduce((sum, rank) => sum + rank) > 4 * 15, `${piles}`);

  assert.deepEqual(await twin.at("The twin starts guessing"), ["goo"]);
  assert.deepEqual(await twin.at("the same for every rank"), ["good luck"]);
  assert.deepEqual((await rows(page.locator(".marks"))).slice(1), scored.map((rank, index) => ["good␣luck"[index], String(rank), `${"✗".repeat(rank - 1)}✓`]));
  assert.deepEqual(await twin.at("third rank arrives wrong"), ["goal some"]);

  await exercise.at("Here is a longer message");
  await exercise.figure.getByRole("application").pressSequentially("what time is it now");
  await page.locator("a.done[aria-current]").waitFor();
});

test("2: surprise", async () => {
  const page = await chapter("surprise");
  const [halving, weather, letters, exercise] = ["halving", "weather", "letters", "exercise"].map((id) => scene(page, id));
  await halving.at("Type another letter");
  for (const [index, letter] of [..."abcdefgh"].entries()) assert.deepEqual(await halving.type(letter), [letter, index.toString(2).padStart(3, "0")]);
  await halving.at("With sixteen letters");
  assert.equal((await halving.values()).sent, "0111");

  assert.deepEqual(await weather.at("Drag the round handle"), ["1", "2", entropy(1 / 2, 1 / 4, 1 / 8, 1 / 8)]);
  await press(slider(weather, "between sun and cloud"), "ArrowRight", 10);
  const [sun, cloud] = (await weather.numbers()).map(Number);
  assert.ok(sun < 1 && cloud > 2, `${sun} ${cloud}`);
  assert.deepEqual(await weather.at("Which town"), ["2.0000"]);
  assert.deepEqual(await weather.at("Here is the sunny town"), [entropy(0.94, 0.02, 0.02, 0.02)]);

  assert.deepEqual(await letters.at("A text is like"), [entropy(4 / 11, 4 / 11, 2 / 11, 1 / 11)]);
  await letters.at("Replace the text");
  await letters.type("aaaaaa");
  assert.equal((await letters.values()).entropy, "0.0000");
  await letters.type("b", { isOver: false });
  assert.equal((await letters.values()).entropy, entropy(6 / 7, 1 / 7));

  await exercise.at("Drag the two handles");
  await press(slider(exercise, "between a and b"), "ArrowLeft", 20);
  await press(slider(exercise, "between b and c"), "ArrowLeft", 15);
  await exercise.isReached();
});

test("3: codewords", async () => {
  const page = await chapter("codewords");
  const [names, budget, joining, wrong] = ["names", "budget", "joining", "wrong"].map((id) => scene(page, id));
  assert.deepEqual(await names.at("The whole list"), ["0" + "10" + "0" + "110"]);
  assert.deepEqual(await budget.at("Here is the same weather"), ["2.0000", entropy(0.55, 0.25, 0.15, 0.05)]);
  assert.deepEqual(await budget.at("look wonderfully short"), ["5/4", "1.4500"]);
  for (const name of ["rain", "snow"]) await press(slider(budget, `codeword for ${name}`), "ArrowUp", 1);
  await budget.isReached();

  for (const [words, sums] of [["In 1952", []], ["Join the two least", ["0.2"]], ["Which two are joined", ["0.2", "0.45"]]]) {
    await joining.at(words);
    assert.deepEqual((await drawn(joining)).filter((it) => ["0.2", "0.45"].includes(it)).sort(), sums);
  }

  await joining.at("In 1952");
  const leaves = await joining.figure.locator(".code-tree g[transform]").evaluateAll((all) => all.map((it) => it.transform.baseVal[0].matrix.e));
  assert.deepEqual(leaves, Array(4).fill(leaves[0]), "before any join, the leaves stand in line");

  await wrong.at("A model can do more");
  assert.equal((await wrong.values()).divergence, "0.0000");
  const paid = 0.95 * Math.log2(5) + 0.05 * Math.log2(2.5);
  assert.equal((await wrong.at("The widths are still"))[0], paid.toFixed(4));
  const overpaid = 0.55 * Math.log2(0.55 / 0.85) + 0.25 * Math.log2(5) + 0.15 * Math.log2(3);
  assert.deepEqual(await wrong.at("Could some lucky"), [overpaid.toFixed(4)]);
  for (let round = 0; round < 3; round++) {
    await press(slider(wrong, /sun and cloud/).last(), "ArrowLeft", 6);
    assert.ok(Number((await wrong.values()).divergence) > 0);
  }
});

test("4: intervals", async () => {
  const page = await chapter("intervals");
  const [cutting, naming, decoding, english, dasher] = ["cutting", "naming", "decoding", "english", "dasher"].map((id) => scene(page, id));
  assert.deepEqual(await cutting.at("The second symbol is"), ["a", "0.6", "0.18", cost(0.18)]);
  assert.deepEqual(await cutting.at("Next comes another"), [cost(0.6), cost(0.108)]);
  await cutting.at("Type more of");
  assert.deepEqual(await cutting.type("ac", { isOver: false }), [cost(0.108 * 0.6 * 0.1)]);

  await naming.at("Four halvings");
  assert.equal((await naming.values()).code, "1010");
  assert.ok((await drawn(naming)).includes("0.708"));
  await decoding.at("Now be the decoder");
  assert.equal((await decoding.values()).text, "c");
  assert.deepEqual([await decoding.at("The decoder cuts"), await decoding.at("The new interval")], [["a"], ["b"]]);
  // The mark lies at (0.9375 − low) / (high − low) of each bar.
  const marked = await decoding.figure.locator(".bars-number").evaluateAll((marks) => marks.map((it) => (it.getBBox().y + 5) / it.parentNode.firstChild.getBBox().height));
  [0.9375, 0.0375 / 0.1, 0.0375 / 0.06, 0.0015 / 0.018].forEach((place, bar) => assert.ok(Math.abs(marked[bar] - place) < 0.005, `${marked}`));
  await naming.at("The shorter the interval");
  assert.equal((await naming.type("cab"))[0], "111100");

  await english.at("Click at the end");
  const before = (await english.values()).bits;
  await english.type("uch", { isOver: false });
  const after = (await english.values()).bits;
  await english.type("z", { isOver: false });
  const z = (await english.values()).cost;
  assert.ok(after - before <= 2 && z > 10, `${before} ${after} ${z}`);

  await dasher.at("Write “Hello”");
  const hand = await mouse(page);
  await hand.start();
  await follow(page, hand);
  await hand.stop();
  assert.match(await written(page).inputValue(), /^Hello/);
  await solve(page, ["0, 0.5", "0.25, 0.4", "0.25, 0.325", "0100"]);
});

test("5: learning", async () => {
  const page = await chapter("learning");
  const [counts, back, long, escaping] = ["counts", "looking-back", "too-long", "escaping"].map((id) => scene(page, id));
  assert.deepEqual(await counts.at("By the fourth"), ["a", "4/5", cost(4 / 5)]);
  assert.deepEqual((await drawn(counts, ".bars-probability")).sort(), ["1/2", "1/2", "1/3", "1/4", "1/5", "1/6", "2/3", "3/4", "4/5", "5/6"]);
  assert.deepEqual(await counts.at("Why start the counts"), ["1/6", cost(1 / 6)]);
  await back.at("This is order 3");
  assert.equal((await back.type("have a litt"))[0], "l");

  await long.at("Choose the order");
  const rates = [];
  for (let order = 0; order <= 5; order++) {
    await button(page.locator("#too-long .try"), String(order)).click();
    rates.push(Number((await long.numbers())[0]));
  }
  assert.deepEqual(rates.slice(1).map((rate, order) => rate < rates[order]), [true, true, false, false, false], `${rates}`);

  assert.deepEqual(await escaping.at("We are at the underlined"), ["t", "1/2"]);
  // “ca” and “a” have each been seen twice. Order 0 has 22 symbols, and the alphabet 27.
  assert.deepEqual(await escaping.at("along the way multiply"), [cost((1 / 3) * (1 / 3) * (1 / 23) * (1 / 27))]);
  await solve(page, ["0", "1/3", "1", "1/2", "2", "1/2", "2", "1/2", "-1", "1/189"]);
});

test("6: dictionaries", async () => {
  const page = await chapter("dictionaries");
  const [copies, overlap, numbering, keeping] = ["copies", "overlap", "numbering", "keeping-up"].map((id) => scene(page, id));
  await copies.at("The encoder has now sent");
  assert.equal((await copies.values()).text, "ish,␣red␣");
  // Eleven plain symbols, and three copies. With a window of 8, all 28 are plain.
  assert.deepEqual(await copies.at("Each token begins"), ["224", String(11 * 9 + 3 * 10)]);
  assert.deepEqual(await copies.at("A longer reach"), [String(28 * 9)]);

  await overlap.at("has been sent so far");
  assert.deepEqual(await drawn(overlap, ".arc-name"), ["go back 2, copy 10"]);
  await overlap.at("Replace the text");
  assert.deepEqual(await overlap.type("zzzzzzzz"), ["2"]);
  assert.deepEqual(await overlap.type("z".repeat(9), { isOver: false }), ["2"], "one plain symbol, and a copy of 16");
  assert.deepEqual(await overlap.type("z", { isOver: false }), ["3"]);

  await numbering.at("What is left is");
  assert.deepEqual([(await numbering.values()).text, (await numbering.values())["token-1"]], ["aba", "4"]);
  const decoded = [];
  for (const words of ["The dictionary is never sent", "The second number", "The third number"]) {
    await keeping.at(words);
    const values = await keeping.values();
    decoded.push(`${values["token-1"]} ${values.text}`);
  }
  assert.deepEqual(decoded, ["0 a", "1 b", "4 aba"]);
});

test("7: sorting, and limits", async () => {
  const page = await chapter("sorting");
  const [shuffle, unshuffle, limits, race] = ["shuffle", "unshuffle", "limits", "race"].map((id) => scene(page, id));
  const text = "banana bandana";
  const sorted = [...text].map((_, turn) => text.slice(turn) + text.slice(0, turn)).sort();
  assert.deepEqual(await shuffle.at("The same symbol several"), [String(sorted.indexOf(text))]);
  assert.equal(await page.locator("#front surprisal-view").getAttribute("text"), sorted.map((row) => row.at(-1)).join(""));
  assert.ok(sorted.filter((row) => row[0] === "n").every((row) => row.endsWith("a")));

  const repeats = (symbols) => symbols.filter((symbol, index) => symbol === symbols[index - 1]).length;
  assert.deepEqual([repeats(sorted.map((row) => row.at(-1))), repeats([...text])], [6, 0]);

  await unshuffle.at("The arrow has led");
  assert.equal((await unshuffle.values()).text, "o");
  assert.deepEqual(await drawn(unshuffle, ".spelled"), ["to"]);
  await unshuffle.at("Six such hops");
  assert.deepEqual(await drawn(unshuffle, ".spelled"), ["tomato"]);
  await limits.at("The figure tries eight");
  const [fixed, ...others] = (await drawn(limits, ".few td.number")).map(parseFloat);
  assert.ok(fixed >= 8 && others.every((it) => it < fixed), `${fixed} ${others}`);
  assert.deepEqual(await limits.at("So a method can only trade"), ["8.00"]);
  assert.equal(await limits.figure.locator(".few tbody tr").count(), 8);

  const [line] = await race.at("The dashed line");
  const [best, rate] = await race.at("The shortest bar");
  assert.ok(best === "Context mixing" && Number(rate) < Number(line));
  await race.at("Replace the text");
  await race.type("hello you");
  assert.ok((await drawn(race, ".few td.number")).filter((it) => parseFloat(it) >= 8).length > 4);
  await solve(page, ["apapay", "apayap", "ayapap", "papaya", "payapa", "yapapa", "yppaaa", "3"]);
});
