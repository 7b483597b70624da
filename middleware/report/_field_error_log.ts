// One GraphQL query can fail in the same way thousands of times, by its aliases
// or by the items of a list. A server reports all of a result's errors in one go,
// so the log waits for a microtask, and prints each failure once with its count.
// Different failures are limited too.

import type { Disclosure } from "../../errors/internal.ts";
import { attempt, peek, peekText } from "../../internal/attempt.ts";
import { isError, isObject } from "../../internal/guards.ts";
import type { Incident, Reporter } from "./_incident.ts";

/** How much of a message, and how many causes, tell two failures apart. */
const COMPARED_LENGTH = 2000;
const COMPARED_CAUSES = 4;

/** How many failures of one request get an entry of their own. */
const MAX_ENTRIES = 100;

interface Entry<Context> {
  incident: Incident<Context>;
  disclosure: Disclosure;
  count: number;
}

/** What is equal for repeats of a failure: the message and the place of the throw, of each cause too. */
function signatureOf(thrown: unknown): unknown {
  if (!isError(thrown)) return attempt(() => JSON.stringify(thrown)) ?? thrown;
  const parts = [];
  let error: unknown = thrown;
  for (let depth = 0; error != null && depth < COMPARED_CAUSES; depth++) {
    const [frame] = /\n {4}at .*/.exec(peekText(error, "stack")) ?? [];
    const message = peekText(error, "message").slice(0, COMPARED_LENGTH);
    parts.push(peekText(error, "name"), message, frame);
    error = peek(error, "cause");
  }
  return parts.join("\n");
}

/** What the log knows of one request. Its deferred parts are results of their own. */
interface Tally<Context> {
  paths: Set<string>;
  entryCount: number;
  /** The failures beyond the limit, which share one entry and one id. */
  rest?: Entry<Context> & { printedCount: number };
}

/** The failed fields of one result that the log has yet to print. */
interface Batch<Context> {
  context: unknown;
  tally: Tally<Context>;
  entries: Map<unknown, Entry<Context>>;
}

/** The log of one GraphQL handler. */
export class FieldErrorLog<Context> {
  readonly reporter: Reporter<Context>;
  readonly #tallies = new WeakMap<object, Tally<Context>>();
  #batch: Batch<Context> | undefined;

  constructor(reporter: Reporter<Context>) {
    this.reporter = reporter;
  }

  /**
   * Decides and reports a failure. In the default log a field's failure may share
   * an entry, and then gets that entry's `errorId`, so that every id is in the log.
   */
  add(
    incident: Incident<Context>,
    path: unknown,
    disclose: (incident: Incident<Context>) => Disclosure,
  ): Disclosure {
    if (!this.reporter.isDefault || !Array.isArray(path)) {
      const disclosure = disclose(incident);
      this.reporter.report(incident, disclosure);
      return disclosure;
    }
    const { entries, tally } = this.#batchFor(incident.context, path.join("."));
    const signature = signatureOf(incident.thrown);
    const isFull = tally.entryCount >= MAX_ENTRIES;
    const shared = entries.get(signature) ?? (isFull ? tally.rest : undefined);
    const errorId = shared?.disclosure.problem.errorId;
    const disclosure = disclose({ ...incident, errorId });
    if (!disclosure.shouldLog) return disclosure;

    const entry = { incident, disclosure, count: 1 };
    const { errorId: sentId } = disclosure.problem;
    if (shared && (sentId === errorId || isFull)) {
      shared.count++;
      // A failure below 500 has no id, so a later one gives the entry its id.
      if (errorId === undefined && sentId !== undefined) {
        Object.assign(shared, { incident, disclosure });
      }
    } else if (isFull) {
      tally.rest = { ...entry, printedCount: 0 };
    } else {
      entries.set(shared ? entry : signature, entry);
      tally.entryCount++;
    }
    return disclosure;
  }

  /** A hook may get no context. A path fails once in a request, so a second time is another request or event. */
  #batchFor(context: unknown, path: string): Batch<Context> {
    const current = this.#batch?.context === context ? this.#batch : undefined;
    let tally = current?.tally ?? this.#tallies.get(context as object);
    if (!tally || tally.paths.has(path)) {
      tally = { paths: new Set(), entryCount: 0 };
      if (isObject(context)) this.#tallies.set(context, tally);
    }
    tally.paths.add(path);
    return current?.tally === tally ? current : this.#start(context, tally);
  }

  #start(context: unknown, tally: Tally<Context>): Batch<Context> {
    const batch: Batch<Context> = { context, tally, entries: new Map() };
    this.#batch = batch;
    queueMicrotask(() => {
      if (this.#batch === batch) this.#batch = undefined;
      this.#print(batch);
    });
    return batch;
  }

  #print({ entries, tally: { rest } }: Batch<Context>): void {
    for (const { incident, disclosure, count } of entries.values()) {
      const label = count > 1 ? `[${count} times in one request]` : undefined;
      this.reporter.print(incident, disclosure, label);
    }
    // Deferred parts can add to the rest one by one, so it is printed again only once it has doubled.
    if (!rest || rest.count < Math.max(1, 2 * rest.printedCount)) return;
    rest.printedCount = rest.count;
    const label = `[${rest.count} more failures in one request, such as]`;
    this.reporter.print(rest.incident, rest.disclosure, label);
  }
}
