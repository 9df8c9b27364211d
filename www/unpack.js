// Unpacks the page's code, which is stored as xz.
import { XzReadableStream } from "xz-decompress";

/** @param {Uint8Array<ArrayBuffer>} bytes */
export async function unpacked(bytes) {
  // A `Response` could gather the pieces, but would hide why the library failed.
  const reader = new XzReadableStream(new Blob([bytes]).stream()).getReader();
  const pieces = /** @type {Uint8Array<ArrayBuffer>[]} */ ([]);
  for (let piece; !(piece = await reader.read()).done; ) pieces.push(/** @type {Uint8Array<ArrayBuffer>} */ (piece.value));
  return new Uint8Array(await new Blob(pieces).arrayBuffer());
}
