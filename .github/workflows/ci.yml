name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-latest
    # Ubuntu has Chromium only as a snap, which the browser tests cannot drive.
    container:
      image: debian:12
      options: --init --shm-size 1g
    timeout-minutes: 45
    env:
      LANG: C.UTF-8
    steps:
      - name: Install a JDK and Maven
        run: |
          apt-get update -q
          apt-get install -q -y --no-install-recommends ca-certificates git maven openjdk-17-jdk-headless procps
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - name: Run every check
        run: .ci/run
