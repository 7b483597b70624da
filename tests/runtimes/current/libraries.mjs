// What the strict log shows of libraries that keep their explanation in a field of
// their own, or quote their input. Each client calls a server on loopback.

import { Buffer } from "node:buffer";
import { once } from "node:events";
import net from "node:net";
import process from "node:process";
import { after } from "node:test";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { Client as Elasticsearch } from "@elastic/elasticsearch";
import grpc from "@grpc/grpc-js";
import { parse as parseCsv } from "csv-parse/sync";
import { execa } from "execa";
import { load } from "js-yaml";
import kafkajs from "kafkajs";
import nodemailer from "nodemailer";
import { BasicAuthSecurity, createClientAsync } from "soap";
import { parse as parseYaml } from "yaml";
import { closedPort, replyingWith } from "./replies.mjs";
import { testEntries } from "./strict_log.mjs";

const KEY = "PRIVATE7k2Qx9";
const host = "127.0.0.1";
const closed = `${host}:${await closedPort()}`;

async function callGrpc() {
  const [write, read] = [(it) => Buffer.from(JSON.stringify(it)), JSON.parse];
  const service = {
    get: {
      path: "/shop.Users/Get",
      requestSerialize: write,
      requestDeserialize: read,
      responseSerialize: write,
      responseDeserialize: read,
    },
  };
  const server = new grpc.Server();
  const metadata = new grpc.Metadata();
  metadata.set("x-note", "PRIVATE note here");
  const details = "caller lacks permission users.read for PRIVATE note here";
  server.addService(service, {
    get: (_, reply) => reply({ code: 7, details, metadata }),
  });
  const port = await promisify(server.bindAsync.bind(server))(
    `${host}:0`,
    grpc.ServerCredentials.createInsecure(),
  );
  const Client = grpc.makeGenericClientConstructor(service);
  const client = new Client(
    `${host}:${port}`,
    grpc.credentials.createInsecure(),
    {
      "grpc.enable_http_proxy": 0,
    },
  );
  await promisify(client.get.bind(client))({}).finally(() =>
    server.forceShutdown()
  );
}

async function sendMail() {
  const replies = {
    EHLO: "250-localhost\r\n250 AUTH PLAIN",
    AUTH: "235 Accepted",
    RCPT: "550 5.1.1 Mailbox does not exist",
  };
  const server = net.createServer((socket) => {
    socket.on("error", () => {}).write("220 localhost\r\n");
    socket.on(
      "data",
      (line) =>
        socket.write(`${replies[`${line}`.slice(0, 4)] ?? "250 OK"}\r\n`),
    );
  }).listen(0, host);
  await once(server, "listening");
  after(() => server.close());
  const { port } = server.address();
  await nodemailer.createTransport({
    host,
    port,
    auth: { user: "app", pass: KEY },
  })
    .sendMail({
      from: "app@example.com",
      to: "PRIVATE@example.com",
      text: KEY,
    });
}

async function callSoap() {
  const endpoint = await replyingWith(
    500,
    `<s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body><s:Fault>
      <faultcode>s:Client</faultcode><faultstring>Bad login</faultstring>
    </s:Fault></s:Body></s:Envelope>`,
  );
  const wsdl = fileURLToPath(new URL("login.wsdl", import.meta.url));
  const client = await createClientAsync(wsdl, { endpoint });
  client.setSecurity(new BasicAuthSecurity("app", KEY));
  await promisify(client.Shop.Port.login)({ pin: KEY }, { proxy: false });
}

async function search() {
  const error = { type: "index_not_found_exception", reason: "no such index" };
  const node = await replyingWith(404, { error }, {
    "x-elastic-product": "Elasticsearch",
  });
  await new Elasticsearch({ node, auth: { apiKey: KEY } }).search({
    index: "users",
    routing: KEY,
    query: { match: { name: "PRIVATE name here" } },
  });
}

const SCRIPT =
  `console.log("PRIV\\tout"); console.error("The disk is full"); process.exitCode = 2`;
const runScript = (options) => () =>
  execa(process.execPath, ["-e", SCRIPT, "log", "in", "PRIV"], {
    env: { KEY },
    ...options,
  });
const OF_SCRIPT = [`exit code 2: ${process.execPath} `, "The disk is full"];
const CONFIG = 'db:\n  password: "PRIV"\n api_key: PRIV\npin: PRIV';

testEntries({
  "@grpc/grpc-js": [
    callGrpc,
    "7 PERMISSION_DENIED: caller lacks permission users.read",
  ],
  nodemailer: [sendMail, "rejected: 550 5.1.1 Mailbox does not exist"],
  kafkajs: [
    () =>
      new kafkajs.Kafka({
        brokers: [closed],
        sasl: { mechanism: "plain", username: "app", password: KEY },
        retry: { retries: 0 },
        logLevel: kafkajs.logLevel.NOTHING,
      }).admin().connect(),
    `ECONNREFUSED ${closed}`,
  ],
  soap: [callSoap, "s:Client: Bad login"],
  Elasticsearch: [search, "POST", "/users/_search", "no such index"],
  execa: [runScript(), ...OF_SCRIPT],
  "execa with all": [runScript({ all: true }), ...OF_SCRIPT],
  "execa with lines": [runScript({ lines: true }), ...OF_SCRIPT],
  "execa with bytes": [runScript({ encoding: "buffer" }), ...OF_SCRIPT],
  "execa with no program": [
    () => execa("no-such-tool", ["PRIV"]),
    "spawn no-such-tool ENOENT",
  ],
  yaml: [
    () => parseYaml(CONFIG),
    "must start at the same column at line 3, column 1",
  ],
  "yaml with an alias": [() => parseYaml("pin: *PRIV"), "Unresolved alias"],
  "js-yaml": [() => load(CONFIG), "bad indentation of a mapping entry (3:2)"],
  "js-yaml with a tag": [() => load("pin: !PRIV"), "unknown", "tag", "(1:"],
  "csv-parse": [
    () => parseCsv('a,b\nc,PRIV"d\n'),
    "a quote is found on field 1 at line 2",
  ],
});
