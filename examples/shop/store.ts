import { DatabaseSync } from "node:sqlite";
import { wrapError } from "@barback/kit/errors";
import { OutOfStockError } from "./errors.ts";
import type { InputOrder, InputProduct } from "./types.ts";

/** A stored product. Its price is computed, so it is not here. */
export type Product = InputProduct;
/** A stored order. Its id is the number of its row. */
export type Order = InputOrder & { id: number; total: number; receipt: string };

const TABLES = `
  create table if not exists product (
    sku text primary key,
    name text not null,
    cents integer not null,
    stock integer not null check (stock >= 0)
  );
  create table if not exists purchase (
    id integer primary key,
    email text not null,
    lines text not null,
    total integer not null,
    receipt text not null
  );
  insert or ignore into product values
    ('shaker', 'Boston shaker', 2499, 40),
    ('jigger', 'Jigger', 899, 2);
`;

/** The shop's data, in SQLite. */
export class Store {
  readonly #db: DatabaseSync;

  constructor(path: string) {
    this.#db = new DatabaseSync(path);
    this.#db.exec(TABLES);
  }

  products(): Product[] {
    return this.#query("select * from product order by sku");
  }

  product(sku: string): Product | undefined {
    return this.#query<Product>("select * from product where sku = ?", sku)[0];
  }

  addProduct({ sku, name, cents, stock }: Product): void {
    this.#query(
      "insert into product values (?, ?, ?, ?)",
      sku,
      name,
      cents,
      stock,
    );
  }

  /** Takes all the lines off the shelf, or none. */
  takeStock(lines: Order["lines"]): void {
    this.#db.exec("begin");
    try {
      for (const { sku, quantity } of lines) {
        const taken = this.#query(
          "update product set stock = stock - ?1 where sku = ?2 and stock >= ?1 returning sku",
          quantity,
          sku,
        );
        if (taken.length === 0) {
          const left = this.product(sku)?.stock ?? 0;
          throw new OutOfStockError({ sku, left }, { data: { quantity } });
        }
      }
      this.#db.exec("commit");
    } catch (error) {
      this.#db.exec("rollback");
      throw error;
    }
  }

  returnStock(lines: Order["lines"]): void {
    for (const { sku, quantity } of lines) {
      this.#query(
        "update product set stock = stock + ? where sku = ?",
        quantity,
        sku,
      );
    }
  }

  order(id: string): Order | undefined {
    const [row] = this.#query<Order & { lines: string }>(
      "select * from purchase where id = ?",
      id,
    );
    return row && { ...row, lines: JSON.parse(row.lines) };
  }

  addOrder(order: Omit<Order, "id">): Order {
    const { email, lines, total, receipt } = order;
    const [row] = this.#query<{ id: number }>(
      "insert into purchase values (null, ?, ?, ?, ?) returning id",
      email,
      JSON.stringify(lines),
      total,
      receipt,
    );
    return { id: row!.id, ...order };
  }

  /** A duplicate key becomes a 409 that names the column but not the value. */
  #query<Row>(sql: string, ...values: (string | number)[]): Row[] {
    try {
      return this.#db.prepare(sql).all(...values) as Row[];
    } catch (error) {
      throw wrapError(error)[0];
    }
  }
}
