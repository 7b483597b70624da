import { attempt } from "./attempt.ts";

/** The text of a file, and what its bytes say about its encoding. */
export interface DecodedFile {
  /** The text, without a byte-order mark. It is garbled if there is a `problem`. */
  text: string;
  /** Whether the file is saved as UTF-16, with or without a byte-order mark. */
  isUtf16: boolean;
  /** Why the text cannot be trusted, if it cannot. */
  problem?: "utf-16" | "invalid bytes" | undefined;
}

/** The encoding that a byte-order mark names, or else UTF-8. */
function markedEncoding([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  return "utf-8";
}

/** UTF-16 that is read as UTF-8 starts with a broken byte-order mark, or has a NUL. */
function looksLikeUtf16(text: string): boolean {
  return text.startsWith("\ufffd\ufffd") || text.slice(0, 2).includes("\0");
}

function isValid(bytes: Uint8Array, encoding: string): boolean {
  const decoder = new TextDecoder(encoding, { fatal: true });
  return attempt(() => decoder.decode(bytes)) !== undefined;
}

/**
 * Decodes a file. A module must be UTF-8, because only Deno runs UTF-16. A data
 * file may also be UTF-16 with a byte-order mark.
 */
export function decodeFile(bytes: Uint8Array, isModule: boolean): DecodedFile {
  const encoding = isModule ? "utf-8" : markedEncoding(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  if (looksLikeUtf16(text)) return { text, isUtf16: true, problem: "utf-16" };
  const isGarbled = text.includes("\ufffd") && !isValid(bytes, encoding);
  return {
    text,
    isUtf16: encoding !== "utf-8",
    problem: isGarbled ? "invalid bytes" : undefined,
  };
}
