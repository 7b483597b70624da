import type { ErrorClass } from "../../internal/types.ts";
import type { ProblemIssue } from "./types.ts";

/**
 * What a class builds its message from. An ignored parameter reads as its
 * default, or as absent.
 */
export interface Wording<Options> {
  /** A parameter as text, or `undefined` if it is absent. */
  say(name: keyof Options & string): string | undefined;
  /** A parameter as the caller gave it, with no default. */
  given(name: keyof Options & string): unknown;
  /** Whether the message must leave this name out. */
  ignores(name: string): boolean;
  /** The options as the caller gave them, ignored ones too. */
  options: Options;
  /** The status that the error will have. */
  status: number;
}

/**
 * What sets one catalogue class apart. Each part is inherited.
 *
 * Another copy of the library, of another version too, reads these keys.
 *
 * Classes declare this in place of a constructor because every explicit
 * constructor in the chain makes capturing the stack slower.
 */
export interface Definition<Options = Record<string, unknown>> {
  /** The parameters' defaults. They are merged with the parent's. */
  defaults?: Partial<Options>;
  /** Defaults that follow from the options. They win over `defaults`. */
  derive?(options: Options): Partial<Options>;
  /** Builds the message. */
  describe?(wording: Wording<Options>): string;
  /** Exposes the message whatever the status. */
  expose?: boolean;
  /** The class that this one poses as when its status is 404. */
  disguise?: ErrorClass;
  /** The `errors` member of the problem details. */
  issues?(error: Options): ProblemIssue[];
  /** The field that takes the argument after a message. Default: `data`. */
  second?: string;
}
