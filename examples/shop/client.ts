// The client's side: a failed call throws the class that the server threw.

import { errorFromResponse, wrapError } from "@barback/kit/errors";
import "./errors.ts";
import type { NewOrder, Order } from "./inputs.ts";

export async function placeOrder(
  shopUrl: string,
  order: NewOrder,
): Promise<Order> {
  const response = await fetch(`${shopUrl}/orders`, {
    method: "POST",
    headers: { accept: "application/problem+json, application/json" },
    body: JSON.stringify(order),
    signal: AbortSignal.timeout(5000),
  }).catch((error) => {
    // A ConnectionError or a TimeoutError, and not a bare TypeError.
    throw wrapError(error)[0];
  });
  if (!response.ok) throw await errorFromResponse(response);
  return await response.json();
}
