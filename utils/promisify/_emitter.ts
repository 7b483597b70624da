// The methods of an EventEmitter and of an EventTarget take listeners rather than callbacks.

import { isFunction } from "../../internal/guards.ts";
import type { Method } from "./_to_promise.ts";

/** The methods that mark a prototype as one of the two, from any realm or package. */
const MARKERS = [
  ["on", "emit", "addListener", "removeListener", "listenerCount"],
  ["addEventListener", "removeEventListener", "dispatchEvent"],
];

/** The same names as `EmitterKey` in promisified.ts. */
const NAMES =
  /^(on|once|off|emit|eventNames|listenerCount|listeners|rawListeners|(add|remove)(Event)?Listener|prepend(Once)?Listener|removeAllListeners|[gs]etMaxListeners|dispatchEvent)$/;

const ADDS_A_LISTENER = /^(on|once|addListener|prepend(Once)?Listener)$/;

/** Source that calls its parent's method, as a stream's `on` does, or that is hidden. */
const CALLS_ITS_PARENT = /\b(super|prototype)\s*[.[]|\[native code\]/;

/** The methods that a target inherits from an emitter, by their names. */
export function emitterMethodsOf(target: object): Map<PropertyKey, unknown> {
  const methods = new Map<PropertyKey, unknown>();
  for (
    let owner = Object.getPrototypeOf(target);
    owner;
    owner = Object.getPrototypeOf(owner)
  ) {
    const has = (key: string): boolean => Object.hasOwn(owner, key);
    if (!MARKERS.some((keys) => keys.every(has))) continue;
    // A class may have been given an emitter's methods beside its own.
    for (
      const key of Object.getOwnPropertyNames(owner).filter((it) =>
        NAMES.test(it)
      )
    ) {
      methods.set(key, Object.getOwnPropertyDescriptor(owner, key)!.value);
    }
  }
  return methods;
}

/** Whether a method is the emitter's own, or an override that calls it. */
export function isEmitterMethod(method: Method, inherited: unknown): boolean {
  if (inherited === undefined) return false;
  return method === inherited ||
    CALLS_ITS_PARENT.test(Function.prototype.toString.call(method));
}

/** Whether this is `once("done")`, whose promise stands in for the listener. */
export function lacksListener(name: string, args: unknown[]): boolean {
  return ADDS_A_LISTENER.test(name) && args.length === 1 &&
    !isFunction(args[0]);
}
