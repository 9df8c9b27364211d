// Run by scripts/screenshots.
import { execFileSync } from "node:child_process";
import { deflateRawSync } from "node:zlib";
import { DIST, hash, launch, serve, settled, siteFile } from "./site.js";

const ASSIGNMENT = "Week 3: codes\nexercise=entropy\nexercise=huffman\nexercise=lzw&mode=decode";
const EXAMPLE = "https://example.org/surprisal/";
const PICTURES = {
  course: ["", "light", "learn/intervals.html"],
  homework: [{ view: "practice", panel: "set", assignment: `1.${deflateRawSync(ASSIGNMENT).toString("base64url")}` }, "light"],
  dasher: ["view=dasher", "dark"],
};

const [START, TYPED] = ["I think it is ", "time to go "];
const FRAME = 40;
const FRAMES_A_KEY = 9;
const FRAMES_AT_REST = 40;

const [site, browser] = await Promise.all([serve(), launch()]);
const newPage = (colorScheme) => browser.newPage({ viewport: { width: 1280, height: 720 }, colorScheme });

for (const [name, [link, colorScheme, path = ""]] of Object.entries(PICTURES)) {
  const page = await newPage(colorScheme);
  // The links in a picture should not be this machine's.
  await page.route(`${EXAMPLE}**`, (route) => route.fulfill({ path: DIST + siteFile({ url: route.request().url().replace(EXAMPLE, "") }) }));
  await page.goto(EXAMPLE + path + hash(link));
  if (path) await page.locator(".prose > *").nth(3).evaluate((paragraph) => scrollBy(0, paragraph.getBoundingClientRect().top - 250));
  await settled(page);
  await page.screenshot({ path: `docs/pictures/${name}.png`, animations: "disabled" });
}

// The page's clock moves only between pictures, so the frames are evenly spaced on any machine.
const page = await newPage("light");
await page.clock.install();
await page.goto(site.url + hash({ method: "mix", primer: "english", end: "length", text: START }));
await settled(page);
await page.getByRole("textbox", { name: "Text", exact: true }).press("Control+End");
await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 2000);
const frames = [];
async function record(count) {
  for (let frame = 0; frame < count; frame++) {
    await page.clock.runFor(FRAME);
    frames.push(await page.screenshot({ caret: "initial" }));
  }
}
await record(FRAMES_AT_REST / 2);
for (const key of TYPED) await page.keyboard.type(key).then(() => record(FRAMES_A_KEY));
await record(FRAMES_AT_REST);
await browser.close();

const options = `-loglevel error -y -f image2pipe -framerate ${1000 / FRAME} -i - -vf scale=1024:-1 -c:v libwebp_anim -quality 60 -loop 0`;
execFileSync("ffmpeg", [...options.split(" "), "docs/pictures/typing.webp"], { input: Buffer.concat(frames) });
