import process from "node:process";
import { wrapError } from "@barback/kit/errors";
import { catchErrors } from "@barback/kit/middleware";

const [name, json] = process.argv.slice(2);
const urls = JSON.parse(json);
const { default: client } = await import(name);

const get = {
  axios: (url, timeout) => client.get(url, { timeout, proxy: false }),
  got: (url, request) =>
    client(url, { timeout: { request }, retry: { limit: 0 } }),
  ky: (url, timeout) => client(url, { timeout, retry: 0 }).text(),
  superagent: (url, timeout) => client.get(url).timeout(timeout).buffer(),
}[name];

const [names, thrown] = [{}, {}];
for (const [key, url] of Object.entries(urls)) {
  thrown[key] = await get(url, key === "slow" ? 50 : 60_000).catch((it) => it);
  names[key] = wrapError(thrown[key])[0].name;
}

const replies = [];
for (const error of [thrown.missing, wrapError(thrown.missing)[0]]) {
  let logged = 0;
  console.error = () => logged++;
  const handler = catchErrors(() => Promise.reject(error));
  const response = await handler(new Request("http://localhost/"));
  const body = await response.text();
  replies.push({ logged, body, headers: [...response.headers] });
}
console.log(JSON.stringify({ names, replies }));
