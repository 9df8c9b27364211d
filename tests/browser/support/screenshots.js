// Run by scripts/screenshots.
import { hash, launch, serve, settled } from "./site.js";

const PICTURES = {
  overview: ["", "light"],
  intervals: ["view=intervals&method=bent-coin&text=bbba&step=3", "light"],
  dictionary: ["view=dictionary&method=lzss&window=16&lookahead=17&text=round+and+round+and+round+the+pond&step=9", "light"],
  dasher: ["view=dasher", "dark"],
};

const [site, browser] = await Promise.all([serve(), launch()]);
for (const [name, [link, colorScheme]] of Object.entries(PICTURES)) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, colorScheme });
  await page.goto(site.url + hash(link));
  await settled(page);
  await page.screenshot({ path: `docs/pictures/${name}.png`, animations: "disabled" });
}
await browser.close();
