// Getting GPT-2: only when asked, once, and with a clear message whatever goes wrong.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import test from "node:test";
import { WEIGHTS, downloadButton, getGpt2, notice } from "./support/gpt2.js";
import { assertHolds, button, coursePage, hash, methodButton, newPage, numbers, open, serve, settled, site, textBox, withoutMotion } from "./support/harness.js";
import { DIST, launch } from "./support/site.js";

withoutMotion();

const TEXT = "I would like a cup of";
const LINK = { method: "gpt2", end: "length", text: TEXT };
const file = readFileSync(DIST + WEIGHTS);
const mixRanks = await open({ method: "mix", primer: "english", end: "length", text: TEXT }).then(numbers);

/** `answers` are for the first requests for the weights, in turn. */
async function openServed(answers = [], options = {}) {
  const requests = [];
  const server = await serve((request, response) => {
    if (!request.url.endsWith(WEIGHTS)) return false;
    const answer = answers[requests.push(request) - 1];
    answer?.(response);
    return Boolean(answer);
  });
  const page = await newPage(options);
  await page.goto(server.url + hash(LINK));
  await settled(page);
  return { page, requests, server };
}

async function assertMixing(page, cause) {
  await notice(page).getByRole("alert").filter({ hasText: cause }).waitFor();
  await settled(page);
  assert.deepEqual(await numbers(page), mixRanks);
}

test("a link only offers it, mixing stands in, and the browser keeps it for the next visit", async () => {
  const { page, requests } = await openServed();
  assert.match(await notice(page).textContent(), /web text.*offensive.*Hugging Face.*OpenAI/);
  assert.deepEqual([await numbers(page), requests.length], [mixRanks, 0]);
  await getGpt2(page);
  const ranks = await numbers(page);
  assert.notDeepEqual(ranks, mixRanks);

  const sent = [];
  page.on("request", (request) => request.url().endsWith("icon.svg") || sent.push(request.url()));
  await textBox(page).pressSequentially("x");
  await page.keyboard.press("Control+z");
  await page.locator("[data-unreported]").waitFor({ state: "detached" });
  assert.deepEqual(sent, []);
  await page.reload();
  await settled(page);
  assert.deepEqual([await numbers(page), await notice(page).count(), requests.length], [ranks, 0, 1]);
});

test("it can be declined, and a download shows its progress and can be cancelled", async () => {
  let closed;
  const { page } = await openServed([(response) => {
    closed = once(response, "close");
    response.write(file.subarray(0, 20_500_000));
  }]);
  await downloadButton(page).press("Enter");
  await notice(page).getByText("20 of 86 MB").waitFor();
  assert.equal(await page.locator(":focus").textContent(), "Cancel");
  await page.keyboard.press("Enter");
  await closed;
  await downloadButton(page).waitFor();
  await button(page, "Keep context mixing").click();
  await settled(page);
  assert.deepEqual([await notice(page).count(), await methodButton(page).first().textContent(), await numbers(page)], [0, "Context mixing", mixRanks]);
});

test("a failed, cut or damaged download says so, and can be tried again", async () => {
  const damaged = Buffer.from(file).fill(0, 5_000_000, 5_000_100);
  const faults = [
    [(response) => response.writeHead(503).end(), /HTTP 503/],
    [(response) => response.writeHead(200, { "Content-Length": file.length }).write(file.subarray(0, 9e6), () => setTimeout(() => response.destroy(), 500)), /broke off after \d MB/],
    [(response) => response.end(file.subarray(0, 1000)), /cut short/],
    [(response) => response.end(damaged), /damaged/],
  ];
  const { page } = await openServed(faults.map(([answer]) => answer), { expected: /Failed to load resource/ });
  for (const [index, [, cause]] of faults.entries()) {
    await (index ? button(page, "Try again") : downloadButton(page)).click();
    await assertMixing(page, cause);
  }
  await button(page, "Try again").click();
  await notice(page).waitFor({ state: "detached" });
  await settled(page);
  assert.notDeepEqual(await numbers(page), mixRanks);

  // A kept copy may go bad too.
  await page.evaluate(async () => {
    const cache = await caches.open((await caches.keys())[0]);
    await cache.put((await cache.keys())[0], new Response("rubbish"));
  });
  await page.reload();
  await assertMixing(page, /cut short/);
  await page.reload();
  await downloadButton(page).waitFor();
});

test("full storage says so, and it can still be used for this visit", async () => {
  const { page, server } = await openServed();
  const session = await page.context().newCDPSession(page);
  await session.send("Storage.overrideQuotaForOrigin", { origin: server.origin, quotaSize: 10e6 });
  await downloadButton(page).click();
  await assertMixing(page, /storage is too full/);
  await button(page, "Use it for this visit").click();
  await settled(page);
  assert.notDeepEqual(await numbers(page), mixRanks);
});

test("too little memory says so, at the start or in the middle of a text", async (context) => {
  // In pages of 64 KB: too few for the weights, and too few for a long text's passes.
  for (const pages of [1200, 1700]) {
    const small = await launch([`--js-flags=--wasm-max-mem-pages=${pages}`]);
    context.after(() => small.close());
    const page = await small.newPage();
    await page.goto(site.url + hash(LINK));
    if (pages === 1200) await downloadButton(page).click();
    else {
      await getGpt2(page);
      await textBox(page).fill(readFileSync(`${DIST}english.txt`, "utf8").slice(0, 2000));
      await notice(page).waitFor();
      await textBox(page).fill(TEXT);
    }
    await assertMixing(page, /too little memory/);
    await assertHolds(textBox(page), TEXT);
  }
});

test("a site without it says how to add it", async () => {
  const bare = await serve((request, response) => request.url.includes("/model/") && Boolean(response.writeHead(404).end()));
  const page = await newPage({ expected: /404/ });
  await page.goto(bare.url + hash(LINK));
  await notice(page).getByText("scripts/model").waitFor();
  await settled(page);
  assert.deepEqual([await numbers(page), await downloadButton(page).count()], [mixRanks, 0]);
});

test("elements on another site share one download, and a sandboxed frame can use it too", async () => {
  const element = `<surprisal-view method="gpt2" end="length" text="${TEXT}"></surprisal-view>`;
  const host = await coursePage(`<script type="module" src="${site.url}surprisal.js"></script>${element}${element}`);
  await notice(host).nth(1).waitFor();
  await getGpt2(host);
  const ranks = await numbers(host.locator("surprisal-view").last());
  assert.ok(ranks.length === TEXT.length && String(ranks) !== String(mixRanks));

  const framing = await coursePage(`<iframe sandbox="allow-scripts" width="1000" height="700" src="${site.url}${hash(LINK)}"></iframe>`);
  await framing.locator("iframe").contentFrame().locator(".app").waitFor();
  await getGpt2(framing.frames()[1]);
  assert.deepEqual(await numbers(framing.frames()[1]), ranks);
});
