// Starts the one-page file, whose other files are inside it, gzipped and in base 64.
import { guard } from "./failure.js";
import { takeFilesFrom } from "./files.js";
import { scriptAddress, start } from "./loader.js";

const untouched = `<!doctype html>\n${document.documentElement.outerHTML}`;
const holder = /** @type {HTMLElement} */ (document.getElementById("surprisal"));
const savedLink = holder.dataset.link ?? "";
/** @type {Record<string, string>} */
const inlined = JSON.parse(document.getElementById("files")?.textContent ?? "{}");

/** @param {string} name */
async function readInlined(name) {
  if (name === "one-page.html") return new TextEncoder().encode(untouched);
  const gzipped = Uint8Array.from(atob(inlined[name]), (character) => character.charCodeAt(0));
  const stream = new Blob([gzipped]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

guard(holder, location.hash || savedLink, async () => {
  takeFilesFrom(readInlined);
  /** @type {Record<string, string>} */
  const addresses = { "licences.html": URL.createObjectURL(new Blob([await readInlined("licences.html")], { type: "text/html" })) };
  for (const name of ["worker.js", "own-worker.js"]) addresses[name] = scriptAddress(await readInlined(name));
  (await start(savedLink, (name) => addresses[name])).mountPage(holder, savedLink);
});
