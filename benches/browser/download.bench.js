// What the page and a figure download, gzipped, and how soon a slow phone has the opening picture and can type.
import { launch, serve, settled } from "../../tests/browser/support/site.js";
import { sites } from "./sites.js";

const LOADS = 3;
const PHONE = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 0.75e6 / 8 };
const SLOWDOWN = 4;
const MOST = { picture: 60, code: 350, figure: 450 };

const browser = await launch();
const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];
const table = {};
function record(site, row, figure, most) {
  Object.assign((table[row] ??= {}), { [site.name]: Math.round(figure) }, most && { "at most": most });
  if (site.isOurs && figure > most) process.exitCode = 1;
}

/** The kilobytes of the files that `isCounted`, of all that are asked for until the page has settled. */
async function fetched(site, url, isCounted = () => true) {
  const page = await browser.newPage();
  site.sent.length = 0;
  await page.goto(url);
  await settled(page);
  await page.close();
  return site.sent.filter(([file]) => isCounted(file)).reduce((sum, [, size]) => sum + size, 0) / 1000;
}

/** The bytes that have come by the first frame with the picture, its time, and the time of the live page at rest. */
async function slowLoad(site) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const session = await page.context().newCDPSession(page);
  const arrivals = [];
  let start;
  session.on("Network.requestWillBeSent", ({ timestamp }) => (start ??= timestamp));
  session.on("Network.dataReceived", ({ timestamp, requestId, encodedDataLength }) => arrivals.push({ timestamp, requestId, bytes: encodedDataLength }));
  session.on("Network.loadingFinished", ({ timestamp, requestId, encodedDataLength }) => {
    const counted = arrivals.filter((it) => it.requestId === requestId).reduce((sum, it) => sum + it.bytes, 0);
    arrivals.push({ timestamp, requestId, bytes: encodedDataLength - counted });
  });
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", PHONE);
  await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  await page.addInitScript(() => {
    const painted = (isThere) => new Promise((resolve) => {
      const look = () => (isThere() ? setTimeout(() => resolve(performance.now())) : requestAnimationFrame(look));
      requestAnimationFrame(look);
    });
    const isLive = () => document.querySelector("canvas[width]") && !document.querySelector("[data-busy], [data-moving]");
    const isDrawn = () => document.querySelector("[data-opening] #opening .transport, canvas[width]");
    window.times = Promise.all([painted(isDrawn), painted(isLive)]);
  });
  await page.goto(site.url, { waitUntil: "commit" });
  const [picture, live] = await page.evaluate(() => window.times);
  await page.close();
  return { picture, live, bytes: arrivals.filter((it) => 1000 * (it.timestamp - start) <= picture).reduce((sum, it) => sum + it.bytes, 0) };
}

for (const site of sites) {
  record(site, "code before typing works, KB", await fetched(site, site.url, (file) => /\.(js|css|wasm|bin)$/.test(file)), MOST.code);
  record(site, "all that the opening page fetches, KB", await fetched(site, site.url));
  for (const figure of ["window", "dictionary"]) {
    const body = `<!doctype html><link rel="icon" href="data:,"><script type="module" src="${site.url}surprisal.js"></script><surprisal-view figure="${figure}"></surprisal-view>`;
    const course = await serve((_, response) => !!response.writeHead(200, { "Content-Type": "text/html" }).end(body));
    record(site, `all for figure=${figure}, KB`, await fetched(site, course.origin), MOST.figure);
  }
}

const loads = sites.map(() => []);
for (let turn = 0; turn < LOADS; turn++) for (const [index, site] of sites.entries()) loads[index].push(await slowLoad(site));
const [ours, before] = loads.map((it) => median(it.map((load) => load.picture)));
for (const [index, site] of sites.entries()) {
  const figure = (name) => median(loads[index].map((load) => load[name]));
  record(site, "slow phone: come before the picture, KB", figure("bytes") / 1000, MOST.picture);
  record(site, "slow phone: the picture, ms", figure("picture"), before && Math.round(before / 5));
  record(site, "slow phone: the live page, ms", figure("live"));
}
console.table(table);
if (before) console.log(`The picture takes ${(ours / before).toFixed(2)} of the time before.`);
await browser.close();
