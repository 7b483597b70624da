/** SDL with filter inputs that refer to each other, as Prisma's do. */
export function cyclicFilters(length) {
  const where = (at) => `Where${at % length}`;
  const inputs = Array.from(
    { length },
    (_, at) =>
      `input ${where(at)} { AND: [${where(at)}!], name: Text,
        next: ${where(at + 1)}, other: ${where(at + 2)}, third: ${
        where(at + 5)
      } }`,
  );
  return `type Query { count(where: Where0): Int! }
    input Text { equals: String, in: [String!], not: Text }
    ${inputs.join("\n")}`;
}
