import type * as catalogue from "../catalogue/mod.ts";
import type { CommonErrorOptions } from "../base/types.ts";
import type { CommonError } from "../catalogue/common_error.ts";

/** What a registered error has besides the members of its parent. */
export interface RegisteredError extends CommonError {
  /** The name of its class. */
  readonly type: string;
  /** The second argument of the constructor. */
  readonly args: unknown;
  /** The third argument of the constructor, which is also the `cause`. */
  readonly rootCause: unknown;
  /** When it was made, in milliseconds since the epoch. */
  readonly createdAt: number;
  /** The file of the line that said `new`. */
  readonly fileName?: string;
  /** That line's number. */
  readonly lineNumber?: number;
  /** The column in that line. */
  readonly columnNumber?: number;
  /** The function that the line is in. */
  readonly functionName?: string;
  /** The process's id, on a server. */
  readonly processId?: number | string;
  /** The browser's user agent, in a browser. */
  readonly userAgent?: string;
  /** Sets `userAgent`, and returns the error. */
  setUserAgent(userAgent: string): this;
  /** Sets `processId`, and returns the error. */
  setProcessId(processId: number | string): this;
}

/** A class that `registry()` made. */
export interface RegisteredErrorClass<
  Parent = CommonError,
  Options = CommonErrorOptions,
> {
  /** Takes a message, the arguments of the call that failed, and the cause. */
  new (
    message?: string,
    args?: unknown,
    rootCause?: unknown,
  ): RegisteredError & Parent;
  /** Takes the options of the parent class. */
  new (
    options: Options & { args?: unknown; rootCause?: unknown },
    defaults?: Partial<Options>,
  ): RegisteredError & Parent;
  /** The prototype of instances. */
  readonly prototype: RegisteredError & Parent;
  /** The name of instances. */
  typeName: string;
  /** The status of instances, unless `mapErrorToHttpStatus()` gives another. */
  status: number;
}

type Suffixed<Name extends string> = Name extends `${string}Error` ? Name
  : `${Name}Error`;

type Trim<Text extends string> = Text extends ` ${infer Rest}` ? Trim<Rest>
  : Text extends `${infer Rest} ` ? Trim<Rest>
  : Text;

/** @internal */
type ChildOf<Declaration extends string> = Suffixed<
  Trim<Declaration extends `${string}>${infer Child}` ? Child : Declaration>
>;

/** @internal */
type ParentOf<Declaration extends string> = Suffixed<
  Trim<Declaration extends `${infer Parent}>${string}` ? Parent : Declaration>
>;

/** @internal */
type ClassUnder<Parent> = Parent extends keyof typeof catalogue
  ? (typeof catalogue)[Parent] extends { prototype: infer Instance }
    ? RegisteredErrorClass<Instance, OptionsOf<Parent>>
  : never
  : RegisteredErrorClass;

/** A catalogue class's options are the constraint of its type parameter. */
type OptionsOf<Name extends keyof typeof catalogue> =
  (typeof catalogue)[Name] extends {
    new (options?: infer Options, defaults?: never): unknown;
    new (message?: string, data?: unknown, cause?: unknown): unknown;
  } ? NonNullable<Options>
    : never;

/** The classes of some declarations, by name. */
export type RegisteredClasses<Declaration extends string> = string extends
  Declaration ? Record<string, RegisteredErrorClass>
  : { [Each in Declaration as ChildOf<Each>]: ClassUnder<ParentOf<Each>> };

/** The `registry` function, which also holds every registered class by name. */
export interface Registry {
  /** Registers one name or a list, and returns the classes by name. */
  <const Declaration extends string>(
    names: Declaration | readonly Declaration[],
  ): RegisteredClasses<Declaration>;
  /** A class that was registered anywhere in the process. */
  readonly [name: `${string}Error`]: RegisteredErrorClass;
}
