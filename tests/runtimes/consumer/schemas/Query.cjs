module.exports = { model: "{ user(like: User!): User }" };
