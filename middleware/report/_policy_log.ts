// The log of a policy: its `log` option, or else the default log.

import { type Disclosure, redactedError } from "../../errors/internal.ts";
import { attempt } from "../../internal/attempt.ts";
import { cut } from "../../internal/cut.ts";
import { isThenable } from "../../internal/guards.ts";
import {
  type Printable,
  printableFor,
  printToConsole,
  subjectOf,
} from "./_console_log.ts";
import { requestLine } from "./_failed_request.ts";
import { type Incident, isNewToLog, type Reporter } from "./_incident.ts";
import type {
  ErrorLogEntry,
  ErrorPolicy,
  FailedRequest,
} from "./error_policy.ts";

/** Writes an entry of the default log. */
export type DefaultLog<Context> = (
  printable: Printable,
  entry: ErrorLogEntry,
  context: Context,
) => void;

/** Without this, the console would print `[Getter]` for the error. */
const SHOWS_VALUES: PropertyDescriptor = {
  value(this: object): object {
    return { ...this };
  },
};

function entryFor(
  incident: Incident<unknown>,
  { problem: { status, errorId }, shouldLog }: Disclosure,
): ErrorLogEntry {
  let error: Error | undefined;
  let request: FailedRequest | undefined;
  const entry: ErrorLogEntry = {
    level: shouldLog ? "error" : "info",
    status,
    errorId,
    get error(): Error {
      return error ??= redactedError(subjectOf(incident));
    },
    get request(): FailedRequest {
      return request ??= attempt(() => incident.describe?.()) ?? {};
    },
  };
  const inspect = Symbol.for("nodejs.util.inspect.custom");
  return Object.defineProperty(entry, inspect, SHOWS_VALUES);
}

export function policyReporter<Context>(
  { log }: ErrorPolicy<Context>,
  defaultLog: DefaultLog<Context> = printToConsole,
): Reporter<Context> {
  const print: Reporter<Context>["print"] = (incident, disclosure, label) =>
    attempt(() => {
      const entry = entryFor(incident, disclosure);
      const labels = [label, requestLine(entry.request)];
      const printable = printableFor(
        incident,
        disclosure,
        entry.error,
        labels,
      );
      defaultLog(printable, entry, incident.context);
    });

  function report(
    incident: Incident<Context>,
    disclosure: Disclosure,
  ): Promise<unknown> | undefined {
    if (!isNewToLog(incident, disclosure)) return undefined;
    const useDefault = (label?: string): void => {
      if (disclosure.shouldLog) print(incident, disclosure, label);
    };
    if (!log) return void useDefault();
    const onFailure = (failure: unknown): void =>
      useDefault(`[log failed: ${cut(redactedError(failure).message, 200)}]`);
    try {
      const result = log(entryFor(incident, disclosure), incident.context);
      if (isThenable(result)) return Promise.resolve(result).catch(onFailure);
    } catch (failure) {
      onFailure(failure);
    }
    return undefined;
  }
  return { isDefault: !log, print, report };
}
