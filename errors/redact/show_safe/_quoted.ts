import type { HiddenValues } from "./_hidden_values.ts";
import { REDACTED } from "../_redaction.ts";

/**
 * Where a quoted value starts, and what follows it. A value can hold any text, so
 * it runs to the last match of its end before the next start, or else to there.
 */
export type Quotation = [start: RegExp, end?: RegExp];

function hideQuotation(
  text: string,
  [start, end]: Quotation,
  hidden: HiddenValues,
): string {
  const starts = [...text.matchAll(start)];
  const pieces = starts.map(({ 0: lead, index }, at) => {
    const rest = text.slice(index! + lead.length, starts[at + 1]?.index);
    const length = end && [...rest.matchAll(end)].at(-1)?.index;
    const values = rest.slice(0, length);
    hidden.add(values);
    return lead + REDACTED + rest.slice(values.length);
  });
  return text.slice(0, starts[0]?.index) + pieces.join("");
}

/** A text without the values that it quotes in any of these ways. */
export function hideQuoted(
  text: string,
  quotations: Quotation[],
  hidden: HiddenValues,
): string {
  return quotations.reduce((rest, it) => hideQuotation(rest, it, hidden), text);
}
