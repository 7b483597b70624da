import { nearest, suggest } from "../internal/suggest.ts";
import { MolotovError, type MolotovErrorCode } from "./molotov_error.ts";

export function fail(
  code: MolotovErrorCode,
  path: string,
  issue: string,
  cause?: unknown,
): never {
  throw new MolotovError({ code, path, message: `${path}: ${issue}`, cause });
}

/** Throws for a name that is not among `known`, and suggests the closest. */
export function failUnknownName(
  code: MolotovErrorCode,
  path: string,
  noun: string,
  name: string,
  known: string[],
): never {
  throw new MolotovError({
    code,
    path,
    suggestion: nearest(name, known, Infinity),
    message: `${path}: there is no ${noun} '${name}'.`,
    hint: known.length ? suggest(name, known) : "None is defined.",
  });
}
