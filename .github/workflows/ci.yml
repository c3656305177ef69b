name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 75
    steps:
      - uses: actions/checkout@v4
        with:
          # The upgrade and compatibility tests take the previous release from the history.
          fetch-depth: 0
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          # The last one is the default. The images run the first.
          java-version: |
            25
            17
          cache: maven
      # The container test takes a Kubernetes API server from conda-forge.
      - uses: mamba-org/setup-micromamba@v2
      - run: IMAGE_JDK=$JAVA_HOME_25_X64 .ci/run
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: logs
          path: |
            system-tests/target/failsafe-reports
            system-tests/target/shared stack/logs
            system-tests/target/upgrade from*/logs
            system-tests/target/containers/*.log
