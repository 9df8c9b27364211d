// The whole site as one HTML file that needs no server. Share fills in its `data-link`.
import { readFileSync, readdirSync } from "node:fs";
import { join, sep } from "node:path";
import { gzipSync } from "node:zlib";
import { bundled } from "./bundle.js";

/**
 * The files that the page fetches while it runs.
 * @param {string} site
 */
export function fetchedFiles(site) {
  const names = readdirSync(site, { recursive: true, encoding: "utf8" }).map((name) => name.replaceAll(sep, "/"));
  return names.filter((name) => /\.(wasm|bin|txt)$|worker\.js$/.test(name)).sort();
}

/** @param {string} site The folder of the built site. */
export function onePage(site) {
  /** @param {string} name */
  const read = (name) => readFileSync(join(site, name), "utf8");
  /** @param {string} name */
  const packed = (name) => gzipSync(readFileSync(join(site, name))).toString("base64");
  const assets = Object.fromEntries(fetchedFiles(site).map((name) => [name, packed(name)]));
  // A page opened from disk cannot import.
  const script = bundled(join(site, "standalone.js"));
  if (/<\/script|<!--/i.test(script)) throw new Error("the scripts hold markup that would end their element");

  return read("index.html")
    .replace(/<link rel="icon"[^>]*>/, `<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(read("icon.svg"))}">`)
    .replace(/<script.*?<\/script>|<link rel="modulepreload"[^>]*>|<template.*?<\/template>|<div id="opening"[^>]*><\/div>/gs, "")
    .replace(/<link rel="stylesheet"[^>]*>/, () => `<style>${read("surprisal.css")}</style>`)
    .replace('id="surprisal"', 'id="surprisal" data-link=""')
    .replace("</body>", () => {
      const files = `<script type="application/json" id="files">${JSON.stringify(assets)}</script>`;
      return `${files}\n<script type="module">${script}</script>\n</body>`;
    });
}
