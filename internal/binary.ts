import { peek } from "./attempt.ts";
import { tagOf } from "./guards.ts";

/** The length in bytes of a typed array, a buffer or a `Blob`. Other values have none. */
export function byteLengthOf(value: unknown): number | undefined {
  if (ArrayBuffer.isView(value)) return value.byteLength;
  if (!/ (\w*ArrayBuffer|Blob|File)\]$/.test(tagOf(value))) return undefined;
  return (peek(value, "byteLength") ?? peek(value, "size")) as number;
}
