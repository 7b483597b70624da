// The value of an error as a member of a union. It mirrors
// errors/response/_as_data.ts.

import type { DetailsOf, Literal } from "../../../errors/internal.ts";
import type { ProblemIssue } from "../../../errors/mod.ts";

type IssuesOf<Class> = Class extends { prototype: { issues: unknown } }
  ? { errors: ProblemIssue[] }
  : Class extends { status: infer Status }
    ? 422 extends Literal<Status> ? { errors: ProblemIssue[] } : unknown
  : unknown;

type Details<Class> = DetailsOf<Class> extends undefined ? unknown
  : Omit<DetailsOf<Class>, "message" | "code">;

/** The source of each listed class's type. */
export type ErrorSources<Classes> = {
  [Name in keyof Classes]:
    & { message: string; code: string }
    & Details<Classes[Name]>
    & IssuesOf<Classes[Name]>;
};
