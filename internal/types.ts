/** Any class whose instances are errors. */
export type ErrorClass<Instance = Error> =
  & (abstract new (...args: never) => Instance)
  & { typeName?: string; status?: number };

/** A value that comes back the same from JSON and from `structuredClone`. */
export type JsonValue =
  | string
  | number
  | boolean
  | null
  | JsonValue[]
  | { [key: string]: JsonValue };
