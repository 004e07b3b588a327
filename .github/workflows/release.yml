name: Release

# A tag such as v1.2.3 makes a draft release. A run by hand only builds and tries the packages.
on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, archive: linux-x64.tar.gz, launcher: podbind }
          - { os: macos-latest, archive: macos-arm64.tar.gz, launcher: podbind }
          - { os: windows-latest, archive: windows-x64.zip, launcher: podbind.cmd }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    env:
      ARCHIVE: ${{ matrix.archive }}
      LAUNCHER: ${{ matrix.launcher }}
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v4
      # Temurin brings its own libraries for fonts and pictures, so its runtime works on other machines.
      - id: runtime
        uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 25 }
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17, cache: maven }
      - name: Install the fonts that the manual's PDF needs
        if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y fonts-noto-cjk
      - run: mvn -B -Pruntime -Druntime.jdk="$RUNTIME_JDK" -DskipTests package
        env:
          RUNTIME_JDK: ${{ steps.runtime.outputs.path }}
      - name: Publish the sample with the download's own Java
        run: |
          mkdir -p target/try && cd target/try
          case $ARCHIVE in
            *.zip) unzip -q ../../cli/target/podbind-*-"$ARCHIVE" ;;
            *) tar -xzf ../../cli/target/podbind-*-"$ARCHIVE" ;;
          esac
          for format in pdf epub man latex markdown html; do
            JAVA_HOME=/nowhere podbind-*/bin/"$LAUNCHER" build ../../samples/book -t $format -o $format --fail-on error
          done
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.archive }}
          path: cli/target/podbind-*-${{ matrix.archive }}
          if-no-files-found: error
      - if: runner.os == 'Linux'
        uses: actions/upload-artifact@v4
        with:
          name: without-java
          path: |
            cli/target/podbind-*.tar.gz
            cli/target/podbind-*.zip
            cli/target/podbind_*.deb
            !cli/target/podbind-*-${{ matrix.archive }}
          if-no-files-found: error

  draft:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with: { merge-multiple: true }
      - run: |
          sha256sum podbind* >SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --generate-notes podbind* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
