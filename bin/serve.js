#!/usr/bin/env node
// Serves the built site on loopback.
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import sirv from "sirv";

const USUAL_PORT = 8080;

/** @type {(message: string) => never} */
function fail(message) {
  console.error(`error: ${message}\nusage: surprisal [--port N]`);
  process.exit(1);
}

function chosenPort() {
  try {
    return parseArgs({ options: { port: { type: "string" } } }).values.port;
  } catch (error) {
    fail(/** @type {Error} */ (error).message);
  }
}

const port = chosenPort();
if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536)) {
  fail(`the port must be a number from 0 to 65535, not "${port}"`);
}

const files = sirv(fileURLToPath(new URL("../dist", import.meta.url)), {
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
