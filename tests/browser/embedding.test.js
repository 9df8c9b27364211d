import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { assertHolds, button, chooseMethod, coursePage, newPage, sentence, serve, settled, site, textBox } from "./support/harness.js";
import { DIST } from "./support/site.js";

const SCRIPT = `<script type="module" src="${site.url}surprisal.js"></script>`;
const element = (attributes) => `<surprisal-view ${attributes}></surprisal-view>`;

async function openOn(intercept, link, options) {
  const [server, page] = await Promise.all([serve(intercept), newPage(options)]);
  await page.goto(`${server.url}#${link}`);
  return page;
}

test("an iframe from another origin reports its height, works at a fixed one, and leaves history alone", async () => {
  const host = await coursePage(`
    <script>window.messages = []; addEventListener("message", (event) => messages.push(event.data))</script>
    <iframe src="${site.url}#view=dictionary&text=abab&embed=1" width="900" height="300"></iframe>`);
  const frame = host.frameLocator("iframe");
  const entries = await host.evaluate(() => history.length);
  await chooseMethod(frame, "lz78");
  await frame.locator('[data-bit="7"]').first().click();
  await frame.getByText("It first goes wrong at character 1.").waitFor();
  const height = Math.ceil((await frame.locator(".app").boundingBox()).height);
  await host.waitForFunction((height) => window.messages.at(-2)?.height === height, height);
  const message = { subject: "lti.frameResize", height };
  assert.deepEqual(await host.evaluate(() => window.messages.slice(-2)), [message, JSON.stringify(message)]);
  assert.equal(await host.evaluate(() => history.length), entries);
  assert.equal(await frame.getByRole("navigation").count(), 0);
});

test("six elements share one download, and neither they nor an aggressive page restyle the other", async () => {
  const views = ["overview", "intervals", "guess", "contexts", "dictionary", "codes"];
  const host = await coursePage(`${SCRIPT}
    <style>* { color: red !important; font: italic 40px serif !important; letter-spacing: 9px; text-transform: uppercase; direction: rtl }
      html { font-size: 60px } button, textarea, canvas, .card { display: none !important }</style>
    <p class="cell hint">host</p>${views.map((view) => element(`view="${view}" text="${view}"`)).join("")}`);
  await assertHolds(textBox(host).nth(5), views[5]);
  await textBox(host).nth(4).fill("changed");
  assert.deepEqual(await textBox(host).evaluateAll((boxes) => boxes.map((box) => box.value)), views.with(4, "changed"));
  const style = await host.locator(".sentence").first().evaluate((sentence) => {
    const { color, fontSize, fontStyle, letterSpacing, textTransform, direction } = getComputedStyle(sentence);
    return [color, fontSize, fontStyle, letterSpacing, textTransform, direction].join(" ");
  });
  assert.equal(style, "rgb(27, 30, 36) 15px normal normal none ltr");
  assert.equal(await host.locator("body > p").evaluate((own) => getComputedStyle(own).display), "block");
  const downloads = await host.evaluate(() => performance.getEntriesByType("resource").map((entry) => entry.name));
  const code = downloads.filter((name) => /\.(wasm|bin)$/.test(name));
  assert.deepEqual(code, [...new Set(code)]);
  assert.ok(code.some((name) => name.endsWith("core.bin")));
});

test("an element follows its attributes, reports changes, can be moved, and is removed cleanly", async () => {
  const host = await coursePage(`${SCRIPT}${element('id="one" view="dictionary" method="lzw" text="ab"')}<div></div>`, { hasClock: true });
  const view = host.locator("#one");
  await host.evaluate(() => addEventListener("change", (event) => (window.change = event.detail)));
  await assertHolds(textBox(host), "ab");
  await textBox(host).press("End");
  await host.keyboard.type("ab");
  await host.waitForFunction(() => window.change?.text === "abab");
  await view.evaluate((view) => {
    view.setAttribute("method", "lz78");
    document.querySelector("body > div").append(view);
  });
  await host.getByText("is phrase 1 plus").waitFor();
  assert.equal(await textBox(host).inputValue(), "abab");
  await view.evaluate((view) => view.setAttribute("window", "9"));
  await host.getByText("lz78 has no parameter “window”").waitFor();

  await button(host, "Play").click();
  const removed = await view.elementHandle();
  await removed.evaluate((view) => view.remove());
  // Long enough for the next step, had it gone on playing.
  await host.clock.runFor(2000);
  assert.equal(await removed.evaluate((view) => view.shadowRoot.querySelectorAll(".app").length), 0);
});

test("an element leaves the host's address, focus, keys and scrolling alone, and is idle out of sight", async () => {
  const host = await coursePage(`${SCRIPT}${element('view="intervals" method="bent-coin" text="ab"')}
    <div style="height: 3000px"></div>${element('id="far" view="dictionary" text="abcdefghijklmnop" play')}`);
  const address = host.url();
  await settled(host);
  assert.equal(await host.evaluate(() => document.activeElement.tagName), "BODY");
  await host.locator("canvas").hover();
  await host.mouse.wheel(0, 120);
  await host.waitForFunction(() => scrollY >= 120);
  assert.equal(await button(host, "Pause").count(), 0);
  await host.keyboard.press("End");
  await button(host.locator("#far"), "Pause").waitFor();
  await host.keyboard.press("Home");
  await button(host.locator("#far"), "Play").waitFor();
  assert.equal(host.url(), address);
});

test("every view runs under a strict content security policy, and one without WebAssembly is explained", async () => {
  const policy = (extra) => (_, response) => void response.setHeader("Content-Security-Policy", `default-src 'self'; script-src 'self'${extra}`);
  const page = await openOn(policy(" 'wasm-unsafe-eval'"), "text=strict");
  await settled(page);
  for (const tab of await page.getByRole("navigation").getByRole("button").all()) {
    await tab.click();
    await settled(page);
  }
  await button(page, "Share").click();
  await page.getByRole("dialog").locator(".app").waitFor();

  const refused = await openOn(policy(""), "text=kept", { expected: /Content Security/i });
  assert.match(await refused.getByRole("alert").textContent(), /must allow 'wasm-unsafe-eval'/);
  assert.equal(await textBox(refused).inputValue(), "kept");
});

test("it runs with the wrong type on its wasm, no storage, and no primer", async () => {
  const server = await serve((request, response) => {
    if (request.url.endsWith(".wasm")) response.writeHead(200, { "Content-Type": "text/plain" }).end(readFileSync(DIST + request.url.slice(request.url.indexOf("wasm/"))));
    else if (request.url.endsWith("english.txt")) response.writeHead(503).end();
    return response.writableEnded;
  });
  const page = await newPage({ expected: /503|integrity/ });
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("denied", "SecurityError");
        },
      });
    }
  });
  await page.goto(`${server.url}#text=abab`);
  assert.match(await sentence(page), /^“b” was the .* guess after “aba”/);
  assert.match(await page.getByRole("alert").textContent(), /primer could not be loaded/);
});
