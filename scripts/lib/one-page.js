// The whole site as one HTML file that needs no server. Share fills in its `data-link`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

/**
 * @param {string} site The folder of the built site.
 * @param {string} script All of its scripts in one, since a page opened from disk cannot import.
 * @param {(readonly [string, Buffer])[]} fetched The files that the page fetches while it runs, by name.
 */
export function onePage(site, script, fetched) {
  /** @param {string} name */
  const read = (name) => readFileSync(join(site, name), "utf8");
  const assets = Object.fromEntries(fetched.map(([name, bytes]) => [name, gzipSync(bytes).toString("base64")]));
  if (/<\/script|<!--/i.test(script)) throw new Error("the scripts hold markup that would end their element");

  return read("index.html")
    .replace(/<link rel="icon"[^>]*>/, `<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(read("icon.svg"))}">`)
    .replace(/<script.*?<\/script>|<link rel="modulepreload"[^>]*>|<template.*?<\/template>|<span id="as-one-file">.*?<\/span>|<div id="opening"[^>]*><\/div>/gs, "")
    .replace(/<link rel="stylesheet"[^>]*>/, () => `<style>${read("surprisal.css")}</style>`)
    .replace('id="surprisal"', 'id="surprisal" data-link=""')
    .replace("</body>", () => {
      const files = `<script type="application/json" id="files">${JSON.stringify(assets)}</script>`;
      return `${files}\n<script type="module">${script}</script>\n</body>`;
    });
}
