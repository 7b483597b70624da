// The errors were recorded from real servers by tests/runtimes/current/record_*.mjs.

import drivers from "../errors/fixtures/driver_errors.json" with {
  type: "json",
};
import failures from "../errors/fixtures/driver_failures.json" with {
  type: "json",
};
import mongodb from "../errors/fixtures/mongodb_errors.json" with {
  type: "json",
};
import orms from "../errors/fixtures/orm_errors.json" with { type: "json" };

/** A recorded error as an `Error`. */
export const revive = (data) =>
  !data?.name ? data : Object.assign(new Error(), data, {
    driverError: revive(data.driverError),
    cause: revive(data.cause),
    parent: revive(data.parent),
  }, data.writeErrors && { writeErrors: new Map(data.writeErrors) });

/** Every recorded error, with its driver and its case as a title. */
export const RECORDED = [drivers, failures, orms, { MongoDB: mongodb }]
  .flatMap(Object.entries).flatMap(([driver, cases]) =>
    Object.entries(cases).map(([key, data]) => [`${driver}: ${key}`, data])
  );
