# Builds each archive on its own system, so that all are Native AOT, and attaches them to the release of a tag.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    strategy:
      matrix:
        include:
          - {runner: ubuntu-22.04, name: x64, targets: linux-x64 linux-musl-x64 nuget}
          - {runner: ubuntu-22.04-arm, name: arm64, targets: linux-arm64}
          - {runner: macos-14, name: macos, targets: osx-arm64}
          - {runner: windows-2022, name: windows, targets: win-x64}
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: packaging/build ${{ matrix.targets }}
        shell: bash
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.name }}
          path: |
            artifacts/release/*
            !artifacts/release/SHA256SUMS

  attach:
    needs: build
    runs-on: ubuntu-22.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: sha256sum -- * > SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --generate-notes -- *
        env:
          GH_TOKEN: ${{ github.token }}
