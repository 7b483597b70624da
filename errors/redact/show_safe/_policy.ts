// The policy of `strict`: show only what is known to be safe.

import { isError, isObject } from "../../../internal/guards.ts";
import type { JsonValue } from "../../../internal/types.ts";
import { HiddenValues } from "./_hidden_values.ts";
import type { Redaction } from "../_redaction.ts";
import { REDACTED } from "../_redaction.ts";
import { scrubStrictly } from "./_strict_scrub.ts";
import { ValueHider } from "./_value_hider.ts";
import { type Copier, StrictView } from "./_strict_view.ts";

/** The rules of `strict`, on top of a redaction by keys. */
function strictRedaction(
  base: Redaction,
  hidden: HiddenValues,
  copy: Copier,
): Redaction {
  const hider = new ValueHider(hidden);
  const redaction: Redaction = {
    keeps: base.keeps,
    hidesBytes: true,
    mask(key, value, owner) {
      const masked = base.mask(key, value, owner);
      if (masked === REDACTED) hider.value(value);
      return masked;
    },
    scrub: (text) => base.scrub(scrubStrictly(text, hidden)),
    view(error, isOurs) {
      const view = new StrictView(error, hidden, redaction, copy);
      return isOurs ? view.ofLibraryError() : view.ofForeignError();
    },
  };
  return redaction;
}

/**
 * A copy of a thrown value, with only what is known to be safe of other libraries' errors.
 *
 * @param base The policy for the parts that are shown.
 */
export function showOnlySafe(
  thrown: unknown,
  base: Redaction,
  copy: Copier,
): JsonValue | undefined {
  const hidden = new HiddenValues();
  const pass = (): JsonValue | undefined => {
    const redaction = strictRedaction(base, hidden, copy);
    const value = isObject(thrown) && !isError(thrown)
      ? new StrictView(thrown, hidden, redaction, copy).ofObject()
      : thrown;
    return copy(value, { redaction, stacks: true });
  };
  // The first pass finds the hidden values, since a message may repeat one of a later cause.
  pass();
  return pass();
}
