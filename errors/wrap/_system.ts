import { isString } from "../../internal/guards.ts";
import { host } from "../../internal/host.ts";
import { show } from "../base/_show.ts";
import {
  CONNECTION_ISSUES,
  ConnectionError,
} from "../catalogue/external_service.ts";
import { EndOfStreamError, IoError } from "../catalogue/io.ts";
import { NoAccessError } from "../catalogue/no_access.ts";
import { NotFoundError } from "../catalogue/not_found.ts";
import {
  NotSupportedError,
  SystemError,
  TimeoutError,
} from "../catalogue/system.ts";
import type { Match } from "./_match.ts";

/** No file has this path: it is missing, runs through a file, or is too long. */
const NO_FILE = /^E(NOENT|NOTDIR|NAMETOOLONG)$/;
const DENIED = /^E(ACCESS?|PERM)$/;

const IO_CODES = [
  "EISDIR",
  "ENOSPC",
  "EMFILE",
  "ENFILE",
  "EEXIST",
  "EBUSY",
  "ELOOP",
  "EROFS",
  "EIO",
];

/** The system code of each of `Deno.errors`, which has none when built by hand. */
const DENO_CODES = new Map([
  ["NotFound", "ENOENT"],
  ["PermissionDenied", "EACCES"],
  ["ConnectionRefused", "ECONNREFUSED"],
  ["ConnectionReset", "ECONNRESET"],
  ["ConnectionAborted", "ECONNABORTED"],
  ["NotConnected", "EPIPE"],
  ["BrokenPipe", "EPIPE"],
  ["AddrInUse", "EADDRINUSE"],
  ["AddrNotAvailable", "EADDRNOTAVAIL"],
  ["NetworkUnreachable", "ENETUNREACH"],
  ["TimedOut", "ETIMEDOUT"],
  ["AlreadyExists", "EEXIST"],
  ["IsADirectory", "EISDIR"],
  ["NotADirectory", "ENOTDIR"],
  ["FilesystemLoop", "ELOOP"],
  ["Busy", "EBUSY"],
]);

/** The members of `Deno.errors` that have no system code. */
const DENO_CLASSES = new Map<string, Match>([
  ["UnexpectedEof", [EndOfStreamError]],
  ["NotSupported", [NotSupportedError]],
  ["Http", [ConnectionError]],
  ["BadResource", [SystemError]],
]);

function byCode(code: unknown): Match | undefined {
  if (!isString(code)) return undefined;
  if (NO_FILE.test(code)) return [NotFoundError, { code }];
  if (DENIED.test(code)) return [NoAccessError, { code }];
  if (IO_CODES.includes(code)) return [IoError, { code }];
  if (Object.hasOwn(CONNECTION_ISSUES, code)) {
    return [ConnectionError, { code }];
  }
  if (/^UND_ERR_\w+_TIMEOUT$/.test(code)) {
    return [TimeoutError, { code, isLocal: false }];
  }
  return undefined;
}

function isDenoError(error: Record<string, unknown>): boolean {
  const { Deno } = host as {
    Deno?: { errors?: Record<string, unknown> };
  };
  const type = Deno?.errors?.[error.name as string];
  return typeof type === "function" && type !== Object && error instanceof type;
}

/**
 * A socket or a program that is missing or denied is a server error, although
 * it has the same code as a file that a client may have asked for. So is a
 * permission that the process was started without.
 */
function byOperation(error: Record<string, unknown>): Match | undefined {
  const { code, name, syscall, message, stack } = error;
  const lacksPermission = name === "NotCapable" ||
    code === "ERR_ACCESS_DENIED" && "permission" in error;
  const isMissingOrDenied = NO_FILE.test(show(code)) || DENIED.test(show(code));
  if (!lacksPermission && !isMissingOrDenied) return undefined;
  // Deno's own calls have no `syscall`.
  const isSocket = /^(connect|listen|bind)$/.test(show(syscall)) ||
    /^Requires net access/.test(show(message)) ||
    isString(stack) && stack.includes("(ext:deno_net/");
  if (isSocket) {
    const issue = "has failed; the socket is missing or denied";
    return [ConnectionError, { code, issue }];
  }
  const isProgram = /^(posix_)?spawn/.test(show(syscall)) ||
    /^(Failed to spawn|Executable not found)/.test(show(message));
  return isProgram || lacksPermission ? [SystemError, { code }] : undefined;
}

/** Failures of the operating system, of Deno, and of `AbortSignal.timeout()`. */
export function matchSystem(error: Record<string, unknown>): Match | undefined {
  if (error.name === "TimeoutError") return [TimeoutError];
  const name = error.name as string;
  const match = byOperation(error) ?? byCode(error.code);
  if (match || !isDenoError(error)) return match;
  return byCode(DENO_CODES.get(name)) ?? DENO_CLASSES.get(name) ?? [IoError];
}
