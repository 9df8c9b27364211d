// Unpacks the page's code, which is stored as xz. The build joins this with its library.
import { XzReadableStream } from "xz-decompress";

/** @param {Uint8Array<ArrayBuffer>} bytes */
export async function unpacked(bytes) {
  return new Uint8Array(await new Response(new XzReadableStream(new Blob([bytes]).stream())).arrayBuffer());
}
