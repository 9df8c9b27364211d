# For a tag such as v0.3.0, makes a release with the built site as a zip and as an npm package.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - run: scripts/release
      - run: test -f "target/release-files/surprisal-${GITHUB_REF_NAME#v}.zip"
      - run: gh release create "$GITHUB_REF_NAME" --generate-notes target/release-files/*
        env:
          GH_TOKEN: ${{ github.token }}
