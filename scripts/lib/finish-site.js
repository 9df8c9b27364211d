// Trunk runs this after each build. It copies www/ into the site, with the stylesheets as one file.
import { cpSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { writeLanguages } from "./languages.js";
import { onePage } from "./one-page.js";

const site = process.env.TRUNK_STAGING_DIR ?? "dist";

cpSync("www", site, { recursive: true, filter: (path) => basename(path) !== "css" });
writeLanguages(site);

// The shared styles come first, so that a view's own can refine them.
const sheets = ["www/css/base", "www/css/parts", "www/css/views"].flatMap((folder) =>
  readdirSync(folder).sort().map((name) => readFileSync(join(folder, name), "utf8")),
);
writeFileSync(join(site, "surprisal.css"), sheets.join("\n"));

// Without this, Node would take the modules for CommonJS.
writeFileSync(join(site, "package.json"), '{ "type": "module" }\n');

writeFileSync(join(site, "one-page.html"), onePage(site));
