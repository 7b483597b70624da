import type { ErrorClass, ProblemDetails } from "./types.ts";

/** The settings of `commonErrorSettings()`. */
export interface CommonErrorSettings {
  /** The `ignoreForMessage` of errors that do not pass their own. */
  ignoreForMessage?: readonly string[] | "all" | undefined;
  /** Makes `wrapError()` wrap only plain `Error`s. */
  noInstanceHidingOnWrap?: boolean | undefined;
  /** What `wrapError()` makes of a `TypeError`, `RangeError` or `URIError`. */
  wrapUserErrorType?: ErrorClass | undefined;
}

/**
 * Everything that settings change. Another copy of the library, of another
 * version too, may read it: add to this shape, and change nothing in it.
 */
export interface State {
  settings?: CommonErrorSettings;
  /** Statuses by name, or by class where the name may be a minified one. */
  statuses?: Map<unknown, number>;
  /** The names among `statuses` that were given as a class, and stand for that alone. */
  mappedByClass?: Set<string>;
  /** The links of `registerParent()`, by the child's name. */
  parents?: Map<string, string | ErrorClass>;
  masked?: boolean;
  /**
   * The status of a class under the three above. Whatever sets one of them
   * sets this too, so a bundle that never does is spared the look-up's code.
   */
  statusOf?(type: ErrorClass, name: unknown): number | undefined;
  statusNames?: Record<number, string>;
  registered?: Map<string, { type: ErrorClass; parent: string }>;
  /**
   * The errors that a typed client expects, each with what completes its problem
   * details. `isReturned` marks those of `failWith()`.
   */
  revisions?: WeakMap<
    object,
    ((problem: ProblemDetails) => void) & { isReturned?: boolean }
  >;
  /** What each mixin has been applied to. */
  mixins?: WeakMap<object, unknown>;
}

type Shared = Record<symbol, State | undefined>;

let cached: State | undefined;

/**
 * The state that the ESM and the CommonJS copy share. A registered symbol on
 * the global object is the one place that both can reach.
 */
export function state(): State {
  // dnt-shim-ignore
  return cached ??= (globalThis as Shared)[Symbol.for("barback")] ??= {};
}
