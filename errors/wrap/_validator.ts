import { issuesIn } from "../foreign/_issues.ts";
import { isFromUpstream } from "../foreign/_upstream.ts";
import { ValidationError } from "../catalogue/validation.ts";
import type { Match } from "./_match.ts";

/** What Zod, Valibot, ArkType, Joi, Yup or Mongoose throws. A cause is ignored, because it may be about the app's own data. */
export function matchValidator(
  error: Record<string, unknown>,
  isCause: boolean,
): Match | undefined {
  const issues = isCause || isFromUpstream(error) ? undefined : issuesIn(error);
  return issues && [ValidationError, { issues }];
}
