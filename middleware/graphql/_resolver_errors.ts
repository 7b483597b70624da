// A `GraphQLError` that a resolver throws is for the client. One that is raised
// about a result has the row in its text, and looks the same by the time a plugin
// sees it. So each resolver is wrapped, to note what comes out of it.

import { isFunction, isObject, isThenable } from "../../internal/guards.ts";
import { isGraphQLError } from "./_graphql_error.ts";

type Resolver = (
  source: unknown,
  args: unknown,
  context: unknown,
  info: { fieldName: string },
) => unknown;

interface Field {
  resolve?: Resolver | undefined;
  subscribe?: Resolver | undefined;
}

/** What is read and set of the arguments of an execution. */
export interface ExecutionArgs {
  schema: {
    getTypeMap(): Record<
      string,
      { name: string; getFields?(): Record<string, Field> }
    >;
  };
  fieldResolver?: Resolver | null | undefined;
}

const noted = new WeakSet<object>();
/** The schemas whose resolvers are wrapped, and the wrappers. */
const watched = new WeakSet<object>();

/** Notes that the app has thrown or returned this, if it is a `GraphQLError`. */
export function noteAsDeliberate(value: unknown): void {
  // One with a path comes from another execution, and may be about its result.
  if (value instanceof Error && isGraphQLError(value) && !value.path) {
    noted.add(value);
  }
}

export function isDeliberate(thrown: unknown): boolean {
  return isObject(thrown) && noted.has(thrown);
}

/** Notes a resolver's result. In a list, each item may be an error, or a promise that rejects with one. */
function noteWithin(result: unknown): void {
  if (Array.isArray(result) || result instanceof Set) {
    for (const item of result) {
      if (typeof item === "object") noteWithin(item);
    }
  } else if (result instanceof Promise) result.then(noteResult, noteResult);
  else noteAsDeliberate(result);
}

/** It never throws, since it runs beside the execution. */
export function noteResult(result: unknown): void {
  try {
    noteWithin(result);
  } catch {
    // What cannot be read is not deliberate.
  }
}

function watching(resolve: Resolver): Resolver {
  if (watched.has(resolve)) return resolve;
  const wrapper: Resolver = (source, args, context, info) => {
    try {
      const result = resolve(source, args, context, info);
      if (!isThenable(result)) {
        noteResult(result);
        return result;
      }
      // A query builder would run again for a second `then`.
      const promise = Promise.resolve(result);
      noteResult(promise);
      return promise;
    } catch (error) {
      noteResult(error);
      throw error;
    }
  };
  watched.add(wrapper);
  return wrapper;
}

/** As GraphQL's default resolver: the source's member, which is called if it is a method. */
const readMember = /* @__PURE__ */ watching((source, args, context, info) => {
  if (!isObject(source) && !isFunction(source)) return undefined;
  const member: unknown = Reflect.get(source as object, info.fieldName);
  return typeof member === "function"
    ? member.call(source, args, context, info)
    : member;
});

/** Has the resolvers of an execution note their errors. */
export function watchResolvers(args: ExecutionArgs): void {
  const { schema, fieldResolver } = args;
  args.fieldResolver = fieldResolver ? watching(fieldResolver) : readMember;
  watchSchema(schema);
}

/** Has the resolvers of a schema note their errors. A schema is changed once. */
export function watchSchema(schema: ExecutionArgs["schema"]): void {
  if (watched.has(schema)) return;
  watched.add(schema);
  for (const type of Object.values(schema.getTypeMap())) {
    // Every schema shares the types of introspection.
    if (type.name.startsWith("__")) continue;
    for (const field of Object.values(type.getFields?.() ?? {})) {
      if (field.resolve) field.resolve = watching(field.resolve);
      if (field.subscribe) field.subscribe = watching(field.subscribe);
    }
  }
}
