name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  npm-only:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - run: bash .ci/run

  jsr:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 20
      - uses: denoland/setup-deno@v2
        with:
          deno-version: v2.9.6
      - run: deno task test
      - run: deno task build:npm
      - run: npm install --prefix tests/runtimes
      - run: node tests/runtimes/run.mjs npm
      # Packed, since an artifact loses the bin's permission to run.
      - run: npm pack ./npm
      - uses: actions/upload-artifact@v7
        with:
          name: npm
          path: "*.tgz"
          if-no-files-found: error
          overwrite: true

  publish:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: [npm-only, jsr]
    runs-on: ubuntu-latest
    permissions:
      contents: read
      id-token: write
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          # Trusted publishing needs npm 11.5.1, which comes with this.
          node-version: 24
          registry-url: https://registry.npmjs.org
          package-manager-cache: false
      - uses: denoland/setup-deno@v2
        with:
          deno-version: v2.9.6
      - name: Check the tag and the repository, before anything is published
        run: node scripts/npm/check_release.mjs
      # It skips a version that JSR has already.
      - run: deno publish --no-lock
      - uses: actions/download-artifact@v8
        with:
          name: npm
      - name: Publish to npm, unless it has this version already
        run: |
          if [ -z "$(npm view "@barback/kit@${GITHUB_REF_NAME#v}" version 2>/dev/null)" ]; then
            npm publish ./*.tgz --access public --provenance
          fi
