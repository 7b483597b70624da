import {
  NoAccessError,
  NotFoundError,
  UnauthorizedError,
  validate,
} from "@barback/kit/errors";
import { promisify } from "@barback/kit/utils";
import { CardTerminal } from "./card_terminal.ts";
import { CardDeclinedError } from "./errors.ts";
import { price } from "./pricing/mod.ts";
import { OrderRules, ProductRules } from "./rules.ts";
import type { Order, Product, Store } from "./store.ts";

/** The shop's logic. REST and GraphQL both call it, and neither catches its errors. */
export class Shop {
  readonly #store: Store;
  readonly #staffToken: string;
  readonly #terminal = promisify(new CardTerminal());

  constructor(store: Store, staffToken: string) {
    this.#store = store;
    this.#staffToken = staffToken;
  }

  products(): Product[] {
    return this.#store.products();
  }

  product(sku: string): Product {
    const product = this.#store.product(sku);
    if (!product) {
      throw new NotFoundError({ resource: "product", data: { sku } });
    }
    return product;
  }

  checkStaff(request: Request): void {
    if (!this.#isStaff(request)) {
      throw new UnauthorizedError("Only staff may add products.");
    }
  }

  addProduct(input: unknown): Product {
    const product = validate(ProductRules, input);
    this.#store.addProduct(product);
    return product;
  }

  /** Denials are masked in app.ts, so an outsider cannot count the orders. */
  order(request: Request, id: string): Order {
    const order = this.#store.order(id);
    if (!order) throw new NotFoundError({ resource: "order" });
    if (!this.#isStaff(request)) throw new NoAccessError({ resource: "order" });
    return order;
  }

  async placeOrder(input: unknown): Promise<Order> {
    const { email, lines } = validate(OrderRules, input);
    let total = 0;
    for (const { sku, quantity } of lines) {
      total += price("retail", this.product(sku).cents) * quantity;
    }

    this.#store.takeStock(lines);
    const receipt = await this.#terminal.charge(total).catch((cause) => {
      this.#store.returnStock(lines);
      throw new CardDeclinedError({ data: { total }, cause });
    });
    return this.#store.addOrder({ email, lines, total, receipt });
  }

  #isStaff(request: Request): boolean {
    return request.headers.get("authorization") ===
      `Bearer ${this.#staffToken}`;
  }
}
