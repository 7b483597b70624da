// The type of what promisify() returns. It mirrors the rules in promisify.ts.

/** @internal */
type AnyFunction = (...args: never) => unknown;

/**
 * Up to six overloads, as a list. With fewer, the first is repeated.
 *
 * @internal
 */
type Overloads<F> = F extends {
  (...args: infer A1): infer R1;
  (...args: infer A2): infer R2;
  (...args: infer A3): infer R3;
  (...args: infer A4): infer R4;
  (...args: infer A5): infer R5;
  (...args: infer A6): infer R6;
} ? [[A1, R1], [A2, R2], [A3, R3], [A4, R4], [A5, R5], [A6, R6]]
  : [];

/** The arguments of a callback, without the error if that comes first. */
type ResultsOf<Callback, ErrorFirst> = ErrorFirst extends true
  ? Callback extends (error: never, ...results: infer Results) => unknown
    ? Results
  : never
  : Callback extends (...results: infer Results) => unknown ? Results
  : never;

type FirstResult<Results extends unknown[], ErrorFirst> = Results extends []
  ? void
  : Results extends [infer First, ...unknown[]] ? First
  : ErrorFirst extends false ? Results[0]
  // `(error, value?)` means that there is a value unless there is an error.
  : Required<Results> extends [infer First, ...unknown[]]
    ? Exclude<First, undefined>
  : Results[number];

/** What a promise resolves with. `Multi` is `true` for all results, and `"this"` for the callback's `this`. */
type CallbackResult<Callback, Multi, ErrorFirst> = Multi extends "this"
  ? ThisParameterType<Callback>
  : Multi extends true ? ResultsOf<Callback, ErrorFirst>
  : FirstResult<ResultsOf<Callback, ErrorFirst>, ErrorFirst>;

/** The arguments before the last, and the last argument, whether or not it is optional. */
type SplitLast<Args extends unknown[]> = Args extends
  [...infer Head, infer Last] ? [Head, Last]
  : Required<Args> extends [...unknown[], infer Last]
    ? Args extends [...infer Head, unknown?] ? [Head, Last] : [Args, unknown]
  : [Args, unknown];

/** The signature of an overload that takes a callback or gives a promise. */
type Signature<Call, Multi, ErrorFirst> = Call extends
  [infer Args extends unknown[], infer Return]
  ? [Return] extends [PromiseLike<infer Value>]
    ? (...args: Args) => Promise<Value>
  : SplitLast<Args> extends [infer Head extends unknown[], infer Last]
    ? NonNullable<Last> extends AnyFunction ? (
        ...args: Head
      ) => Promise<CallbackResult<NonNullable<Last>, Multi, ErrorFirst>>
    : unknown
  : never
  : never;

/** The signature of any other overload. It is still called with a callback, so it comes last. */
type PlainSignature<Call> = Call extends [infer Args extends unknown[], unknown]
  ? unknown extends Signature<Call, false, true>
    ? (...args: Args) => Promise<unknown>
  : unknown
  : never;

/** @internal */
type Signatures<Calls, Multi, ErrorFirst, Plain = unknown> = Calls extends
  [infer First, ...infer Rest] ?
    & Signature<First, Multi, ErrorFirst>
    & Signatures<Rest, Multi, ErrorFirst, Plain & PlainSignature<First>>
  : Plain;

/** Whether an overload ends in an error-first callback. */
type IsErrorFirst<Call> = Call extends [infer Args extends unknown[], unknown]
  ? NonNullable<SplitLast<Args>[1]> extends
    (error: Error, ...results: never[]) => unknown ? true
  : false
  : false;

/**
 * Node's types give a `__promisify__` to many functions that have no promise of
 * their own. A function that does have one gives a child process, or takes no
 * error-first callback. No option changes the result of such a promise.
 *
 * @internal
 */
type HasOwnPromise<F, Custom> = Custom extends
  (...args: never) => { child: unknown } ? true
  : true extends IsErrorFirst<Overloads<F>[number]> ? false
  : true;

/** A function whose callback has become a promise. */
export type PromisifiedFunction<F, Multi = false, ErrorFirst = true> =
  [F] extends [{ __promisify__: infer Custom }]
    ? [Multi, ErrorFirst] extends [false, true] ? Custom
    : HasOwnPromise<F, Custom> extends true ? Custom
    : Signatures<Overloads<F>, Multi, ErrorFirst>
    : Signatures<Overloads<F>, Multi, ErrorFirst>;

/** Whether a member is left as it is when `only` is not given. */
type IsLeftAlone<T, Key> = Key extends
  | symbol
  | "constructor"
  | "then"
  | "toJSON"
  | "toString"
  | "toLocaleString"
  | "valueOf"
  | `create${string}Stream` ? true
  : Key extends `${infer Name}Sync` ? Name extends keyof T ? true : false
  : false;

type Member<Value, Multi, ErrorFirst> = 0 extends 1 & Value ? Value
  : Value extends abstract new (...args: never) => unknown ? Value
  : Value extends AnyFunction ? PromisifiedFunction<Value, Multi, ErrorFirst>
  : Value;

/**
 * The methods that `T` has as an `EventEmitter` or an `EventTarget`.
 *
 * @internal
 */
// deno-fmt-ignore
type EmitterKey<T> =
  | ("on" | "emit" | "addListener" | "removeListener" | "listenerCount" extends keyof T
    ? "on" | "once" | "off" | "emit" | "eventNames" | "listenerCount" | "listeners" | "rawListeners"
      | `${"add" | "remove" | "prepend" | "prependOnce"}Listener` | "removeAllListeners" | `${"get" | "set"}MaxListeners`
    : never)
  | ("addEventListener" | "dispatchEvent" extends keyof T
    ? `${"add" | "remove"}EventListener` | "dispatchEvent"
    : never);

/**
 * One member of the view, ignoring the rules for emitters.
 *
 * @internal
 */
type ViewMember<T, Key extends keyof T, Skip, Only, Multi, This, ErrorFirst> =
  Key extends Skip ? T[Key]
    : ([Only] extends [never] ? IsLeftAlone<T, Key>
      : Key extends Only ? false
      : true) extends true ? T[Key]
    : Member<T[Key], Key extends This ? "this" : Multi, ErrorFirst>;

/** The extra signature of an emitter's method: `once("done")` gives a promise. */
type WithoutListener<T, Key extends keyof T, Only, Multi, ErrorFirst> =
  [Only] extends [never]
    ? Key extends "on" | "once" | "addListener" | `prepend${string}`
      ? Member<T[Key], Multi, ErrorFirst>
    : unknown
    : unknown;

/**
 * The view that an emitter's method returns as `this`, without the target's own signatures.
 *
 * @internal
 */
type Chained<T, Skip, Only, Multi, This, ErrorFirst> = {
  [Key in keyof T]: Key extends Exclude<EmitterKey<T>, Skip | Only | This>
    ? WithoutListener<T, Key, Only, Multi, ErrorFirst>
    : ViewMember<T, Key, Skip, Only, Multi, This, ErrorFirst>;
};

/** A view of `T` whose callback methods return promises. */
export type Promisified<
  T,
  Skip = never,
  Only = never,
  Multi = false,
  This = never,
  ErrorFirst = true,
> =
  & (T extends AnyFunction ? PromisifiedFunction<T, Multi, ErrorFirst>
    : unknown)
  & {
    // Read from an intersection, a method keeps its generics and returns all of it as `this`.
    [Key in keyof T]: Key extends Exclude<EmitterKey<T>, Skip | Only | This>
      ? (Chained<T, Skip, Only, Multi, This, ErrorFirst> & T)[Key]
      : ViewMember<T, Key, Skip, Only, Multi, This, ErrorFirst>;
  };
