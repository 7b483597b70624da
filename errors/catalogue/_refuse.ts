import { ArgumentInvalidError } from "./argument.ts";

/**
 * Throws for a wrong call of one of the library's functions. A wrong call is the
 * program's bug, so the error is a hidden 500.
 */
export function refuse(
  functionName: string,
  argumentName: string,
  issue: string,
  hint?: string,
): never {
  throw new ArgumentInvalidError({
    endpointType: "function",
    endpointName: functionName,
    argumentName,
    issue,
    hint,
    status: 500,
    ignoreForMessage: [],
  });
}
