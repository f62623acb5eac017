name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          package-manager-cache: false
      # The script also runs the built package on the newest LTS release of Node.
      - run: .ci/run
        env:
          # The runner comes with Chrome, while Ubuntu offers Chromium only as a snap.
          CHROMIUM: /usr/bin/google-chrome
