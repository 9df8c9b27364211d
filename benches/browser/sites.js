// The built site as a host serves it, gzipped. If BEFORE names another build's folder, that is measured beside it.
import { existsSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { DIST, serve, siteFile } from "../../tests/browser/support/site.js";

const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml", ".wasm": "application/wasm" };

async function host(name, folder) {
  const [packed, sent] = [new Map(), []];
  const server = await serve((request, response) => {
    const file = siteFile(request);
    if (!existsSync(join(folder, file))) return false;
    if (!packed.has(file)) packed.set(file, gzipSync(readFileSync(join(folder, file)), { level: 9 }));
    sent.push([file, packed.get(file).length]);
    const type = TYPES[extname(file)] ?? "application/octet-stream";
    response.writeHead(200, { "Content-Type": type, "Content-Encoding": "gzip", "Cache-Control": "max-age=600" }).end(packed.get(file));
    return true;
  }, folder);
  return { ...server, name, sent, isOurs: folder === DIST };
}

export const sites = await Promise.all([host("now", DIST), ...(process.env.BEFORE ? [host("before", process.env.BEFORE)] : [])]);
