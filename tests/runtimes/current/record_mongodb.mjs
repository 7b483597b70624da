// Records what MongoDB's driver and Mongoose throw, into
// tests/errors/fixtures/mongodb_errors.json. It needs a replica set of MongoDB 8
// or later, whose database `shop` it replaces:
//
//   npm install mongoose   (beside a copy of this file)
//   MONGODB=mongodb://127.0.0.1/shop?directConnection=true node record_mongodb.mjs FILE

import fs from "node:fs";
import process from "node:process";
import mongoose from "mongoose";

const NOWHERE = "mongodb://127.0.0.1:1/?serverSelectionTimeoutMS=100";

/** What says which error it is. A `Map` is written as its entries. */
function dataOf(error) {
  const { name, message, code, keyPattern, keyValue, writeErrors } = error;
  return {
    name,
    message,
    code,
    keyPattern,
    keyValue,
    writeErrors: writeErrors instanceof Map ? [...writeErrors] : undefined,
    cause: error.cause instanceof Error ? dataOf(error.cause) : undefined,
  };
}

const failureOf = (call) =>
  call.then(() => Promise.reject(new Error("The call did not fail.")), dataOf);

const { connection } = await mongoose.connect(process.env.MONGODB);
const client = connection.getClient();
await connection.dropDatabase();
const users = await connection.db.createCollection("users", {
  validator: { $jsonSchema: { properties: { age: { bsonType: "int" } } } },
});
const unique = { unique: true, sparse: true };
await users.createIndex({ email: 1 }, unique);
await users.createIndex({ org_id: 1, "home.city": -1 }, unique);
await users.createIndex({ phone: 1 }, { ...unique, name: "contact_1" });

const taken = {
  _id: 1,
  email: "PRIVATE",
  phone: "PRIVATE",
  org_id: 'PRIVATE", PRIVATE: "',
  home: { city: "PRIVATE" },
};
const { email, phone, org_id, home } = taken;
await users.insertMany([taken, { _id: 2 }]);

const User = mongoose.model(
  "User",
  new mongoose.Schema({ email: { type: String, unique: [true, "Taken."] } }, {
    autoIndex: false,
  }),
);
// Mongoose reads the message when it lists the indexes.
User.schema.indexes();
const insertByClient = (document, options) =>
  client.bulkWrite(
    [{ namespace: "shop.users", name: "insertOne", document }],
    options,
  );

async function conflict() {
  const session = client.startSession();
  session.startTransaction();
  await users.findOne({}, { session });
  await users.updateOne({ _id: 2 }, { $set: { age: 1 } });
  await users.updateOne({ _id: 2 }, { $set: { age: 2 } }, { session });
}

const recorded = {
  insertOne: await failureOf(users.insertOne({ email })),
  updateOne: await failureOf(users.updateOne({ _id: 2 }, { $set: { email } })),
  insertMany: await failureOf(users.insertMany([{ email }])),
  insertManyById: await failureOf(users.insertMany([{ _id: 1 }])),
  insertManyByTwo: await failureOf(users.insertMany([{ org_id, home }])),
  insertManyByNamedIndex: await failureOf(users.insertMany([{ phone }])),
  clientBulk: await failureOf(insertByClient({ email })),
  clientBulkUnordered: await failureOf(
    insertByClient({ email }, { ordered: false }),
  ),
  mongooseOwnMessage: await failureOf(User.create({ email })),
  check: await failureOf(users.insertOne({ age: "PRIVATE" })),
  syntax: await failureOf(users.findOne({ $PRIVATE: 1 })),
  conflict: await failureOf(conflict()),
  refused: await failureOf(mongoose.mongo.MongoClient.connect(NOWHERE)),
  mongooseRefused: await failureOf(
    mongoose.createConnection(NOWHERE).asPromise(),
  ),
};
fs.writeFileSync(process.argv[2], `${JSON.stringify(recorded, null, 2)}\n`);
process.exit();
