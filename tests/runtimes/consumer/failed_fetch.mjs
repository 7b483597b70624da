import process from "node:process";
import { wrapError } from "@barback/kit/errors";

const { missing: _, slow, ...urls } = JSON.parse(process.argv[2]);

const nameOfFailure = (url, options) =>
  fetch(url, options).then((it) => it.text()).catch((thrown) =>
    wrapError(thrown)[0].name
  );

const names = {
  slow: await nameOfFailure(slow, { signal: AbortSignal.timeout(50) }),
  refusedRedirect: await nameOfFailure(urls.loop, { redirect: "error" }),
};
for (const [key, url] of Object.entries(urls)) {
  names[key] = await nameOfFailure(url);
}
console.log(JSON.stringify(names));
