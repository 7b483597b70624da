import { ArgumentInvalidError } from "./argument.ts";

/**
 * Throws for a wrong call of one of the library's functions. That is a bug in
 * the program and not the client's fault, so it answers 500 and is not exposed.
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
