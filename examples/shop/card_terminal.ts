/** The most that the terminal takes in one payment, in cents. */
const LIMIT = 50_000;

/** A simulated card terminal, with a callback API as an older SDK has. */
export class CardTerminal {
  #payments = 0;

  charge(
    cents: number,
    done: (error: Error | null, receipt?: string) => void,
  ): void {
    setTimeout(() => {
      if (cents > LIMIT) done(new Error(`terminal 7: code 61, limit ${LIMIT}`));
      else done(null, `R-${++this.#payments}`);
    });
  }
}
