// What the deb and the rpm hold and ask for, read with each format's own tools.
import assert from "node:assert/strict";
import { readdirSync, readFileSync, readlinkSync, rmSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { before, test } from "node:test";

import { current, dist, releaseOnly, repository, run, scratch } from "./support.js";

const unpacked = join(scratch, "unpacked");
const shared = (path) => join(unpacked, "usr/share", path);
const desktopEntry = "applications/app.selfdesk.Selfdesk.desktop";
const autostart = "/etc/xdg/autostart/app.selfdesk.Selfdesk.desktop";
const metainfo = "metainfo/app.selfdesk.Selfdesk.metainfo.xml";
const licences = ["LICENSE-APACHE.txt", "LICENSE-MIT.txt", "THIRD-PARTY-NOTICES.txt"];
const inBoth = [
  desktopEntry,
  metainfo,
  "bash-completion/completions/selfdesk-cli",
  "doc/selfdesk/examples/policy.toml",
  "fish/vendor_completions.d/selfdesk-cli.fish",
  "icons/hicolor/48x48/apps/selfdesk.png",
  "icons/hicolor/scalable/apps/selfdesk.svg",
  "man/man1/selfdesk.1.gz",
  "man/man1/selfdesk-cli.1.gz",
  "man/man1/selfdesk-cli-status.1.gz",
];
const rpm = (...query) => run(["rpm", "--dbpath", join(unpacked, "rpmdb"), "-qp", ...query, current(".rpm")]);

before(() => {
  rmSync(unpacked, { recursive: true, force: true });
  run(["dpkg-deb", "--extract", current(".deb"), unpacked]);
});

test("the sums cover every package, and are right", () => {
  const checked = run(["sha256sum", "--check", "--strict", "SHA256SUMS"], { cwd: dist });
  for (const ending of [".deb", ".rpm", ".msi"]) assert.ok(checked.includes(basename(current(ending))), ending);
});

test("the deb is at most 9 MiB", releaseOnly, () => {
  const { size } = statSync(current(".deb"));
  assert.ok(size <= 9 * 1024 * 1024, `${size} bytes`);
});

test("the deb holds the desktop files, the manual, completions and licences", () => {
  const paths = [...inBoth, "zsh/vendor-completions/_selfdesk-cli", ...licences.map((name) => `doc/selfdesk/${name}`)];
  for (const path of paths) assert.ok(statSync(shared(path)).size > 100, path);
});

test("lintian finds no error", (t) => {
  t.diagnostic(run(["lintian", "--allow-root", "--fail-on", "error", current(".deb")]));
});

test("the desktop entries are valid", () => {
  assert.equal(run(["desktop-file-validate", shared(desktopEntry), join(unpacked, autostart)]), "");
});

test("the AppStream data is valid", () => {
  run(["appstreamcli", "validate", "--no-net", shared(metainfo)]);
});

test("the notices name what is built in, and nothing that only builds it", () => {
  const notices = readFileSync(shared("doc/selfdesk/THIRD-PARTY-NOTICES.txt"), "utf8");
  for (const name of ["crate tauri", "crate ring", "crate clap_complete", "npm package svelte"]) {
    assert.ok(notices.includes(`\n${name} v`), name);
  }
  for (const name of ["crate tauri-build", "crate proptest", "crate webview2-com", "npm package eslint"]) {
    assert.ok(!notices.includes(`\n${name} v`), name);
  }
  assert.ok(notices.includes("Permission is hereby granted") && !notices.includes("@HOLDERS@"));
});

test("the rpm holds the same, owned by root", () => {
  const files = rpm("--queryformat", "[%{FILEMODES:perms} %{FILEUSERNAME} %{FILENAMES}\n]").split("\n");
  const paths = [...inBoth, "zsh/site-functions/_selfdesk-cli", ...licences.map((name) => `licenses/selfdesk/${name}`)];
  for (const path of paths) assert.ok(files.includes(`-rw-r--r-- root /usr/share/${path}`), path);
  for (const name of ["selfdesk", "selfdesk-cli"]) assert.ok(files.includes(`-rwxr-xr-x root /usr/bin/${name}`), name);
  assert.ok(files.includes(`-rw-r--r-- root ${autostart}`));
});

test("the rpm requires every library that the programs link", () => {
  const required = rpm("--requires").split("\n");
  const programs = readdirSync(join(unpacked, "usr/bin")).map((name) => join(unpacked, "usr/bin", name));
  const linked = run(["objdump", "--private-headers", ...programs]).match(/(?<=NEEDED +)\S+/g);
  assert.ok(linked.includes("libwebkit2gtk-4.1.so.0"));
  for (const library of linked) assert.ok(required.includes(`${library}()(64bit)`), library);
  for (const name of ["ca-certificates", "xdg-utils"]) assert.ok(required.includes(name), name);
});

test("the policy templates are well-formed XML", () => {
  const templates = ["Selfdesk.admx", "en-US/Selfdesk.adml", "Selfdesk.mobileconfig"];
  run(["xmllint", "--noout", "--nonet", ...templates], { cwd: join(repository, "src-tauri/packaging/policy") });
});

test("the pkg's property lists are well-formed, and its script puts the command line on the path", () => {
  const sources = join(repository, "src-tauri/packaging/macos");
  run(["xmllint", "--noout", "--nonet", "app.selfdesk.Selfdesk.plist", "components.plist"], { cwd: sources });
  const volume = join(unpacked, "volume");
  // The second run is an upgrade.
  for (const pkg of ["first.pkg", "second.pkg"]) run([join(sources, "scripts/postinstall"), pkg, "/", volume]);
  const linked = readlinkSync(join(volume, "usr/local/bin/selfdesk-cli"));
  assert.equal(linked, "/Applications/Selfdesk.app/Contents/MacOS/selfdesk-cli");
});
