// What an app gets from a database's error. It also runs on workerd.

import { mapDuplicateKey, toErrorResponse, wrapError } from "@barback/kit";

/** The class that `thrown` is wrapped in, and the statuses, bodies and log entries of four ways to handle it. */
export async function outcomeOf(thrown) {
  const entries = [];
  const log = ({ error }) => entries.push(JSON.stringify(error));
  const respond = (error, mapError) =>
    toErrorResponse(error, { headers: {} }, { mapError, log });
  const [wrapped] = wrapError(thrown);
  const responses = [
    await respond(thrown),
    await respond(thrown, mapDuplicateKey),
    await respond(wrapped),
    await respond(wrapError(thrown, { message: "Not saved." })[0]),
  ];
  return {
    name: wrapped.name,
    message: wrapped.message,
    statuses: responses.map((it) => it.status),
    bodies: await Promise.all(responses.map((it) => it.text())),
    entries,
  };
}
