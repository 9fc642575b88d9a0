name: Test, package and release

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  system:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: npm
      - name: Check that the tag is this version, and that its promises are recorded
        if: github.ref_type == 'tag'
        shell: bash
        run: |
          test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
          test -f "fixtures/promises/$GITHUB_REF_NAME.txt"
      - run: npm ci
      - name: Download Electron
        run: node node_modules/electron/install.js
      - name: Allow Electron's sandbox, which Ubuntu blocks
        if: runner.os == 'Linux'
        run: |
          sudo chown root node_modules/electron/dist/chrome-sandbox
          sudo chmod 4755 node_modules/electron/dist/chrome-sandbox
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      # The runner sets CI, so this fails if the desktop tests cannot run.
      - run: npm test
      - run: npm run test:desktop
      - name: Build the installers
        if: success() || failure()
        run: npm run dist
        env:
          # Or a pull request's dmg is not signed. The signature uses no secret.
          CSC_FOR_PULL_REQUEST: 'true'
      - name: Start the AppImage without FUSE 2
        if: runner.os == 'Linux'
        run: |
          sudo apt-get remove -y libfuse2t64 || true
          export OCS_LAB_HOME="$RUNNER_TEMP/home"
          xvfb-run -a timeout 30 release/*.AppImage || test $? = 124
          # The lab makes a session when its window first asks for one.
          ls "$OCS_LAB_HOME"/sessions/*.ocslab
      - uses: actions/upload-artifact@v4
        if: success() || failure()
        with:
          name: installers-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.AppImage
            release/*.deb
            release/*.dmg
            release/*.exe

  release:
    if: github.ref_type == 'tag'
    needs: system
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: installers-*
          merge-multiple: true
      - run: sha256sum ocs-lab-* > SHA256SUMS
      - name: Publish the installers
        run: >
          gh release create "$GITHUB_REF_NAME" ocs-lab-* SHA256SUMS --verify-tag
          --title "OCS Lab $GITHUB_REF_NAME"
          --notes "[Which file to take, and how to start it]($GITHUB_SERVER_URL/$GH_REPO/blob/$GITHUB_REF_NAME/docs/shipping.md#the-desktop-app)"
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
