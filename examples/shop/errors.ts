// The server and its clients both import this, so both know the same classes.

import { mapErrorToHttpStatus, registry } from "@barback/kit/errors";

export const { OutOfStockError, CardDeclinedError } = registry([
  "Conflict>OutOfStock",
  "CardDeclined",
]);

mapErrorToHttpStatus(CardDeclinedError, 402);
