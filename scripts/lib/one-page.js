// The whole site as one HTML file that needs no server. Share fills in its `data-link`.
import { readFileSync, readdirSync, statSync } from "node:fs";
import { join, sep } from "node:path";
import { gzipSync } from "node:zlib";

/** @param {string} site The folder of the built site. */
export function onePage(site) {
  /** @param {string} name */
  const read = (name) => readFileSync(join(site, name), "utf8");
  const assets = readdirSync(site, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(site, name)).isFile() && /\.(wasm|txt)$/.test(name))
    .map((name) => [name.replaceAll(sep, "/"), gzipSync(readFileSync(join(site, name))).toString("base64")]);
  // A page opened from disk cannot import, so the modules are joined into one.
  const script = ["wasm/surprisal.js", "failure.js", "standalone.js"].map(read).join("\n").replace(/^import .*$/gm, "");
  if (/<\/script|<!--/i.test(script)) throw new Error("the scripts hold markup that would end their element");

  return read("index.html")
    .replace(/<link rel="icon"[^>]*>/, `<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(read("icon.svg"))}">`)
    .replace(/<script.*?<\/script>/gs, "")
    .replace(/<link rel="stylesheet"[^>]*>/, () => `<style>${read("surprisal.css")}</style>`)
    .replace('id="surprisal"', 'id="surprisal" data-link=""')
    .replace("</body>", () => {
      const files = `<script type="application/json" id="files">${JSON.stringify(Object.fromEntries(assets))}</script>`;
      return `${files}\n<script type="module">${script}</script>\n</body>`;
    });
}
