import * as errors from "@barback/kit/errors";

/** Every class of the catalogue, as [name, class]. */
export const CLASSES = Object.entries(errors).filter(([name, value]) =>
  value.typeName === name
);

/** Undoes every setting at the end of a `using` block. */
export function restoreSettings() {
  return {
    [Symbol.dispose]() {
      errors.mapErrorToHttpStatus();
      errors.mapHttpStatusToName();
      errors.commonErrorSettings();
    },
  };
}
