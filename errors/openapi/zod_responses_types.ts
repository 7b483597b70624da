// The type of `openApiResponses(classes, { zod })`, from which zod-openapi reads a route's errors.

import type { SchemaOutput, StandardSchema } from "../base/standard_schema.ts";
import type { ProblemIssue } from "../base/types.ts";
import type { ClassStatus, Flat, IsHiddenClass } from "../catalogue/lineage.ts";
import type {
  DeclaredBody,
  HiddenBody,
  ListingFor,
} from "../define/body_types.ts";
import type { DetailsOf, LibraryClass } from "../define/define_error_types.ts";

/**
 * The `z` of Zod 3 or 4.
 *
 * @internal
 */
export interface ZodNamespace {
  unknown(): object;
}

/** @internal */
type Classes = Record<string, LibraryClass>;

/** @internal */
type StatusOf<Class extends LibraryClass> = Class extends unknown
  ? ClassStatus<Class["prototype"]> & number
  : never;

/** @internal */
type JsonBody<Name extends string, Class extends LibraryClass> =
  IsHiddenClass<Class["prototype"]> extends true ? HiddenBody
    : DeclaredBody<Name, DetailsOf<Class>>;

/** @internal */
type ProblemBody<Name extends string, Class extends LibraryClass> =
  & { title: string; status: StatusOf<Class>; errorId?: string }
  & (IsHiddenClass<Class["prototype"]> extends true ? { name?: never } : {
    type: string;
    detail: string;
    name: Name;
    ancestry?: string[];
    code?: string | number;
    details: DetailsOf<Class>;
    errors?: ProblemIssue[];
  });

/**
 * The body in an app's own format: its schema's for that status, or else what
 * `write` returns.
 *
 * @internal
 */
type OwnBody<Format, Status extends number> = Format extends
  { schemas: Record<Status, infer Schema extends StandardSchema> }
  ? SchemaOutput<Schema>
  : Format extends { schema: infer Schema extends StandardSchema }
    ? SchemaOutput<Schema>
  : Format extends { write(...args: never): infer Body } ? Awaited<Body>
  : never;

/** @internal */
type BodyIn<Format, Name extends string, Class extends LibraryClass> =
  Format extends "problem" ? ProblemBody<Name, Class>
    : Format extends "negotiate"
      ? JsonBody<Name, Class> | ProblemBody<Name, Class>
    : Format extends object ? OwnBody<Format, StatusOf<Class>>
    : JsonBody<Name, Class>;

/**
 * A body's type that carries a listing.
 *
 * @internal
 */
type Listed<Body, Listing> = unknown extends Body ? { "~error"?: Listing }
  : Body extends readonly (infer Item)[] ? Flat<Item & { "~error"?: Listing }>[]
  : Body extends object ? Flat<Body & { "~error"?: Listing }>
  : Body & { "~error"?: Listing };

/**
 * An app's own format may drop the details.
 *
 * @internal
 */
type DetailsIn<Format, Class> = Format extends object
  ? DetailsOf<Class> | undefined
  : DetailsOf<Class>;

/**
 * The body of each class that has this status.
 *
 * @internal
 */
type BodiesFor<Given extends Classes, Format, Status> = {
  [Name in keyof Given & string]: Status extends StatusOf<Given[Name]> ? Listed<
      BodyIn<Format, Name, Given[Name]>,
      Flat<
        ListingFor<
          Name,
          Given[Name]["prototype"],
          DetailsIn<Format, Given[Name]>
        >
      >
    >
    : never;
}[keyof Given & string];

/** @internal */
type ContentType<Format> = Format extends "problem" ? "application/problem+json"
  : Format extends { contentType: infer Type extends `${string}/${string}` }
    ? Type
  : "application/json";

/**
 * The `responses` of a route, by default status.
 *
 * @internal
 */
export type ZodResponses<
  Given extends Classes,
  Zod extends ZodNamespace,
  Format,
> = Flat<
  {
    [Status in StatusOf<Given[keyof Given]>]: {
      description: string;
      content: {
        [Type in ContentType<Format>]: {
          // Zod 3 reads a schema's type from `_output`, and Zod 4 from `_zod.output`.
          schema: ReturnType<Zod["unknown"]> & {
            _output: BodiesFor<Given, Format, Status>;
            _zod: { output: BodiesFor<Given, Format, Status> };
          };
        };
      };
    };
  }
>;
