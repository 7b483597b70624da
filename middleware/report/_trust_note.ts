// Tells the log's reader why an error's status was not sent, and how to have it sent.

import { ownStatus } from "../../errors/internal.ts";
import { attempt, peek, peekText } from "../../internal/attempt.ts";

/** Keys that the errors of many libraries have. */
const USUAL_KEY =
  /^(name|message|stack|cause|code|type|status(Code|Text)?|errors?|data|details|body|headers|url)$/;

function equals(member: string, value: unknown): string {
  return `Object(error).${member} === ${JSON.stringify(value)}`;
}

/** A condition on what the error calls itself. */
function identityOf(thrown: unknown, copy: unknown): string | undefined {
  const name = peekText(copy, "name");
  if (name && name !== "Error") return equals("name", name);
  const className = peekText(peek(thrown, "constructor"), "name");
  if (!["", "Error", "Object"].includes(className)) {
    return equals("constructor?.name", className);
  }
  const code = peekText(copy, "code");
  return code ? equals("code", code) : undefined;
}

/**
 * Conditions that no other library's error meets. Many libraries have an
 * `ApiError`, so a name needs an unusual key beside it, or else the whole message.
 */
function conditionsFor(thrown: unknown, copy: unknown): string[] | undefined {
  const identity = identityOf(thrown, copy);
  const key = attempt(() =>
    Object.keys(thrown as object).find((it) => !USUAL_KEY.test(it))
  );
  if (identity && key) {
    return [identity, `${JSON.stringify(key)} in Object(error)`];
  }
  const message = peekText(copy, "message");
  const isUsable = message !== "" && message.length <= 100 &&
    message === peek(thrown, "message");
  if (!isUsable) return undefined;
  return [...identity ? [identity] : [], equals("message", message)];
}

/** @param copy The redacted copy, from which the note may quote. */
export function trustNote(thrown: unknown, copy: unknown): string | undefined {
  const status = ownStatus(thrown);
  if (status === undefined) return undefined;
  const note =
    `This error has the status ${status}, which was not trusted: it may be another server's. ` +
    "If the error is meant for your client, check for its class in the option `expose`";
  const conditions = conditionsFor(thrown, copy);
  if (!conditions) return `${note}.`;
  const key = peek(thrown, "status") === status ? "status" : "statusCode";
  const condition = [...conditions, equals(key, status)].join(" && ");
  return `${note}, or write:\n  expose: (error) => ${condition} || undefined`;
}
