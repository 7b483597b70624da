import { assertEquals } from "@std/assert";
import { exists } from "@std/fs";
import { dirname, join } from "@std/path";
import { ROOT } from "../support/files.ts";
import { listPages, readPage } from "../support/pages.mjs";

const proseOf = (page) => readPage(page).replace(/^```[^]*?^```$/gm, "");

/** The anchors of a page's headings, as GitHub makes them. */
function anchorsOf(page) {
  const anchors = new Set();
  for (const [, heading] of proseOf(page).matchAll(/^#+ (.*)/gm)) {
    const slug = heading.replace(/\]\(.*?\)/g, "").toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "").replaceAll(" ", "-");
    let anchor = slug;
    for (let n = 1; anchors.has(anchor); n++) anchor = `${slug}-${n}`;
    anchors.add(anchor);
  }
  return anchors;
}

/** The links of a page that stay in the repository. */
function linksOf(page) {
  const prose = proseOf(page).replace(/`[^`]*`/g, "");
  return [...prose.matchAll(/\]\(([^)\s]+)\)|^\[.+\]: (\S+)/gm)]
    .map(([, inline, reference]) => inline ?? reference)
    .filter((link) => !/^https?:/.test(link))
    .map((link) => {
      const [file, anchor] = link.split("#");
      return { link, anchor, target: file ? join(dirname(page), file) : page };
    });
}

Deno.test("every link of the manual leads to a file, and to a heading in it", async () => {
  const broken = [];
  const ofRepository = ["CONTRIBUTING.md", "tests/bench/README.md"];
  for (const page of [...listPages(), ...ofRepository]) {
    for (const { link, target, anchor } of linksOf(page)) {
      const resolves = await exists(join(ROOT, target)) &&
        (!anchor || anchorsOf(target).has(anchor));
      if (!resolves) broken.push(`${page}: ${link}`);
    }
  }
  assertEquals(broken, []);
});

Deno.test("the manual links only to files that the package ships", () => {
  const outside = listPages().flatMap(linksOf)
    .filter(({ target }) => !/^(docs\/|README\.md$|LICENSE$)/.test(target));
  assertEquals(outside, []);
});

Deno.test("the index lists every page", () => {
  const index = "docs/README.md";
  const listed = ["README.md", index, ...linksOf(index).map((it) => it.target)];
  assertEquals(listPages().filter((it) => !listed.includes(it)), []);
});
