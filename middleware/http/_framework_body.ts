// The default body of Fastify and of NestJS, with Barback's members added.

import type { ProblemDetails } from "../../errors/mod.ts";

/** Both frameworks use Node's older names for these statuses. */
const NODE_TITLES: Record<string, string> = {
  "Content Too Large": "Payload Too Large",
  "Unprocessable Content": "Unprocessable Entity",
};

export interface FrameworkBody extends Partial<ProblemDetails> {
  statusCode: number;
  error?: string | undefined;
  message: string;
}

export function frameworkBody(problem: ProblemDetails): FrameworkBody {
  const { status, title, detail, code } = problem;
  const { name, ancestry, details, errors, errorId } = problem;
  const error = NODE_TITLES[title] ?? title;
  return {
    statusCode: status,
    code,
    error,
    message: detail ?? error,
    name,
    ancestry,
    details,
    errors,
    errorId,
  } as FrameworkBody;
}
