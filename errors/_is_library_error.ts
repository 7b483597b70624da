import { CommonError } from "./common_error.ts";

/** Whether a value is an error of this library, from any copy of it. */
export function isLibraryError(value: unknown): value is CommonError {
  try {
    return value instanceof CommonError;
  } catch {
    return false;
  }
}
