import process from "node:process";
import { main } from "./main.ts";
import { divertStdout } from "./stdout.ts";

/** Runs the command line as the process's program. */
export function start(): void {
  // A reader such as `head` may close the pipe early. That is not an error.
  process.stdout.on("error", (error: { code?: string }) => {
    if (error.code !== "EPIPE") throw error;
  });
  // A timer that a schema file has started must not keep the process alive.
  main(process.argv.slice(2)).then((code) => {
    // A logger may flush as the process ends.
    divertStdout();
    process.exit(code);
  });
}
