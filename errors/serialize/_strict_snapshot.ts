import { isError, isObject } from "../../internal/guards.ts";
import type { JsonValue } from "../../internal/types.ts";
import { snapshot, type SnapshotOptions } from "../base/_snapshot.ts";
import { HiddenValues } from "../foreign/secrets/_hidden_values.ts";
import type { Redaction } from "../foreign/secrets/_redaction.ts";
import { REDACTED } from "../foreign/secrets/_scrub.ts";
import { scrubStrictly } from "../foreign/secrets/_strict_scrub.ts";
import { ValueHider } from "../foreign/secrets/_value_hider.ts";
import { StrictView } from "./_strict_view.ts";

/** The rules of `strict`, on top of a redaction by keys. */
function strictRedaction(base: Redaction, hidden: HiddenValues): Redaction {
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
      const view = new StrictView(error, hidden, redaction);
      return isOurs ? view.ofLibraryError() : view.ofForeignError();
    },
  };
  return redaction;
}

/** As `snapshot()`, with only what is known to be safe of other libraries' errors. */
export function strictSnapshot(
  thrown: unknown,
  options: SnapshotOptions & { redaction: Redaction },
): JsonValue | undefined {
  const hidden = new HiddenValues();
  const copy = (): JsonValue | undefined => {
    const redaction = strictRedaction(options.redaction, hidden);
    const value = isObject(thrown) && !isError(thrown)
      ? new StrictView(thrown, hidden, redaction).ofObject()
      : thrown;
    return snapshot(value, { ...options, redaction });
  };
  // The first copy finds the hidden values, since a message may repeat one of a later cause.
  copy();
  return copy();
}
