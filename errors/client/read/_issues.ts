// Finds the validation issues in an error body. Each step of a path is a string.

import { attempt, peek, peekText } from "../../../internal/attempt.ts";
import { isString, isStringList } from "../../../internal/guards.ts";
import { keysTo } from "../../base/_issues_text.ts";

/** One validation issue of a failed call. */
export interface CallIssue {
  /** What is wrong. */
  readonly message: string;
  /** The keys that lead to the value. It is empty if the server gave none. */
  readonly path: readonly string[];
}

type Issues = CallIssue[] | undefined;

/** The keys of a JSON Pointer, which may be in the form of a URI fragment. */
function pathOf(pointer: unknown): string[] {
  if (!isString(pointer)) return [];
  const decoded = pointer.startsWith("#")
    ? attempt(() => decodeURIComponent(pointer))
    : undefined;
  const steps = (decoded ?? pointer).split("/").slice(1);
  return steps.map((it) => it.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** The `errors` of problem details, and of our other bodies. */
export function problemIssues(body: unknown): Issues {
  const errors = peek(body, "errors");
  if (!Array.isArray(errors)) return undefined;
  return errors.filter((it) => isString(peek(it, "detail"))).map(
    ({ detail, pointer }) => ({ message: detail, path: pathOf(pointer) }),
  );
}

/** A validator's issues, whose paths may be joined with dots. It throws if `list` is no list. */
function standardIssues(list: unknown): Issues {
  const issues = (list as CallIssue[]).filter((it) => peekText(it, "message"));
  return issues.map((it) => ({
    message: it.message,
    path: isString(it.path) ? it.path.split(".") : keysTo(it, String),
  }));
}

/** The `error` of Hono's validators: a list of issues, or Zod's error. */
function validatorIssues(body: unknown): Issues {
  const error = peek(body, "error");
  // Zod 4 sends its issues only in the message, as JSON.
  return standardIssues(
    Array.isArray(error)
      ? error
      : peek(error, "issues") ?? JSON.parse(peekText(error, "message")),
  );
}

/** Hono 5's `defineHandler()` has a list of issues for each part of the request. */
function handlerIssues(body: unknown): Issues {
  const parts = peek(body, "issues") as unknown[];
  return standardIssues(parts.flatMap((it) => peek(it, "issues") ?? it));
}

/** Fastify joins its issues in the message: "body/age must be integer, body/name …". */
function fastifyIssues(body: unknown): Issues {
  if (peek(body, "code") !== "FST_ERR_VALIDATION") return undefined;
  const parts = `, ${peekText(body, "message")}`.split(
    /, (?:body|querystring|params|headers)(?=[/ ])/,
  );
  return parts.slice(1).map((part) => {
    const [pointer, ...words] = part.split(" ");
    return { message: words.join(" "), path: pathOf(pointer) };
  });
}

/** The `message` of NestJS's `ValidationPipe` is a list, and has no paths. */
function nestIssues(body: unknown): Issues {
  const messages = peek(body, "message");
  if (!isStringList(messages)) return undefined;
  return messages.map((message) => ({ message, path: [] }));
}

/** The issues of any body that is known here. A reader may throw on another's body. */
export function issuesIn(body: unknown): CallIssue[] {
  const readers = [
    problemIssues,
    validatorIssues,
    handlerIssues,
    fastifyIssues,
    nestIssues,
  ];
  return readers.map((read) => attempt(() => read(body))).find((it) =>
    it?.length
  ) ?? [];
}
