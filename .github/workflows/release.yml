# Builds every package, installs each on its own system, and attaches them to a draft release.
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
    runs-on: ubuntu-24.04
    # The oldest Ubuntu with WebKitGTK 4.1, because packages need at least the builder's glibc.
    container: ubuntu:22.04
    timeout-minutes: 60
    env:
      SELFDESK_MAINTAINER: ${{ vars.SELFDESK_MAINTAINER }}
    steps:
      - run: apt-get update && apt-get install --yes --no-install-recommends build-essential ca-certificates curl git
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: ./.github/actions/toolchains
      - run: cargo xtask package linux
      - run: cargo xtask package appimage
        env:
          # The bundler's tools are AppImages, and a container cannot mount them.
          APPIMAGE_EXTRACT_AND_RUN: 1
      - uses: actions/upload-artifact@v6
        with:
          name: linux
          path: target/dist/selfdesk*

  install-deb:
    needs: linux
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v7
        with:
          name: linux
          path: dist
      - name: Install the deb, and open the demo
        run: |
          sudo apt-get update
          sudo apt-get install --yes ./dist/*.deb xvfb
          xvfb-run -a dbus-run-session tests/packages/paints.sh selfdesk --demo
      - name: Open the demo from the AppImage
        run: |
          chmod +x dist/*.AppImage
          dist/*.AppImage --appimage-extract >/dev/null
          test -z "$(find squashfs-root -name 'libwayland-client*')"
          xvfb-run -a dbus-run-session tests/packages/paints.sh squashfs-root/AppRun --demo

  install-rpm:
    needs: linux
    runs-on: ubuntu-24.04
    container: fedora:latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v7
        with:
          name: linux
          path: dist
      - name: Install the rpm, and open the demo
        run: |
          dnf install --assumeyes ./dist/*.rpm dbus-daemon xorg-x11-server-Xvfb
          xvfb-run -a dbus-run-session tests/packages/paints.sh selfdesk --demo

  windows:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: ./.github/actions/toolchains
      - name: Build and sign
        env:
          CERTIFICATE: ${{ secrets.WINDOWS_CERTIFICATE }}
          SELFDESK_CERTIFICATE_PASSWORD: ${{ secrets.WINDOWS_CERTIFICATE_PASSWORD }}
          SELFDESK_TIMESTAMP_URL: http://timestamp.digicert.com
        run: |
          if [ -n "$CERTIFICATE" ]; then
            export SELFDESK_CERTIFICATE="$RUNNER_TEMP/certificate.pfx"
            export SELFDESK_SIGN_WITH=src-tauri/packaging/windows/sign.sh
            base64 --decode --ignore-garbage <<<"$CERTIFICATE" >"$SELFDESK_CERTIFICATE"
          else
            echo '::warning::The MSI is not signed'
          fi
          cargo xtask package windows
      - uses: actions/upload-artifact@v6
        with:
          name: windows
          path: target/dist/selfdesk*

  install-msi:
    needs: windows
    runs-on: windows-2025
    timeout-minutes: 20
    steps:
      - run: git config --global core.autocrlf false
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v7
        with:
          name: windows
          path: dist
      - name: Install the MSI
        shell: pwsh
        run: |
          $msi = (Resolve-Path dist\*.msi).Path
          $install = Start-Process msiexec "/i `"$msi`" /qn" -Wait -PassThru
          if ($install.ExitCode) { throw "msiexec gave $($install.ExitCode)" }
      - name: Open the demo
        run: |
          '/c/Program Files/Selfdesk/selfdesk-cli.exe' --demo status
          tests/packages/paints.sh '/c/Program Files/Selfdesk/selfdesk.exe' --demo

  macos:
    runs-on: macos-15
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: ./.github/actions/toolchains
      - name: Import the installer's certificate
        env:
          CERTIFICATE: ${{ secrets.APPLE_INSTALLER_CERTIFICATE }}
          PASSWORD: ${{ secrets.APPLE_INSTALLER_CERTIFICATE_PASSWORD }}
        run: |
          if [ -z "$CERTIFICATE" ]; then
            echo '::warning::The pkg is not signed'
            exit
          fi
          keychain="$RUNNER_TEMP/installer.keychain-db"
          keychain_password=$(uuidgen)
          base64 --decode <<<"$CERTIFICATE" >"$RUNNER_TEMP/installer.p12"
          security create-keychain -p "$keychain_password" "$keychain"
          security set-keychain-settings -t 7200 "$keychain"
          security unlock-keychain -p "$keychain_password" "$keychain"
          security import "$RUNNER_TEMP/installer.p12" -k "$keychain" -P "$PASSWORD" -T /usr/bin/productbuild
          security set-key-partition-list -S apple-tool:,apple: -k "$keychain_password" "$keychain" >/dev/null
          security list-keychains -d user -s "$keychain" login.keychain-db
      - name: Build, sign and notarise
        env:
          APPLE_CERTIFICATE: ${{ secrets.APPLE_CERTIFICATE }}
          APPLE_CERTIFICATE_PASSWORD: ${{ secrets.APPLE_CERTIFICATE_PASSWORD }}
          APPLE_ID: ${{ secrets.APPLE_ID }}
          APPLE_INSTALLER_IDENTITY: ${{ secrets.APPLE_INSTALLER_IDENTITY }}
          APPLE_PASSWORD: ${{ secrets.APPLE_PASSWORD }}
          APPLE_SIGNING_IDENTITY: ${{ secrets.APPLE_SIGNING_IDENTITY }}
          APPLE_TEAM_ID: ${{ secrets.APPLE_TEAM_ID }}
        run: |
          [ -n "$APPLE_CERTIFICATE" ] || echo '::warning::The app is signed ad hoc, and not notarised'
          cargo xtask package macos
      - name: Install the pkg, and open the demo
        run: |
          sudo installer -pkg target/dist/*.pkg -target /
          selfdesk-cli --demo status
          tests/packages/paints.sh /Applications/Selfdesk.app/Contents/MacOS/selfdesk --demo
      - name: Mount the dmg, and open the demo
        run: |
          hdiutil attach target/dist/*.dmg -mountpoint "$RUNNER_TEMP/dmg"
          codesign --verify --deep --strict "$RUNNER_TEMP/dmg/Selfdesk.app"
          tests/packages/paints.sh "$RUNNER_TEMP/dmg/Selfdesk.app/Contents/MacOS/selfdesk" --demo
      - uses: actions/upload-artifact@v6
        with:
          name: macos
          path: target/dist/selfdesk*

  draft:
    if: github.ref_type == 'tag'
    needs: [install-deb, install-rpm, install-msi, macos]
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
