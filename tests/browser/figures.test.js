// Single figures, groups of them, and the room that an element takes in a page.
import assert from "node:assert/strict";
import test from "node:test";
import { assertHolds, button, coursePage, newPage, open, settled, site, textBox, tinted } from "./support/harness.js";
import { lastingFaults, recordCanvasText } from "./support/labels.js";
import { printedSheets } from "./support/paper.js";

const SCRIPT = `<script type="module" src="${site.url}surprisal.js"></script>`;
const element = (attributes) => `<surprisal-view ${attributes}></surprisal-view>`;
const FIGURES = ["surprise", "wrong", "pairs", "memory", "zoom", "bars", "ranks", "guesses", "contexts", "learning", "dictionary", "window", "rotations", "runs", "list", "tree", "sizes", "play", "twin", "dasher", "editor"];
const VIEWS = ["overview", "entropy", "intervals", "guess", "contexts", "dictionary", "codes", "dasher", "compare", "practice"];

/** How far the app's parts reach past their room, which is its window or its element. */
const overflow = (scope) =>
  scope.locator(".frame").evaluate((frame) => {
    const room = frame.getRootNode().host ?? document.documentElement;
    return [frame, room].map((it) => Math.max(it.scrollHeight - it.clientHeight, it.scrollWidth - it.clientWidth));
  });

async function allSettled(page, count) {
  await page.locator(".app").nth(count - 1).waitFor({ state: "attached" });
  await settled(page);
}

test("each figure fits 480 px in a column and on a phone, with its labels whole", async () => {
  const page = await newPage({ reducedMotion: "reduce" });
  await page.addInitScript(recordCanvasText);
  for (const figure of FIGURES) {
    await page.goto(`${site.url}#figure=${figure}&fit=1`);
    for (const width of [640, 340]) {
      await page.setViewportSize({ width, height: 480 });
      const { faults } = await lastingFaults(page);
      const shown = [await page.locator(":is(.panel, .dasher-stage):visible").count(), await page.getByRole("combobox").count(), await page.getByRole("alert").count()];
      assert.deepEqual([figure, width, shown, await overflow(page), faults], [figure, width, [1, 0, 0], [0, 0], []]);
    }
  }
});

test("when there is too little room, the panels scroll and nothing is drawn over anything else", async () => {
  const page = await newPage({ reducedMotion: "reduce", viewport: { width: 344, height: 400 } });
  const text = "It was the best of times, it was the worst of times.";
  for (const shown of ["figure=contexts", "figure=window", "figure=tree", "view=guess", "view=dictionary", "view=contexts&method=ppm"]) {
    await page.goto(`${site.url}#${shown}&embed=1&fit=1&flip=40&text=${text}`);
    await page.getByRole("button", { name: "Restore the code" }).waitFor();
    assert.deepEqual([shown, (await lastingFaults(page)).faults], [shown, []]);
  }
});

test("a figure needs only its name and a text, and a wrong name or method is explained", async () => {
  const host = await coursePage(`${SCRIPT}<div style="width: 640px">${element('figure="zoom" text="It is time to "')}
    ${element('figure="window" text="abababab"')}${element('figure="zom"')}${element('figure="window" method="lzw"')}</div>`);
  await allSettled(host, 4);
  const [zoom, window] = await host.locator("surprisal-view").all();
  assert.deepEqual(await zoom.boundingBox(), { x: 8, y: 8, width: 640, height: 480 });
  assert.ok((await zoom.locator("canvas").boundingBox()).height > 260);
  assert.equal(await window.locator(".arc-name").textContent(), "go back 2, copy 6");
  const notes = await host.getByRole("alert").locator("p").allTextContents();
  assert.match(notes[0], /“figure” must be one of .*zoom, .*, not “zom”/);
  assert.match(notes[1], /“method” is lzw, which the figure “window” does not show/);
});

test("every whole view fits the height that it is given", async () => {
  for (const width of [960, 640]) {
    const host = await coursePage(SCRIPT + VIEWS.map((view) => element(`view="${view}" width="${width}" height="500"`)).join(""));
    await allSettled(host, VIEWS.length);
    for (const [index, view] of (await host.locator("surprisal-view").all()).entries()) {
      const { width: across, height } = await view.boundingBox();
      assert.deepEqual([VIEWS[index], across, height, await overflow(view)], [VIEWS[index], width, 500, [0, 0]]);
    }
    await host.close();
  }
});

test("it fills a flex or centring parent, and no ordinary attribute is a parameter", async () => {
  const parents = ["display: flex", "display: flex; flex-direction: column; align-items: center", "display: grid; place-items: center", "display: grid; place-content: center"];
  const tree = element('figure="tree"');
  const host = await coursePage(`${SCRIPT}${parents.map((style) => `<div style="width: 700px; ${style}">${tree}</div>`).join("")}
    <div style="width: 700px; display: flex; justify-content: center"><p>${tree}</p></div>
    ${element('figure="tree" width="50%" height="25em" name="a" align="left" loading="lazy" draggable="false" spellcheck="false" itemprop="x" frameborder="0"')}
    ${element('view="dictionary" method="lzw" width="fixed" text="a" style="height: 450px"')}`);
  await allSettled(host, 7);
  const sizes = await host.locator("surprisal-view").evaluateAll((all) => all.map((it) => `${it.offsetWidth}×${it.offsetHeight}`));
  assert.deepEqual(sizes, [...Array(5).fill("700×480"), "632×400", "1264×450"]);
  assert.equal(await host.getByRole("alert").count(), 0);
  assert.equal(await host.locator(".result b").last().textContent(), "12 bits");
});

test("it follows the host's colour scheme, or else its background, unless it has a theme", async () => {
  const host = await coursePage(`${SCRIPT}<div>${element('figure="tree"')}${element('figure="tree" theme="light"')}</div>`, { colorScheme: "dark" });
  await allSettled(host, 2);
  for (const [style, theme] of [["", "light"], ["color-scheme: dark", "dark"], ["color-scheme: light; background: #000", "light"], ["background: oklch(0.2 0.1 250)", "dark"], ["background: color(srgb 1 1 0.9)", "light"], ["background: rgb(25, 25, 25)", "dark"], ["background: rgba(0, 0, 0, 0.1)", "light"], ["background: lab(20 -5 5)", "dark"], ["background: lab(90 -5 5)", "light"], ["color-scheme: light dark", "auto"]]) {
    await host.evaluate((style) => (document.body.style.cssText = style), style);
    await host.locator(`surprisal-view:first-child .surprisal[data-theme=${theme}]`).waitFor();
    assert.equal(await host.locator(".surprisal").last().getAttribute("data-theme"), "light");
  }
});

test("an element that is put back later has what was typed, and its new attributes", async () => {
  const host = await coursePage(SCRIPT + element('figure="dictionary" text="ab"'));
  await textBox(host).press("End");
  await host.keyboard.type("ab");
  const view = await host.locator("surprisal-view").elementHandle();
  await view.evaluate((view) => view.remove());
  await host.waitForFunction((view) => !view.shadowRoot.querySelector(".app"), view);
  await view.evaluate((view) => {
    view.setAttribute("method", "lz78");
    document.body.append(view);
  });
  await host.getByText("is phrase 1 plus").waitFor();
  await assertHolds(textBox(host), "abab");
});

test("a group shares the first text that is given, its edits and its cursor", async () => {
  const host = await coursePage(`${SCRIPT}${element('group="a" figure="tree"')}${element('group="a" figure="dictionary" text="abababab"')}
    ${element('group="a" figure="contexts" text="other" locked')}${element('group="b" figure="tree" text="apart"')}`);
  await allSettled(host, 4);
  const texts = () => settled(host).then(() => textBox(host).evaluateAll((boxes) => boxes.map((box) => box.value)));
  assert.deepEqual(await texts(), ["abababab", "abababab", "abababab", "apart"]);
  const [tree, dictionary, contexts] = await host.locator("surprisal-view").all();
  await textBox(tree).press("End");
  await host.keyboard.type("c");
  assert.deepEqual(await texts(), ["ababababc", "ababababc", "ababababc", "apart"]);

  await button(dictionary, "To the start").click();
  for (let step = 0; step < 3; step++) await button(dictionary, "Step forward").click();
  await settled(host);
  for (const view of [tree, dictionary, contexts]) assert.equal((await tinted(view, "[class*=cost-]")).join(""), "abab");
});

test("Share offers each picture, in an iframe that fits its height at any width", async () => {
  const page = await open({ text: "It is time to " });
  await button(page, "Share").click();
  const choice = page.getByRole("combobox", { name: "What to share" });
  await choice.waitFor();
  assert.deepEqual(await choice.locator("option").evaluateAll((all) => all.map((it) => it.value)), ["", "zoom", "guesses", "dictionary"]);
  for (const figure of ["", "zoom", "dictionary"]) {
    await choice.selectOption(figure);
    await page.locator(`.share-preview ${figure ? ".figure" : ".overview"}`).waitFor();
    const host = await coursePage(await page.getByRole("textbox", { name: "Iframe" }).inputValue());
    const frame = host.frameLocator("iframe");
    await assertHolds(textBox(frame), "It is time to ");
    for (const width of [1280, 656, 360]) {
      await host.setViewportSize({ width, height: 720 });
      await settled(host.frames()[1]);
      assert.deepEqual([figure, width, await overflow(frame)], [figure, width, [0, 0]]);
    }
    await page.bringToFront();
  }
});

test("figures that were never on the screen print finished, whole and in colour", async () => {
  const gap = '<div style="height: 700px"></div>';
  const host = await coursePage(`${SCRIPT}<div style="height: 1500px"></div>${element('figure="zoom" text="It is quite time to "')}${gap}
    ${element('view="dictionary" text="data_at_a_date" width="640"')}`);
  await host.locator(".zoom, .stale").first().waitFor({ state: "attached" });
  await allSettled(host, 2);
  const bits = await (await open({ view: "intervals", text: "It is quite time to " })).locator(".result b").textContent();
  const sheets = (await printedSheets(host)).filter((sheet) => sheet.text.trim());
  assert.equal(sheets.length, 2);
  assert.match(sheets[0].text, new RegExp(`Cost: 0.*was the 1st guess.*160 → ${bits}`));
  assert.match(sheets[1].text, /Growing dictionary.*built from.*Compression ratio.*112 →/);
  assert.ok(sheets[0].cool > 1500 && sheets.every((sheet) => sheet.orange > 100), JSON.stringify(sheets));
});

test("the dictionary's figure has a code under every phrase in sight", async () => {
  const page = await open("figure=dictionary&fit=1&text=she+sells", { viewport: { width: 640, height: 480 } });
  assert.deepEqual((await page.locator(".strip .sent").allTextContents()).sort(), ["101", "101", "104", "108", "108", "115", "115", "115", "32"]);
});

test("each part that can be hidden is there to hide", async () => {
  const page = await coursePage(SCRIPT + element('view="dictionary" method="lzw" text="abababab" height="700"'), { reducedMotion: "reduce" });
  const view = page.locator("surprisal-view");
  const picture = async (part) => {
    await view.evaluate((it, part) => it.setAttribute("hide", part), part);
    await settled(page);
    return view.screenshot();
  };
  const whole = await picture("");
  assert.ok(whole.equals(await picture("")), "it stands still");
  for (const part of ["text", "key", "costs", "transport", "sentence", "result", "code", "notes"]) assert.ok(!whole.equals(await picture(part)), part);
});
