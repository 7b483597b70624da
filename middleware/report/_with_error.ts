// The log of the older handlers: their `withError` option, or else the console.

import { copyForLog } from "../../errors/internal.ts";
import { attempt } from "../../internal/attempt.ts";
import { printableFor, printToConsole, subjectOf } from "./_console_log.ts";
import { isNewToLog, type Reporter } from "./_incident.ts";
import type { CommonHandlerOptions } from "./types.ts";

export function withErrorReporter<Context>(
  options: CommonHandlerOptions<Context>,
): Reporter<Context> {
  const print: Reporter<Context>["print"] = (incident, disclosure, label) =>
    attempt(() => {
      const copy = copyForLog(subjectOf(incident), options.strict);
      printToConsole(printableFor(incident, disclosure, copy, [label]));
    });
  return {
    get isDefault(): boolean {
      return !options.withError;
    },
    print,
    report(incident, disclosure) {
      const { withError } = options;
      if (!withError) {
        const isDue = disclosure.shouldLog && isNewToLog(incident, disclosure);
        if (isDue) print(incident, disclosure);
        return undefined;
      }
      const { thrown, context } = incident;
      const { status, errorId } = disclosure.problem;
      // The client gets its response, whatever happens to the log.
      return new Promise((resolve) =>
        resolve(withError(thrown, context, { status, errorId }))
      ).catch(() => {});
    },
  };
}
