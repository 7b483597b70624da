import { attempt } from "./attempt.ts";

/**
 * Whether a file that was read as UTF-8 is in UTF-16: it then starts with a
 * broken byte-order mark, or has a NUL.
 */
export function isUtf16(text: string): boolean {
  return text.startsWith("\ufffd\ufffd") || text.slice(0, 2).includes("\0");
}

/** The encoding that a file's byte-order mark names, or else UTF-8. */
export function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return "utf-8";
}

/** Whether every byte is a part of a character, in that encoding. */
export function isWellEncoded(bytes: Uint8Array): boolean {
  const strict = new TextDecoder(encodingOf(bytes), { fatal: true });
  return attempt(() => strict.decode(bytes)) !== undefined;
}
