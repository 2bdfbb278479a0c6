name: Desktop

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  checks:
    runs-on: ubuntu-latest
    container: node:20-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: .ci/run

  electron:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      # Without Electron or a display, the suite fails instead of falling back to the browser host.
      DRIFTLINE_REQUIRE_ELECTRON: '1'
      DRIFTLINE_REQUIRE_BROWSER: '1'
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - name: Download Electron
        run: node node_modules/electron/install.js

      - name: End-to-end tests in Electron (Linux)
        if: runner.os == 'Linux'
        run: |
          # AppArmor keeps an unpackaged Electron from setting up its sandbox.
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          xvfb-run -a -s '-screen 0 1920x1080x24' npm run test:e2e
      - name: End-to-end tests in Electron
        if: runner.os != 'Linux'
        run: npm run test:e2e
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: test-results-${{ matrix.os }}
          path: test-results

      - name: Build the installers
        id: installers
        # Also after a failed test, when there is most need to try the app by hand.
        if: ${{ !cancelled() }}
        run: npm run dist
        env:
          # Signing is otherwise skipped for a pull request, and macOS refuses an app whose fuses
          # were set after it was signed. The signature is ad hoc, so it takes no secret.
          CSC_FOR_PULL_REQUEST: 'true'
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() && steps.installers.outcome == 'success' }}
        with:
          name: installers-${{ matrix.os }}
          if-no-files-found: error
          path: |
            release/*.dmg
            release/*.exe
            release/*.AppImage
            release/*.deb
