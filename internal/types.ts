/** Any class, by default one whose instances are errors. */
export type Class<Instance = Error> = abstract new (...args: never) => Instance;

/** A value that comes back the same from JSON and from `structuredClone`. */
export type JsonValue =
  | string
  | number
  | boolean
  | null
  | JsonValue[]
  | { [key: string]: JsonValue };

/** `T`, with `never` wherever JSON would not bring a value back. */
export type AsJson<T> = T extends JsonValue | undefined ? T
  : T extends
    | bigint
    | symbol
    | CallableFunction
    | { toJSON(): unknown }
    | { readonly [Symbol.toStringTag]: string }
    | RegExp ? never
  : T extends readonly (infer Item)[] ? readonly AsJson<Item>[]
  : T extends object ? { [Key in keyof T]: AsJson<T[Key]> }
  : T;
