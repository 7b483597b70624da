import {
  errorFromResponse,
  NotFoundError,
  registry,
  wrapError,
} from "@barback/kit/errors";

const { BadInputError } = registry("BadInput");

globalThis.observe = async function observe() {
  const registered = new BadInputError("bad input");
  const answered = await errorFromResponse(await fetch("/missing"));
  return {
    stack: new NotFoundError({ resource: "user" }).stack.split("\n")[0],
    answered: [
      answered instanceof NotFoundError,
      answered.status,
      answered.message,
    ],
    dropped: await fetch("/dropped").catch((error) => wrapError(error)[0].name),
    host: [
      registered.userAgent === navigator.userAgent,
      "processId" in registered,
    ],
    site: [registered.fileName, registered.lineNumber, registered.columnNumber],
  };
};
