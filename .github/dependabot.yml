version: 2
updates:
  - package-ecosystem: maven
    directory: /
    schedule:
      interval: weekly
    groups:
      patches:
        update-types: [patch]
    ignore:
      # Quarkus is built against one minor version of each of these.
      - dependency-name: io.netty:*
        update-types: [version-update:semver-major, version-update:semver-minor]
      - dependency-name: com.fasterxml.jackson*
        update-types: [version-update:semver-major, version-update:semver-minor]
      # These have CVE-2026-22028.
      - dependency-name: org.webjars.npm:preact
        versions: ["[10.26.5,10.28.2)"]
  - package-ecosystem: npm
    directories: [/, /sdk/typescript, /examples/chat]
    schedule:
      interval: weekly
    groups:
      minor-and-patches:
        update-types: [minor, patch]
    ignore:
      # These only give types, and follow the versions in gateway/pom.xml.
      - dependency-name: preact
      - dependency-name: htm
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
