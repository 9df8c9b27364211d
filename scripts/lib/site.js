// Puts the site together from index.html, www/, the stylesheets and the compiled modules. Usage: node site.js BUILT SITE [--quick]
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { appendFileSync, cpSync, existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { bundled, bundledPackages } from "./bundle.js";
import { filesIn } from "./folders.js";
import { numberImports } from "./imports.js";
import { writeLanguages } from "./languages.js";
import { licences } from "./licences.js";
import { onePage } from "./one-page.js";
import { writeParts } from "./parts.js";
import { scoped } from "./scope.js";

const [built, site, flag] = process.argv.slice(2);

/** The folder that scripts/model writes, which outlasts a build. */
const MODEL = "model";

/** The scripts before they are joined, with those that the build makes. `tsc` reads them there. */
const MODULES = "target/modules";

/** Scripts that only some pages fetch. */
const [IMPORTED, WORKERS] = [["editor.js", "interpreter.js", "still.js"], ["own-worker.js", "worker.js"]];

/** @param {string} folder */
const inside = (folder) => readdirSync(folder).sort().map((name) => join(folder, name));
/** @type {(name: string, contents: string) => void} */
const write = (name, contents) => writeFileSync(join(site, name), contents);
/** @type {(name: string, change: (contents: string) => string) => void} */
const edit = (name, change) => write(name, change(readFileSync(join(site, name), "utf8")));

// Trunk has already put a page there, with the script that reloads it.
if (process.env.TRUNK_STAGING_DIR) {
  if (existsSync(join("dist", MODEL))) cpSync(join("dist", MODEL), join(site, MODEL), { recursive: true });
  rmSync(join(site, "wasm"), { recursive: true, force: true });
} else {
  mkdirSync(site, { recursive: true });
  for (const path of inside(site)) if (basename(path) !== MODEL) rmSync(path, { recursive: true });
  write("index.html", readFileSync("index.html", "utf8").replace(/ *<link data-trunk.*\n/, ""));
}

// The shared styles come first, so that a view's own can refine them.
const sheets = [
  ...["www/css", "src/app/widgets/styles", "src/app/shell/styles"].flatMap(inside),
  ...inside("src/app/views").filter((path) => !path.endsWith(".rs")).map((folder) => join(folder, "style.css")),
];

// Code fits only the build that it came from. So it lies in a folder of this name, where a page that is out of date finds none.
const sources = ["index.html", "package-lock.json", ...sheets, ...["www", "scripts/lib", built].flatMap((folder) => filesIn(folder).map((name) => join(folder, name)))];
const build = sources.reduce((hash, path) => hash.update(readFileSync(path)), createHash("sha256")).digest("hex").slice(0, 8);
const ownFolder = `wasm/${build}/`;
mkdirSync(join(site, ownFolder), { recursive: true });
write("build.json", `{ "build": "${build}" }\n`);
// Without this, Node would take the modules for CommonJS.
write("package.json", '{ "type": "module" }\n');

numberImports(join(built, "wasm/surprisal.js"), join(built, "wasm/surprisal_bg.wasm"));
rmSync(MODULES, { recursive: true, force: true });
cpSync("www", MODULES, { recursive: true });
cpSync(join(built, "wasm"), join(MODULES, "wasm"), { recursive: true });
cpSync("www", site, { recursive: true, filter: (path) => !/(css|\.js|credit\.txt)$/.test(path) });
cpSync(join(built, "wasm/codecs_bg.wasm"), join(site, "wasm/codecs_bg.wasm"));
cpSync("node_modules/@jitl/quickjs-wasmfile-release-sync/dist/emscripten-module.wasm", join(site, "wasm/quickjs.wasm"));
writeFileSync(join(MODULES, "wasm/__wasm_split.js"), writeParts(built, site, ownFolder, flag === "--quick"));
writeLanguages(site);
write("surprisal.css", scoped(sheets.map((path) => readFileSync(path, "utf8")).join("\n"), "surprisal"));
write("learn/course.css", scoped(readFileSync("www/learn/course.css", "utf8"), "surprisal-course"));

/** @type {(names: string[], hashes: Record<string, string>) => void} */
function writeManifest(names, hashes) {
  // A bundler finds a file only by an address that is written out in full.
  const address = (/** @type {string} */ name) => `  "${name}": () => new URL("./${WORKERS.includes(name) ? ownFolder : ""}${name}", import.meta.url),\n`;
  writeFileSync(join(MODULES, "manifest.js"), `export const build = "${build}";
/** @type {Record<string, () => URL>} */
export const addresses = {\n${names.map(address).join("")}};
/** @type {Record<string, string>} */
export const hashes = ${JSON.stringify(hashes)};\n`);
}

// Hosts and bundlers may rewrite scripts and styles, but have no business with these.
const checked = filesIn(site).filter((name) => /\.(wasm|bin|txt)$/.test(name));
const hashes = Object.fromEntries(checked.map((name) => [name, `sha256-${createHash("sha256").update(readFileSync(join(site, name))).digest("base64")}`]));
const fetched = [...checked, ...WORKERS, "licences.html"];
writeManifest(["surprisal.css", ...fetched], hashes);

// Each is whole, so no two can be of different builds, and the element can report a file that is missing.
const elsewhere = Object.fromEntries(IMPORTED.map((name) => [name, ownFolder + name]));
for (const name of ["surprisal.js", "loader.js", "learn/course.js"]) write(name, bundled(join(MODULES, name), "esm", elsewhere));
write("page.js", bundled(join(MODULES, "page.js"), "esm", { "loader.js": `loader.js?${build}` }));
write("before-paint.js", bundled(join(MODULES, "before-paint.js"), "iife"));
for (const name of IMPORTED) write(ownFolder + name, bundled(join(MODULES, name), "esm"));
for (const name of WORKERS) write(ownFolder + name, bundled(join(MODULES, name), "iife"));
write("licences.html", licences(bundledPackages));
const contents = fetched.map((name) => /** @type {const} */ ([name, readFileSync(join(site, WORKERS.includes(name) ? ownFolder : "", name))]));
write("one-page.html", onePage(site, bundled(join(MODULES, "standalone.js"), "iife"), contents));

// A reload renews only the page, so that must name scripts and styles that no cache has.
for (const name of filesIn(site).filter((name) => /^(index|learn\/.*)\.html$/.test(name))) {
  edit(name, (html) => html.replace(/((?:src|href)="[\w./-]+\.(?:js|css))"/g, `$1?${build}"`));
}

// In a process of its own, which it fills with a browser's globals.
const opening = JSON.parse(execFileSync(process.execPath, ["scripts/lib/opening.js", resolve(site)], { encoding: "utf8", maxBuffer: Infinity, stdio: ["ignore", "pipe", "inherit"] }));
appendFileSync(join(site, "surprisal.css"), scoped(opening.css, "surprisal"));
edit("index.html", (html) =>
  html
    // A preload serves only a request that asks for the same hash. `*` stands for the build.
    .replace(/rel="preload" href="([^"]+)"/g, (_, pattern) => `rel="preload" href="${pattern.replace("*", build)}" integrity="${hashes[pattern.replace("*", build)]}"`)
    .replace(/(<div id="opening"[^>]*>)/, (tag) => tag + opening.html)
    .replace('data-record=""', () => `data-record="${opening.record}"`),
);
