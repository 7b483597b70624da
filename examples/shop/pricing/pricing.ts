/** The super at the end of every price list's chain. */
export class Pricing {
  price(cents: number): number {
    return cents;
  }
}
