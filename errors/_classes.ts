import { state } from "./_state.ts";
import * as catalogue from "./catalogue/mod.ts";
import type { CommonError } from "./common_error.ts";
import type { ErrorClass } from "./types.ts";

const BUILT_IN: Record<string, ErrorClass> = {
  Error,
  AggregateError,
  EvalError,
  RangeError,
  ReferenceError,
  SyntaxError,
  TypeError,
  URIError,
};

export function builtInClass(name: string): ErrorClass | undefined {
  return Object.hasOwn(BUILT_IN, name) ? BUILT_IN[name] : undefined;
}

export function catalogueClass(name: string): typeof CommonError | undefined {
  return Object.hasOwn(catalogue, name)
    ? catalogue[name as "CommonError"]
    : undefined;
}

export function registeredClass(name: string): ErrorClass | undefined {
  return state().registered?.get(name)?.type;
}

/** The class of this name, from the catalogue, the registry or the language. */
export function knownClass(name: string): ErrorClass | undefined {
  return catalogueClass(name) ?? registeredClass(name) ?? builtInClass(name);
}

export function knownNames(): string[] {
  return [
    ...Object.keys(catalogue),
    ...state().registered?.keys() ?? [],
    ...Object.keys(BUILT_IN),
  ];
}
