// The MSI's life under Wine. The steps build on each other.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";

import {
  current,
  earlier,
  earlierVersion,
  releaseOnly,
  run,
  scratch,
  signIn,
  startDemoDomain,
  startDisplay,
  version,
} from "./support.js";
import { boot, driveC, options, registry, shutDown, wine } from "./wine.js";

const POLICY = String.raw`HKLM\Software\Policies\Selfdesk`;
const LINKS = String.raw`HKLM\Software\Classes\selfdesk`;
const RUN = String.raw`HKLM\Software\Microsoft\Windows\CurrentVersion\Run`;
const folder = join(driveC, "Program Files/Selfdesk");
const cli = join(folder, "selfdesk-cli.exe");
let display, domain;

const msiexec = (action, msi, ...properties) => wine("msiexec", action, `Z:${msi}`, "/qn", ...properties);
const setPolicy = (key, name, type, value) => wine("reg", "add", key, "/v", name, "/t", type, "/d", value, "/f");
// Wine may put a machine's shortcut in the user's Start menu.
const shortcut = () => run(["find", driveC, "-path", "*/Start Menu/Programs/Selfdesk.lnk"]).trim();
const signedInUser = () => JSON.parse(wine(cli, "me")).userName;

function installedVersions() {
  const programs = wine("reg", "query", String.raw`HKLM\Software\Microsoft\Windows\CurrentVersion\Uninstall`, "/s");
  return programs.match(/(?<=DisplayVersion +REG_SZ +)\S+/g) ?? [];
}

before(async () => {
  display = await startDisplay();
  domain = await startDemoDomain();
  boot(display.name);
});

after(() => {
  shutDown();
  display?.stop();
  domain?.stop();
});

test("a silent install brings the programs, the Start-menu entry, the link handler and the settings", () => {
  msiexec("/i", earlier(".msi"), `DOMAIN=${domain.url}`, `CLIENT_ID=${domain.clientId}`);
  assert.deepEqual(installedVersions(), [earlierVersion]);
  assert.deepEqual(readdirSync(folder).sort(), [
    "LICENSE-APACHE.txt",
    "LICENSE-MIT.txt",
    "THIRD-PARTY-NOTICES.txt",
    "WebView2Loader.dll",
    "selfdesk-cli.exe",
    "selfdesk.exe",
  ]);
  assert.ok(readFileSync(shortcut(), "latin1").includes(String.raw`C:\Program Files\Selfdesk\selfdesk.exe`));
  assert.equal(registry(LINKS)["URL Protocol"], "");
  const command = registry(String.raw`${LINKS}\shell\open\command`)["(Default)"];
  assert.equal(command, String.raw`"C:\Program Files\Selfdesk\selfdesk.exe" -- "%1"`);
  assert.equal(
    registry(RUN).Selfdesk,
    String.raw`"C:\Program Files\Selfdesk\selfdesk.exe" --background --at-login=policy`,
  );
  assert.deepEqual(registry(POLICY), { domain: domain.url, client_id: domain.clientId });
});

test("the window opens no console, and the command line has one", releaseOnly, () => {
  const headers = (program) => run(["x86_64-w64-mingw32-objdump", "--private-headers", join(folder, program)]);
  assert.match(headers("selfdesk.exe"), /Subsystem.*Windows GUI/);
  assert.match(headers("selfdesk-cli.exe"), /Subsystem.*Windows CUI/);
});

test("the tables that Wine does not act on are in place", () => {
  const table = (name) => run(["msiinfo", "export", current(".msi"), name]);
  assert.match(table("MsiShortcutProperty"), /\tStartMenu\tSystem.AppUserModel.ID\tapp.selfdesk.Selfdesk\s/);
  assert.match(table("Property"), /^ALLUSERS\t1\s/m);
  const secure = /^SecureCustomProperties\t(\S+)/m.exec(table("Property"))[1].split(";");
  const found = (table("Upgrade") + table("AppSearch")).match(/(FOUND|WROTE)_\w+/g);
  assert.deepEqual(secure.sort(), ["CLIENT_ID", "DOMAIN", ...found.sort()]);
  assert.match(table("InstallExecuteSequence"), /^InstallInitialize\t\t1500\s/m);
  assert.match(table("InstallExecuteSequence"), /^RemoveExistingProducts\t\t1501\s/m);
});

test("a signed MSI and the programs in it carry the signature", () => {
  const verify = (file) => run(["osslsigncode", "verify", "-CAfile", join(scratch, "throwaway/certificate.pem"), file]);
  for (const file of [earlier(".msi"), cli, join(folder, "selfdesk.exe")]) {
    assert.match(verify(file), /Signature verification: ok/);
  }
  assert.throws(() => verify(join(folder, "WebView2Loader.dll")));
});

test("the command line signs in to the domain in the registry, and a second process has the session", async () => {
  await signIn(["wine", cli], domain, options);
  assert.equal(signedInUser(), domain.user.userName);
  // This is where Wine keeps Credential Manager's entries.
  assert.match(wine("reg", "query", String.raw`HKCU\Software\Wine\Credential Manager`), /selfdesk/);
});

test("an upgrade without properties replaces the program, and keeps the settings and the session", () => {
  msiexec("/i", current(".msi"));
  assert.deepEqual(installedVersions(), [version]);
  assert.deepEqual(registry(POLICY), { domain: domain.url, client_id: domain.clientId });
  assert.equal(signedInUser(), domain.user.userName);
});

test("a downgrade is refused", () => {
  assert.throws(() => msiexec("/i", earlier(".msi")));
  assert.deepEqual(installedVersions(), [version]);
});

test("removal leaves nothing that the installer wrote", () => {
  msiexec("/x", current(".msi"));
  assert.deepEqual(installedVersions(), []);
  assert.ok(!existsSync(folder) && !shortcut());
  assert.equal(registry(RUN)?.Selfdesk, undefined);
  for (const key of [POLICY, LINKS, String.raw`HKLM\Software\Selfdesk`]) assert.equal(registry(key), undefined, key);
});

test("an upgrade changes the one setting that it is given", () => {
  msiexec("/i", earlier(".msi"), `DOMAIN=${domain.url}`, "CLIENT_ID=first");
  msiexec("/i", current(".msi"), "CLIENT_ID=second");
  assert.deepEqual(registry(POLICY), { domain: domain.url, client_id: "second" });
  msiexec("/x", current(".msi"));
});

test("Group Policy's values are obeyed, and outlive a plain install, upgrade and removal", () => {
  setPolicy(POLICY, "domain", "REG_SZ", domain.url);
  setPolicy(POLICY, "allow_demo", "REG_DWORD", "0");
  msiexec("/i", earlier(".msi"));
  msiexec("/i", current(".msi"));
  assert.throws(() => wine(cli, "--demo", "status"), /allow_demo/);

  setPolicy(String.raw`${POLICY}\helpdesk`, "url", "REG_SZ", "not a link");
  assert.throws(() => wine(cli, "status"), /Policies\\Selfdesk: helpdesk.url must be/);

  msiexec("/x", current(".msi"));
  assert.deepEqual(registry(POLICY), { domain: domain.url, allow_demo: "0x0" });
});
