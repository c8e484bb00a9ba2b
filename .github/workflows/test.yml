# This workflow has not been run, and the tests have so far run only on Linux, with the editor suite in code-server.
# Expect to mend something on its first run, most likely on Windows.
name: Test

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      # @vscode/test-electron 2.5.2, the last for Node 20, looks for a macOS program that VS Code renamed in 1.110:
      # https://github.com/microsoft/vscode-test/issues/349
      POLYMIN_VSCODE: 1.101.0
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
          cache: npm
      - run: npm ci
      - run: npm test
      - name: Editor suite, on the checkout and on the package
        if: ${{ !cancelled() }}
        run: ${{ runner.os == 'Linux' && 'xvfb-run -a' || '' }} node client/test/run.mjs checkout vsix
