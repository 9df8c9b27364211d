#!/usr/bin/env node
// Serves the built site on loopback, or copies it into a folder.
import { cpSync, existsSync, readdirSync, realpathSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import sirv from "sirv";

const USUAL_PORT = 8080;
const SITE = fileURLToPath(new URL("../dist", import.meta.url));

/** @type {(message: string) => never} */
function fail(message) {
  console.error(`error: ${message}\nusage: surprisal [--port N]\n       surprisal --copy FOLDER`);
  process.exit(1);
}

/** @param {string | undefined} port */
function serve(port) {
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536)) fail(`the port must be a number from 0 to 65535, not "${port}"`);
  const files = sirv(SITE, {
    dev: true,
    // Lets a course page on another port load the element.
    setHeaders: (response) => response.setHeader("Access-Control-Allow-Origin", "*"),
  });
  const server = createServer(files);
  server.on("listening", () => {
    const address = /** @type {import("node:net").AddressInfo} */ (server.address());
    console.log(`Surprisal is at http://127.0.0.1:${address.port}/ (Ctrl+C stops it)`);
  });
  server.on("error", (/** @type {NodeJS.ErrnoException} */ error) => {
    if (error.code === "EADDRINUSE" && port === undefined) server.listen(0, "127.0.0.1");
    else fail(`cannot listen on port ${port ?? USUAL_PORT} (${error.code})`);
  });
  server.listen(Number(port ?? USUAL_PORT), "127.0.0.1");
}

/**
 * Over an earlier copy, this replaces the site's own files and leaves any others.
 * @param {string} folder
 */
function copy(folder) {
  if (folder === "") fail("--copy needs a folder");
  if (existsSync(folder) && readdirSync(folder).some((name) => !name.startsWith("."))) {
    if (realpathSync(folder) === realpathSync(SITE)) fail(`${folder} is the site itself`);
    const isEarlierCopy = ["surprisal.js", "one-page.html", "wasm"].every((name) => existsSync(join(folder, name)));
    if (!isEarlierCopy) fail(`${folder} holds other files, which could be overwritten. Name a new folder, such as ${join(folder, "surprisal")}`);
    rmSync(join(folder, "wasm"), { recursive: true });
  }
  cpSync(SITE, folder, { recursive: true });
  console.log(`Surprisal is in ${folder}. Publish all of that folder with your course.`);
}

try {
  const { port, copy: folder } = parseArgs({ options: { port: { type: "string" }, copy: { type: "string" } } }).values;
  if (folder === undefined) serve(port);
  else if (port === undefined) copy(folder);
  else fail("--copy takes no port");
} catch (error) {
  fail(/** @type {Error} */ (error).message);
}
