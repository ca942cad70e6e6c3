name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    # This image has Chrome, Firefox and their drivers on PATH, where the browser tests look for them.
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - name: Install WebKit and Selenium for Python, which the tests can install only as root
        run: sudo apt-get update && sudo apt-get install -y webkit2gtk-driver xvfb python3-selenium
      - name: Install, lint, check types and test
        run: .ci/run
