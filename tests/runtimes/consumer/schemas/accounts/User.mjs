export default {
  description: "A user",
  model: `{
    id: ID!       // never changes
    name: String
  }`,
};
