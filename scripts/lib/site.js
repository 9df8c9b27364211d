// Puts the site together from index.html, www/, the stylesheets and the compiled modules. Usage: node site.js BUILT SITE [--quick]
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { appendFileSync, cpSync, existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { transformSync } from "esbuild";
import { bundled } from "./bundle.js";
import { writeLanguages } from "./languages.js";
import { fetchedFiles, onePage } from "./one-page.js";
import { writeParts } from "./parts.js";

const [built, site, flag] = process.argv.slice(2);

/** The folder that scripts/model writes, which outlasts a build. */
const MODEL = "model";

/** The first that have `light-dark()`. The stylesheet gets the prefixes that they need. */
const OLDEST_BROWSERS = ["chrome123", "firefox120", "safari17.5"];

/** @param {string} folder */
const inside = (folder) => readdirSync(folder).sort().map((name) => join(folder, name));

// Trunk has already put a page there, with the script that reloads it.
if (process.env.TRUNK_STAGING_DIR) {
  if (existsSync(join("dist", MODEL))) cpSync(join("dist", MODEL), join(site, MODEL), { recursive: true });
} else {
  mkdirSync(site, { recursive: true });
  for (const path of inside(site)) if (basename(path) !== MODEL) rmSync(path, { recursive: true });
  writeFileSync(join(site, "index.html"), readFileSync("index.html", "utf8").replace(/ *<link data-trunk.*\n/, ""));
}
cpSync("www", site, { recursive: true, filter: (path) => !["css", "editor.css"].includes(basename(path)) });
cpSync(join(built, "wasm"), join(site, "wasm"), { recursive: true });
writeParts(join(built, "split"), join(site, "wasm"), flag === "--quick");
for (const name of ["unpack.js", "interpreter.js", "editor.js"]) writeFileSync(join(site, name), bundled(join("www", name), "esm"));
cpSync("node_modules/@jitl/quickjs-wasmfile-release-sync/dist/emscripten-module.wasm", join(site, "wasm/quickjs.wasm"));
writeLanguages(site);

// The loaders that every page fetches. files.js keeps a comment that bundlers read.
const LOADERS = ["before-paint", "element", "failure", "loader", "opening", "page", "parts", "room", "surprisal", "wasm/surprisal", "wasm/codecs"];
for (const name of LOADERS) {
  const path = join(site, `${name}.js`);
  writeFileSync(path, transformSync(readFileSync(path, "utf8"), { minify: true, logLevel: "error" }).code);
}

// The shared styles come first, so that a view's own can refine them.
const shared = ["www/css", "src/app/widgets/styles", "src/app/shell/styles"].flatMap(inside);
const views = inside("src/app/views").filter((path) => !path.endsWith(".rs")).map((folder) => join(folder, "style.css"));
const sheets = [...shared, ...views].map((path) => readFileSync(path, "utf8"));
writeFileSync(join(site, "surprisal.css"), transformSync(sheets.join("\n"), { loader: "css", minify: true, target: OLDEST_BROWSERS }).code);

// Hosts and bundlers may rewrite scripts and styles, but have no business with these.
const checked = fetchedFiles(site).filter((name) => !name.endsWith(".js"));
const hashes = Object.fromEntries(checked.map((name) => [name, `sha256-${createHash("sha256").update(readFileSync(join(site, name))).digest("base64")}`]));
writeFileSync(join(site, "hashes.js"), `/** @type {Record<string, string>} */\nexport const hashes = ${JSON.stringify(hashes)};\n`);
// Without this, Node would take the modules for CommonJS.
writeFileSync(join(site, "package.json"), '{ "type": "module" }\n');

for (const name of ["own-worker.js", "worker.js"]) writeFileSync(join(site, name), bundled(join(site, name)));
writeFileSync(join(site, "one-page.html"), onePage(site));

// A preload serves only a request that asks for the same hash. `*` stands for the folder of this build's parts.
const index = readFileSync(join(site, "index.html"), "utf8").replace(/rel="preload" href="([^"]+)"/g, (_, pattern) => {
  const name = checked.find((it) => it.replace(/^wasm\/\w+\//, "wasm/*/") === pattern) ?? pattern;
  return `rel="preload" href="${name}" integrity="${hashes[name]}"`;
});
// In a process of its own, which it fills with a browser's globals.
const opening = JSON.parse(execFileSync(process.execPath, ["scripts/lib/opening.js", resolve(site)], { encoding: "utf8", maxBuffer: Infinity, stdio: ["ignore", "pipe", "inherit"] }));
writeFileSync(join(site, "index.html"), index.replace(/(<div id="opening"[^>]*>)/, (tag) => tag + opening.html).replace('data-record=""', () => `data-record="${opening.record}"`));
appendFileSync(join(site, "surprisal.css"), opening.css);

// A bundler finds a file only by an address that is written out in full.
const address = (/** @type {string} */ name) => `  "${name}": new URL("./${name}", import.meta.url),\n`;
writeFileSync(join(site, "addresses.js"), `export const addresses = {\n${["surprisal.css", ...fetchedFiles(site)].map(address).join("")}};\n`);
