import { show } from "../base/_show.ts";
import { CONNECTION_LOST, noRow, STALE_ROW } from "./_database.ts";
import { lookUp, type Match, type MatchTable } from "./_match.ts";

const NO_ENTITY = /^Could not find any entity of type "([^"]*)" matching: /;

const MESSAGES: MatchTable = [
  [/^The optimistic lock on entity \S+ failed, /, STALE_ROW],
  [/^Driver not Connected$/, CONNECTION_LOST],
];

/** An error of TypeORM's own. It is recognised by its message, since minifying changes its `name`. */
export function matchTypeorm(
  { message }: Record<string, unknown>,
): Match | undefined {
  const [, entity] = NO_ENTITY.exec(show(message)) ?? [];
  return entity === undefined ? lookUp(MESSAGES, message) : noRow(entity);
}
