import { classesOf } from "../../internal/classes.ts";
import { define } from "../../internal/properties.ts";
import { DEFAULT_REDACTION } from "../redact/hide_secrets/_policy.ts";
import { snapshot } from "../base/_snapshot.ts";
import type { Uninferred } from "../../internal/uninferred.ts";
import { libraryFailure } from "../response/_classify.ts";
import { discloseFailure, toDefaultResponse } from "../response/_disclose.ts";
import { assignFields, partsOf } from "../base/_construct.ts";
import type { Definition } from "../base/_definition.ts";
import { isCatalogueClass } from "../base/_is_library_error.ts";
import { state } from "../base/_state.ts";
import { statusName } from "../base/_status_names.ts";
import { isExposedByDefault, traitsOfError } from "../base/_traits.ts";
import type {
  CommonErrorOptions,
  ErrorHeaders,
  SerializedError,
} from "../base/types.ts";
import type { Lineage, WithLineage } from "./lineage.ts";

/**
 * The base of every error in the library. It takes options, from which the
 * class builds its message, or else a message, data and a cause.
 *
 * A subclass needs no body: it has its own name and its parent's status.
 *
 * @example
 * ```ts
 * import { CommonError, type CommonErrorOptions } from "@barback/kit/errors";
 * import { assertEquals } from "@std/assert";
 *
 * class QuotaError extends CommonError<CommonErrorOptions & { limit: number }> {
 *   static override status = 402;
 *   declare readonly limit: number;
 * }
 *
 * const error = new QuotaError({ message: "Over quota.", limit: 10 });
 * assertEquals([error.name, error.status, error.limit], ["QuotaError", 402, 10]);
 * ```
 *
 * @typeParam Options The options that the constructor takes.
 */
export class CommonError<
  Options extends CommonErrorOptions = CommonErrorOptions,
> extends Error {
  /** The name of instances. Set it in a subclass, so that a minifier cannot change the name. */
  static typeName: string = "CommonError";
  /** The status of instances, unless `mapErrorToHttpStatus()` gives another. */
  static status: number = 500;
  /** @internal */
  protected static definition: Definition<CommonErrorOptions> = {
    describe: () => "An error has occurred.",
  };

  /** The HTTP status. */
  declare status: number;
  /** A code for programs: the option, else the cause's, else the class's. */
  declare code?: string | number;
  /** The sentence that ends the message. */
  declare readonly hint?: string;
  /** Context for logs. */
  declare data?: unknown;
  /** Headers for the response. */
  declare headers?: ErrorHeaders;
  /** Marks an upstream error, which a handler logs and hides. */
  declare fromUpstream?: boolean;
  /**
   * The class's name and default status, for the compiler alone.
   *
   * @internal
   */
  declare readonly "~lineage"?: Lineage<"CommonError", 500, WithLineage>;

  /**
   * Builds the message from `options`, each of which becomes a field.
   *
   * @param options The class's parameters, and the options of every class.
   * @param defaults What absent and ignored parameters fall back to.
   */
  constructor(
    options?: Uninferred<Options>,
    defaults?: Partial<Uninferred<Options>>,
  );
  /**
   * Takes the message as it is.
   *
   * @param message The message.
   * @param data Context for logs. Its `cause` key sets the cause too.
   * @param cause The native `cause`.
   */
  constructor(message?: string, data?: unknown, cause?: unknown);
  constructor(...args: unknown[]) {
    const parts = partsOf(new.target, args);
    super(parts.message, parts.options);
    assignFields(this, parts);
  }

  /** The same number as `status`, for code that expects this name. */
  get statusCode(): number {
    return this.status;
  }

  set statusCode(status: number) {
    this.status = status;
  }

  /** The name of the status, such as `Not Found`. */
  get statusName(): string {
    return statusName(this.status);
  }

  /** Whether the status is a 4xx. */
  get isClientError(): boolean {
    return this.status < 500;
  }

  /** Whether the status is a 5xx. */
  get isServerError(): boolean {
    return this.status >= 500;
  }

  /**
   * Whether a client may read the message. By default: 4xx, 501 and 503, unless
   * it is an upstream error.
   */
  get expose(): boolean {
    return this.fromUpstream !== true &&
      isExposedByDefault(traitsOfError(this), this.status);
  }

  set expose(expose: boolean) {
    define(this, "expose", expose);
  }

  /** The response for a client. Hono calls this when no handler is set up. */
  getResponse(): Response {
    const disclosure = discloseFailure(libraryFailure(this), {});
    const revise = state().revisions?.get(this);
    revise?.(disclosure.problem);
    return toDefaultResponse(disclosure, !!revise);
  }

  /** What `serializeError()` gives, without stacks. For logs, not for clients. */
  toJSON(): SerializedError {
    return snapshot(this, { redaction: DEFAULT_REDACTION }) as SerializedError;
  }

  /** Makes `instanceof` of a catalogue class work across copies of the library. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    const hasOtherCopies = isCatalogueClass(this, this.typeName);
    return classesOf(value).some((type) =>
      type === this || hasOtherCopies && isCatalogueClass(type, this.typeName)
    );
  }
}
