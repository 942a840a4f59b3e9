# Builds every package on its own system and attaches them to a draft release.
# A package is signed when its secrets are set; docs/deployment.md lists them.
name: Release

on:
  push:
    tags: [v*]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  linux:
    # The oldest Ubuntu with WebKitGTK 4.1, because packages need at least the builder's glibc.
    runs-on: ubuntu-22.04
    timeout-minutes: 60
    env:
      SELFDESK_MAINTAINER: ${{ vars.SELFDESK_MAINTAINER }}
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: ./.github/actions/toolchains
      - run: cargo xtask package linux
      - run: cargo xtask package appimage
      - name: Install and run
        run: |
          sudo apt-get install --yes ./target/dist/*.deb xvfb
          xvfb-run -a dbus-run-session tests/packages/paints.sh selfdesk --demo
          cd "$RUNNER_TEMP"
          "$GITHUB_WORKSPACE"/target/dist/*.AppImage --appimage-extract >/dev/null
          test -z "$(find squashfs-root -name 'libwayland-client*')"
          xvfb-run -a dbus-run-session "$GITHUB_WORKSPACE/tests/packages/paints.sh" squashfs-root/AppRun --demo
      - uses: actions/upload-artifact@v6
        with:
          name: linux
          path: target/dist/selfdesk*

  windows:
    runs-on: windows-2025
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: ./.github/actions/toolchains
      - uses: msys2/setup-msys2@v2
        id: msys2
        with:
          msystem: MINGW64
          install: mingw-w64-x86_64-gcc mingw-w64-x86_64-msitools
      - run: echo "$MSYS2\\mingw64\\bin" >>"$GITHUB_PATH"
        env:
          MSYS2: ${{ steps.msys2.outputs.msys2-location }}
      - name: Import the signing certificate
        shell: pwsh
        env:
          CERTIFICATE: ${{ secrets.WINDOWS_CERTIFICATE }}
          PASSWORD: ${{ secrets.WINDOWS_CERTIFICATE_PASSWORD }}
        run: |
          if (-not $env:CERTIFICATE) { '::warning::The MSI is not signed'; exit }
          $file = "$env:RUNNER_TEMP\certificate.pfx"
          [IO.File]::WriteAllBytes($file, [Convert]::FromBase64String($env:CERTIFICATE))
          $password = ConvertTo-SecureString $env:PASSWORD -AsPlainText -Force
          $imported = Import-PfxCertificate $file Cert:\CurrentUser\My -Password $password
          Remove-Item $file
          $signtool = (Resolve-Path "${env:ProgramFiles(x86)}\Windows Kits\10\bin\*\x64\signtool.exe")[-1]
          $signer = "$env:RUNNER_TEMP\sign.cmd"
          $timestamp = '/td sha256 /tr http://timestamp.digicert.com'
          "@`"$signtool`" sign /sha1 $($imported.Thumbprint) /fd sha256 $timestamp %1" | Set-Content $signer
          "SELFDESK_SIGN_WITH=$signer" | Add-Content $env:GITHUB_ENV
      - run: cargo xtask package windows
      - name: Install and run
        shell: pwsh
        run: |
          $msi = (Resolve-Path target\dist\*.msi).Path
          $install = Start-Process msiexec "/i `"$msi`" /qn" -Wait -PassThru
          if ($install.ExitCode) { throw "msiexec gave $($install.ExitCode)" }
          & "$env:ProgramFiles\Selfdesk\selfdesk-cli.exe" --demo status
      - uses: actions/upload-artifact@v6
        with:
          name: windows
          path: target/dist/selfdesk*

  macos:
    runs-on: macos-15
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: ./.github/actions/toolchains
      - name: Build, sign and notarise
        env:
          APPLE_CERTIFICATE: ${{ secrets.APPLE_CERTIFICATE }}
          APPLE_CERTIFICATE_PASSWORD: ${{ secrets.APPLE_CERTIFICATE_PASSWORD }}
          APPLE_ID: ${{ secrets.APPLE_ID }}
          APPLE_PASSWORD: ${{ secrets.APPLE_PASSWORD }}
          APPLE_SIGNING_IDENTITY: ${{ secrets.APPLE_SIGNING_IDENTITY }}
          APPLE_TEAM_ID: ${{ secrets.APPLE_TEAM_ID }}
        run: |
          # A secret that is not set arrives empty, and the bundler would try to use it.
          if [ -z "$APPLE_CERTIFICATE" ]; then
            echo '::warning::The dmg is neither signed nor notarised'
            unset "${!APPLE_@}"
          fi
          cargo xtask package macos
      - name: Mount and run
        run: |
          hdiutil attach target/dist/*.dmg -mountpoint "$RUNNER_TEMP/dmg"
          "$RUNNER_TEMP/dmg/Selfdesk.app/Contents/MacOS/selfdesk-cli" --demo status
      - uses: actions/upload-artifact@v6
        with:
          name: macos
          path: target/dist/selfdesk*

  draft:
    if: github.ref_type == 'tag'
    needs: [linux, windows, macos]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v7
        with:
          path: dist
          merge-multiple: true
      - run: |
          (cd src-tauri/packaging && zip -r ../../dist/selfdesk-policy-templates.zip policy)
          (cd dist && sha256sum selfdesk* >SHA256SUMS)
          gh release create "$GITHUB_REF_NAME" --draft --verify-tag --generate-notes dist/*
        env:
          GH_TOKEN: ${{ github.token }}
