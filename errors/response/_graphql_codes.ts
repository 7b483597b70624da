import { isString } from "../../internal/guards.ts";
import { standardStatusName } from "../base/_status_names.ts";

/** The codes that GraphQL clients know. Others are made from the status name. */
const CODES: Record<number, string> = {
  400: "BAD_USER_INPUT",
  401: "UNAUTHENTICATED",
  422: "BAD_USER_INPUT",
};

/** What Apollo Server and graphql-yoga call a request that they cannot run. */
const BAD_REQUEST =
  /^(BAD_REQUEST|GRAPHQL_(PARSE|VALIDATION)_FAILED|OPERATION_RESOLUTION_FAILURE|PERSISTED_QUERY_NOT_(FOUND|SUPPORTED))$/;

/** The `extensions.code` for a status. */
export function graphqlCodeFor(status: number): string {
  const name = standardStatusName(status) ??
    standardStatusName(status < 500 ? 400 : 500)!;
  return CODES[status] ??
    name.toUpperCase().replaceAll("'", "").replace(/\W/g, "_");
}

/** The status that an `extensions.code` stands for, if it is a usual one. */
export function statusForGraphqlCode(code: unknown): number | undefined {
  if (!isString(code)) return undefined;
  if (BAD_REQUEST.test(code)) return 400;
  for (let status = 400; status <= 599; status++) {
    if (standardStatusName(status) && graphqlCodeFor(status) === code) {
      return status;
    }
  }
  return undefined;
}
