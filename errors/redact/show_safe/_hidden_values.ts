import { REDACTED } from "../_redaction.ts";

/** A shorter value is too likely to be an ordinary word. */
const MIN_LENGTH = 8;
/** A longer value is found by this much of its start, so a repeat that was cut short is found too. */
const HEAD_LENGTH = 60;
/** How many long values may share one head. */
const MAX_ALIKE = 16;

/** How many characters of `value` the text has at `start`. */
function commonLength(text: string, start: number, value: string): number {
  let length = 0;
  while (length < value.length && text[start + length] === value[length]) {
    length++;
  }
  return length;
}

/** The values that one error has had hidden. Searching a text for them is linear in its length. */
export class HiddenValues {
  /** The lengths of the heads, by their first `MIN_LENGTH` characters. */
  readonly #headLengths = new Map<string, Set<number>>();
  readonly #valuesByHead = new Map<string, Set<string>>();
  readonly #harmless = new Set<string>();

  /** Notes a hidden value, also as a URL and as JSON would write it. */
  add(value: string): void {
    if (value.length < MIN_LENGTH || value === REDACTED) return;
    this.#addForm(value);
    const head = value.slice(0, 1000).replace(/[\ud800-\udfff]/gu, "");
    this.#addForm(encodeURIComponent(head));
    this.#addForm(JSON.stringify(head).slice(1, -1));
  }

  /** Notes a name that the log must show, such as a host, even if a hidden value equals it. */
  keep(name: string): void {
    this.#harmless.add(name);
  }

  /** The text without any of the hidden values. */
  removeFrom(text: string): string {
    if (this.#headLengths.size === 0) return text;
    let result = "";
    let copied = 0;
    for (let at = 0; at + MIN_LENGTH <= text.length;) {
      const length = this.#lengthAt(text, at);
      if (length > 0) {
        result += text.slice(copied, at) + REDACTED;
        copied = at + length;
      }
      at += Math.max(length, 1);
    }
    return result + text.slice(copied);
  }

  #addForm(value: string): void {
    const start = value.slice(0, MIN_LENGTH);
    const head = value.slice(0, HEAD_LENGTH);
    const lengths = this.#headLengths.get(start) ?? new Set();
    this.#headLengths.set(start, lengths.add(head.length));
    const values = this.#valuesByHead.get(head) ?? new Set();
    if (values.size < MAX_ALIKE) values.add(value);
    this.#valuesByHead.set(head, values);
  }

  /** The length of the longest hidden value at this place, or 0. */
  #lengthAt(text: string, at: number): number {
    const lengths = this.#headLengths.get(text.slice(at, at + MIN_LENGTH));
    let longest = 0;
    for (const length of lengths ?? []) {
      const values = this.#valuesByHead.get(text.slice(at, at + length));
      for (const value of values ?? []) {
        const common = commonLength(text, at, value);
        // A command line starts with its program, whose path may be longer than a head.
        const isHarmless = this.#harmless.has(value) ||
          this.#harmless.has(value.slice(0, common).trimEnd());
        if (!isHarmless) longest = Math.max(longest, common);
      }
    }
    return longest;
  }
}
