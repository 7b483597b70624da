// The small pieces that catalogue messages are made of.

export function capital(text = ""): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `text` with one full stop last. */
export function stop(text = ""): string {
  return text.endsWith(".") ? text : `${text}.`;
}

export function sentence(text: string): string {
  return capital(stop(text));
}

/** `text` between `before` and `after`, or nothing if there is no text. */
export function clause(
  before: string,
  text: string | undefined,
  after = "",
): string {
  return text === undefined ? "" : before + text + after;
}
