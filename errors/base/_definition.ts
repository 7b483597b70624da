import type { StandardSchema } from "./standard_schema.ts";
import type { ErrorClass, ProblemIssue } from "./types.ts";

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
  /** The options in the one form that the class reads, where it takes several. */
  normalize?(options: Options): Options;
  /** The options that stand for another library's failure, given in their place. */
  adopt?(failure: object): Partial<Options> | undefined;
  /** Whether the message is exposed, whatever the status. */
  expose?: boolean | undefined;
  /** The class that this one poses as when its status is 404. */
  disguise?: ErrorClass;
  /** The `errors` member of the problem details. */
  issues?(error: Options): ProblemIssue[];
  /** The field that takes the argument after a message. Default: `data`. */
  second?: string;
  /** What `defineError()` has promised to clients. */
  contract?: Contract;
}

/** Details as their schema gave them, or why they cannot be sent. Another copy of the library reads these keys. */
export type CheckedDetails =
  | { details: Record<string, unknown>; fault?: undefined }
  | { details?: undefined; fault: string };

/** The details of a defined error. */
export interface DetailsContract {
  schema: StandardSchema;
  check(given: unknown): CheckedDetails;
  /** Reads the arguments `(details, options)`. */
  readCall(given: unknown, options: unknown): {
    details: Record<string, unknown> | undefined;
    options: Record<string, unknown>;
  };
}

/** What a defined error tells a client, besides its name and code. */
export interface Contract {
  /** The `type` of its problem details. */
  type: string;
  details: DetailsContract | undefined;
  /** Its own name, and the ancestors that a client must be told of. */
  lineage?: string[];
}
