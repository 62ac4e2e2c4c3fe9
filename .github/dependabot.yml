# Minor and patch updates come as one pull request for each entry below. A major npm update comes by itself.
version: 2
updates:
  # Many of these packages are bundled into dist/, which is committed, and Dependabot cannot rebuild it.
  # Check out its branch, run `npm run dist` and commit the result. CI fails while dist/ is stale.
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: weekly
    groups:
      packages:
        patterns: ['*']
        update-types: [minor, patch]
        # txtest uses the internals of these two, so they are pinned, and each update gets its own pull request.
        exclude-patterns: [koffi, '@xterm/headless']
    ignore:
      # ncc and typescript-eslint need the compiler API of 6.0.
      - dependency-name: typescript
        update-types: [version-update:semver-major, version-update:semver-minor]
      # The types are those of the oldest Node that txtest supports.
      - dependency-name: '@types/node'
        update-types: [version-update:semver-major]
      # The pin makes @actions/artifact and @actions/cache share one copy, of a version that Azurite accepts.
      # Update it by hand, together with azurite in test/tools.
      - dependency-name: '@azure/storage-blob'
        update-types: [version-update:semver-major, version-update:semver-minor]

  # Nothing here goes into dist/.
  - package-ecosystem: npm
    directory: /test/tools
    schedule:
      interval: monthly
    groups:
      test-tools:
        patterns: ['*']
        update-types: [minor, patch]
    ignore:
      # The tests need Node 20 and Node 24 themselves. The patterns cover both the aliases and the packages.
      - dependency-name: node20-*
        update-types: [version-update:semver-major]
      - dependency-name: node24-*
        update-types: [version-update:semver-major]
      - dependency-name: node-*
        update-types: [version-update:semver-major]

  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
    groups:
      actions:
        patterns: ['*']
