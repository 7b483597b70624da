import type { ErrorFormat } from "../../base/types.ts";
import type * as catalogue from "../../catalogue/mod.ts";
import type { CommonError } from "../../catalogue/common_error.ts";
import type {
  DetailsOf,
  HiddenMark,
  Literal,
} from "../../define/define_error_types.ts";

/** An upstream error: a failed response, or a call that got no response. */
export interface RemoteError extends CommonError {
  /** The id that finds a 5xx in the server's log, if the server sent one. */
  readonly errorId?: string;
  /** The names of its ancestors on the server, if the client lacks its class. */
  readonly ancestry?: readonly string[];
  /** When to try again, in seconds or as a date, if the server said. */
  readonly retryAfter?: number | Date;
}

/** An error that a route has declared, as a client gets it. */
export interface DeclaredError<
  Name extends string = string,
  Details = undefined,
> extends RemoteError {
  /** The name of the class that the server threw. */
  readonly name: Name;
  /** The details of a defined error. */
  readonly details: Readonly<Details>;
}

/**
 * Any other failure. Its `name` is typed as one of the catalogue's, so that a
 * test for a declared name narrows the union. At run time it may be any name.
 */
export interface UndeclaredError<Declared = never> extends RemoteError {
  /** The name of its class. */
  readonly name: Exclude<keyof typeof catalogue, Declared> | "Error";
  /** Only a declared error has typed details. */
  readonly details?: undefined;
}

/** The literal name of a class, if it is a defined one. */
type NameOf<Class> = Class extends { typeName: infer Name extends string }
  ? Literal<Name>
  : never;

/**
 * The `classes` option, as a list or an object, by name.
 *
 * @internal
 */
export type ClassesByName<Classes> = Classes extends readonly (infer Class)[]
  ? { [Each in Class as NameOf<Each>]: Each }
  : string extends keyof Classes ? Record<never, never>
  : Classes;

/** What an instance has because the client knows its class. */
type Members<Name, Known> = Name extends keyof Known
  ? Known[Name] extends { prototype: infer Instance }
    ? Instance extends { name: Name } ? Instance
    : Omit<Instance, keyof DeclaredError>
  : unknown
  : Name extends keyof typeof catalogue
    ? Omit<(typeof catalogue)[Name]["prototype"], keyof DeclaredError>
  : unknown;

/**
 * An app's own format may leave details out, and only a class can check that
 * they came.
 *
 * @internal
 */
type ArrivingDetails<Declared, Known, Format> = Declared extends
  { name: infer Name; details: infer Details }
  ? Name extends keyof Known ? Details
  : Format extends object ? Details | undefined
  : Details
  : undefined;

/**
 * The errors of some `{ name, details }`, and any other.
 *
 * @internal
 */
export type ErrorUnion<
  Declared extends { name: string },
  Known,
  Format = undefined,
> = [Declared] extends [never] ? RemoteError
  :
    | (Declared extends { name: infer Name extends string } ?
        & DeclaredError<
          Name,
          ArrivingDetails<Declared, Known, Format>
        >
        & Members<Name, Known>
        & ("~hidden" extends keyof Declared ? { readonly "~hidden"?: true }
          : unknown)
      : never)
    | UndeclaredError<Declared["name"]>;

/**
 * The `{ name, details }` of each class that the client has given.
 *
 * @internal
 */
export type DeclaredBy<Known> = {
  [Name in keyof Known & string]: {
    name: Name;
    details: DetailsOf<Known[Name]>;
  } & HiddenMark<Name, Known[Name] & object>;
}[keyof Known & string];

/** The errors that a client gets when it passes these `classes`. */
export type ErrorOfClasses<Classes> = ErrorUnion<
  DeclaredBy<ClassesByName<Classes>>,
  ClassesByName<Classes>
>;

/** The option of each function that reads a failed response. */
export interface FormatOption {
  /**
   * The server's `format`. An object needs only `read` here.
   *
   * @default {"json"}
   */
  format?:
    | "json"
    | "problem"
    | "negotiate"
    | (Pick<ErrorFormat, "read"> & Partial<ErrorFormat>)
    | undefined;
}
