// One GraphQL query can fail in the same way thousands of times, by its aliases
// or by the items of a list. A server reports all of a result's errors in one go,
// so the log waits for a microtask, and prints each failure once with its count.

import type { Disclosure } from "../../errors/internal.ts";
import { attempt, peek, peekText } from "../../internal/attempt.ts";
import { isError } from "../../internal/guards.ts";
import { writeLogEntry } from "./_log_entry.ts";

/** How much of a message, and how many causes, tell two failures apart. */
const COMPARED_LENGTH = 2000;
const COMPARED_CAUSES = 4;

interface Entry {
  thrown: unknown;
  disclosure: Disclosure;
  strict: boolean | undefined;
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

/** The failed fields of one result that the log has yet to print. */
interface Batch {
  context: unknown;
  entries: Map<unknown, Entry>;
  paths: Set<string>;
}

/** The default log of one GraphQL handler, for the errors of fields. */
export class FieldErrorLog {
  #batch: Batch | undefined;

  /**
   * The failure's disclosure. A repeat gets the `errorId` of the first, so that
   * every id is in the log.
   *
   * @param disclose Decides, given the id to use, if there is one already.
   */
  add(
    failure: {
      thrown: unknown;
      context: unknown;
      path: readonly unknown[];
      strict: boolean | undefined;
    },
    disclose: (errorId: string | undefined) => Disclosure,
  ): Disclosure {
    const { thrown, context, path, strict } = failure;
    const { entries } = this.#batchFor(context, path.join("."));
    const signature = signatureOf(thrown);
    const first = entries.get(signature);
    const firstId = first?.disclosure.problem.errorId;
    const disclosure = disclose(firstId);
    if (!disclosure.shouldLog) return disclosure;
    if (!first) {
      entries.set(signature, { thrown, disclosure, strict, count: 1 });
    } else if (disclosure.problem.errorId === firstId) {
      first.count++;
    } else {
      writeLogEntry(thrown, disclosure, { strict });
    }
    return disclosure;
  }

  /** A hook may get no context. A path fails once in a result, so a second time is another request. */
  #batchFor(context: unknown, path: string): Batch {
    let batch = this.#batch;
    if (!batch || batch.context !== context || batch.paths.has(path)) {
      batch = this.#start(context);
    }
    batch.paths.add(path);
    return batch;
  }

  #start(context: unknown): Batch {
    const batch: Batch = { context, entries: new Map(), paths: new Set() };
    this.#batch = batch;
    queueMicrotask(() => {
      if (this.#batch === batch) this.#batch = undefined;
      for (const { thrown, disclosure, ...options } of batch.entries.values()) {
        writeLogEntry(thrown, disclosure, options);
      }
    });
    return batch;
  }
}
