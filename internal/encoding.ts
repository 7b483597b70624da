/**
 * Whether a file that was read as UTF-8 is in UTF-16: it then starts with a
 * broken byte-order mark, or has a NUL.
 */
export function isUtf16(text: string): boolean {
  return text.startsWith("\ufffd\ufffd") || text.slice(0, 2).includes("\0");
}
