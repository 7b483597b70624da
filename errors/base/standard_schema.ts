/** One issue, in the shape of Standard Schema, as Zod and Valibot give it. */
export interface ValidationIssue {
  /** What is wrong. */
  readonly message: string;
  /** The keys that lead to the value. */
  readonly path?:
    | readonly (PropertyKey | { readonly key: unknown })[]
    | undefined;
  /** The validator's code for this kind of issue. Only a format's `write` gets it. */
  readonly code?: unknown;
}

/** What a schema says of a value. */
export type SchemaResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly ValidationIssue[] };

/** A schema of any library that follows Standard Schema: Zod, Valibot, ArkType. */
export interface StandardSchema<Input = unknown, Output = Input> {
  /** What the standard asks for. */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      value: unknown,
    ) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    readonly types?:
      | { readonly input: Input; readonly output: Output }
      | undefined;
  };
}

/** The type that a schema takes. */
export type SchemaInput<Schema extends StandardSchema> = NonNullable<
  Schema["~standard"]["types"]
>["input"];

/** The type that a schema gives. */
export type SchemaOutput<Schema extends StandardSchema> = NonNullable<
  Schema["~standard"]["types"]
>["output"];
