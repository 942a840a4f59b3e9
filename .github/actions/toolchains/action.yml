name: Toolchains
description: Rust and Node. `cargo xtask` installs everything else.

runs:
  using: composite
  steps:
    - run: |
        # A bare container has no rustup.
        if ! command -v rustup; then
          curl --proto =https --fail --silent --show-error https://sh.rustup.rs | sh -s -- -y --default-toolchain none
          echo "$HOME/.cargo/bin" >>"$GITHUB_PATH"
          PATH="$HOME/.cargo/bin:$PATH"
        fi
        rustup toolchain install 1.95 --profile minimal --component clippy,rustfmt
        rustup default 1.95
      shell: bash
    - uses: actions/setup-node@v5
      with:
        node-version: 22
