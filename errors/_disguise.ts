import { planOf } from "./_plan.ts";
import type { CommonError } from "./common_error.ts";

/**
 * The not-found error that a client gets in place of a denial with status 404.
 * It is built anew, so the denial's name, hint and headers are left behind, and
 * a status that was assigned after construction is masked too.
 */
export function disguised(error: CommonError): CommonError | undefined {
  const Twin = error.status === 404 &&
    planOf(Object.getPrototypeOf(error).constructor).disguise;
  if (!Twin) return;
  const { resource, dirPath, fileName, ignoreForMessage, expose, status } =
    error as unknown as Record<string, unknown>;
  return Reflect.construct(Twin, [
    { resource, dirPath, fileName, ignoreForMessage, expose, status },
  ]);
}
