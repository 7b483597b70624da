import { type CallSite, parseCallSite } from "../../internal/call_site.ts";
import { isObject } from "../../internal/guards.ts";
import { host } from "../../internal/host.ts";
import { define, hide } from "../../internal/properties.ts";
import type { ErrorClass } from "../base/types.ts";
import { CommonError } from "../catalogue/common_error.ts";

interface Host {
  Deno?: { pid?: number };
  process?: { pid?: number };
  navigator?: { userAgent?: string };
}

const CALL_SITE = [
  "fileName",
  "lineNumber",
  "columnNumber",
  "functionName",
] as const;

const sites = new WeakMap<Error, CallSite | undefined>();

function siteOf(error: Error): CallSite | undefined {
  if (!sites.has(error)) {
    sites.set(
      error,
      parseCallSite(error.stack, `${error.name}: ${error.message}`),
    );
  }
  return sites.get(error);
}

/** `processId` on a server, and `userAgent` in a page or a web worker. */
function describeHost(): { processId?: number; userAgent?: string } {
  const { Deno, process, navigator } = host as Host;
  const processId = Deno?.pid ?? process?.pid;
  if (processId) return { processId };
  const userAgent = navigator?.userAgent;
  return userAgent &&
      ("document" in host || "importScripts" in host)
    ? { userAgent }
    : {};
}

/** Firefox and Safari give errors a position, and count constructors as frames. */
function dropConstructorFrames(error: Error, type: unknown): void {
  (Error as { captureStackTrace?(error: Error, above: unknown): void })
    .captureStackTrace?.(error, type);
  for (const key of CALL_SITE) {
    if (!Object.prototype.propertyIsEnumerable.call(error, key)) {
      Reflect.deleteProperty(error, key);
    }
  }
}

/** A subclass of a catalogue class, with the members of a registered error. */
function withRegisteredMembers(Parent: typeof CommonError): typeof CommonError {
  const where = describeHost();
  const countsConstructors = !new Error().stack?.startsWith("Error");

  class Registered extends Parent {
    declare type: string;
    declare args: unknown;
    declare rootCause: unknown;
    declare createdAt: number;
    declare processId: number | string;
    declare userAgent: string;

    constructor(message?: string, args?: unknown, rootCause?: unknown) {
      super(message, args, rootCause);
      if (countsConstructors) dropConstructorFrames(this, new.target);
      this.type ??= this.name;
      if (!isObject(message)) this.args = args;
      if (this.rootCause === undefined) this.rootCause = this.cause;
      else if (this.cause === undefined) hide(this, "cause", this.rootCause);
      this.createdAt ??= Date.now();
      if (where.processId) this.processId ??= where.processId;
      if (where.userAgent) this.userAgent ??= where.userAgent;
    }

    setUserAgent(userAgent: string): this {
      this.userAgent = userAgent;
      return this;
    }

    setProcessId(processId: number | string): this {
      this.processId = processId;
      return this;
    }
  }

  for (const key of CALL_SITE) {
    Object.defineProperty(Registered.prototype, key, {
      configurable: true,
      get(this: Error): unknown {
        return siteOf(this)?.[key];
      },
      set(this: Error, value: unknown): void {
        define(this, key, value);
      },
    });
  }
  return Registered as unknown as typeof CommonError;
}

/** Makes the class `name` under a built-in, catalogue or registered parent. */
export function createRegisteredClass(
  name: string,
  parent: ErrorClass,
): ErrorClass {
  const Base = (parent.typeName ? parent : CommonError) as typeof CommonError;
  const type = "setProcessId" in Base.prototype
    ? class extends Base {}
    : withRegisteredMembers(Base);
  type.typeName = name;
  Object.defineProperty(type, "name", { value: name });
  if (Base !== parent && parent !== Error) {
    // Instances are built by CommonError and must descend from the built-in, so
    // a copy of CommonError's members goes between the two prototypes.
    const members = Object.getOwnPropertyDescriptors(CommonError.prototype);
    Object.setPrototypeOf(
      type.prototype,
      Object.create(parent.prototype, members),
    );
  }
  return type;
}
