name: Toolchains
description: Rust and Node. `cargo xtask` installs everything else.

runs:
  using: composite
  steps:
    - run: |
        rustup toolchain install 1.95 --profile minimal --component clippy,rustfmt
        rustup default 1.95
      shell: bash
    - uses: actions/setup-node@v5
      with:
        node-version: 22
