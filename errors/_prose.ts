// The small pieces that catalogue messages are made of.

/** `text` as a sentence: a capital first, and one full stop last. */
export function sentence(text: string | undefined = ""): string {
  return text.charAt(0).toUpperCase() + text.slice(1) +
    (text.endsWith(".") ? "" : ".");
}

/** `text` between `before` and `after`, or nothing if there is no text. */
export function clause(
  before: string,
  text: string | undefined,
  after = "",
): string {
  return text === undefined ? "" : before + text + after;
}
