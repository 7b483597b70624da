import { state } from "./_state.ts";

// One name for each status from 400 up, with gaps left empty. This is in every
// bundle, where it takes less room than a table with keys. Besides IANA's:
// 440 and 449 are IIS's, 444 and 494 to 499 nginx's, 520 to 526 Cloudflare's.
const NAMES = (
  /* 400 */ "Bad Request,Unauthorized,Payment Required,Forbidden,Not Found," +
    /* 405 */ "Method Not Allowed,Not Acceptable,Proxy Authentication Required," +
    /* 408 */ "Request Timeout,Conflict,Gone,Length Required," +
    /* 412 */ "Precondition Failed,Content Too Large,URI Too Long," +
    /* 415 */ "Unsupported Media Type,Range Not Satisfiable,Expectation Failed," +
    /* 418 */ "I'm a Teapot,,,Misdirected Request,Unprocessable Content,Locked," +
    /* 424 */ "Failed Dependency,Too Early,Upgrade Required,," +
    /* 428 */ "Precondition Required,Too Many Requests,," +
    /* 431 */ "Request Header Fields Too Large,,,,,,,,," +
    /* 440 */ "Login Timeout,,,,No Response,,,,,Retry With,," +
    /* 451 */ "Unavailable For Legal Reasons,,,,,,,,," +
    /* 460 */ ",,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,," +
    /* 494 */ "Request Header Too Large,SSL Certificate Error," +
    /* 496 */ "SSL Certificate Required,HTTP Request Sent to HTTPS Port,," +
    /* 499 */ "Client Closed Request,Internal Server Error,Not Implemented," +
    /* 502 */ "Bad Gateway,Service Unavailable,Gateway Timeout," +
    /* 505 */ "HTTP Version Not Supported,Variant Also Negotiates," +
    /* 507 */ "Insufficient Storage,Loop Detected,,Not Extended," +
    /* 511 */ "Network Authentication Required,,,,,,,,," +
    /* 520 */ "Unknown Error,Web Server Is Down," +
    /* 522 */ "Connection Timed Out,Origin Is Unreachable,A Timeout Occurred," +
    /* 525 */ "SSL Handshake Failed,Invalid SSL Certificate"
).split(",");

/** The name of a status, whatever it has been mapped to. */
export function standardStatusName(status: number): string | undefined {
  return NAMES[status - 400] || undefined;
}

export function statusName(status: number): string {
  return state().statusNames?.[status] || NAMES[status - 400] || "Unassigned";
}

export function isErrorStatus(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) > 399 &&
    (value as number) < 600;
}
