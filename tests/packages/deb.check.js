// The deb's life on a clean system. The steps build on each other.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { after, before, test } from "node:test";

import { aptGet, copyIn, create, inRoot, remove, root, write } from "./clean-root.js";
import {
  current,
  earlier,
  earlierVersion,
  here,
  run,
  signIn,
  startDemoDomain,
  startDisplay,
  version,
} from "./support.js";

let display, domain;

const asUser = (...command) =>
  inRoot(["runuser", "-u", "person", "--", "env", `DISPLAY=${display.name}`, "dbus-run-session", "--", ...command]);
// Asked before it has its name on the bus, the keyring would be started a second time, and print to our output.
const unlock = `printf secret | gnome-keyring-daemon --unlock --components=secrets >/dev/null &&
  timeout 60 sh -c 'until dbus-send --print-reply --dest=org.freedesktop.DBus / org.freedesktop.DBus.NameHasOwner \\
    string:org.freedesktop.secrets | grep -q true; do sleep 0.1; done' &&
  timeout 120 "$@"`;
const withKeyring = (...command) => asUser("sh", "-c", unlock, "sh", ...command);
const installedVersion = () => run(inRoot(["dpkg-query", "--show", "--showformat=${Version}", "selfdesk"]));

before(async () => {
  create();
  run(inRoot(["useradd", "--create-home", "person"]));
  copyIn(earlier(".deb"), "/srv/earlier.deb");
  copyIn(current(".deb"), "/srv/current.deb");
  copyIn(join(here, "paints.sh"), "/srv/paints");
  copyIn(join(here, "logs-in.sh"), "/srv/logs-in");
  display = await startDisplay();
  domain = await startDemoDomain();
});

after(() => {
  display?.stop();
  domain?.stop();
  remove();
});

test("with only its own Depends, every library resolves", () => {
  aptGet("install", "/srv/earlier.deb");
  assert.equal(installedVersion(), earlierVersion);
  assert.doesNotMatch(run(inRoot(["ldd", "/usr/bin/selfdesk", "/usr/bin/selfdesk-cli"])), /not found/);
});

test("with only its own Depends, the window shows the demo", () => {
  run(asUser("/srv/paints", "selfdesk", "--demo"));
});

test("selfdesk:// links go to Selfdesk", () => {
  aptGet("install", "desktop-file-utils", "gnome-keyring");
  const handler = run(asUser("xdg-mime", "query", "default", "x-scheme-handler/selfdesk"));
  assert.equal(handler.trim(), "app.selfdesk.Selfdesk.desktop");
});

test("at login nothing stays running, until policy asks; then a new user sees the window once", () => {
  const entry = readFileSync(join(root, "etc/xdg/autostart/app.selfdesk.Selfdesk.desktop"), "utf8");
  const atLogin = /^Exec=(.+)$/m.exec(entry)[1].split(" ");
  const logIn = (awaited) => run(asUser("/srv/logs-in", awaited, ...atLogin)).trim();
  assert.equal(logIn("nothing"), "ended with 0");

  run(inRoot(["mkdir", "/etc/selfdesk"]));
  const policy = `domain = "${domain.url}"\nclient_id = "${domain.clientId}"\nstart_at_login = true\n`;
  write("/etc/selfdesk/policy.toml", policy);
  assert.equal(logIn("WebKitWebProces"), "WebKitWebProces runs");
  assert.equal(logIn("selfdesk-cli"), "selfdesk-cli runs");
  assert.ok(!existsSync(join(root, "home/person/.config/autostart")), "there is no second entry");

  write("/etc/selfdesk/policy.toml", "start_at_login = false\n");
  assert.equal(logIn("nothing"), "ended with 0");
});

test("the policy file is all that signing in needs", async () => {
  write("/etc/selfdesk/policy.toml", `domain = "${domain.url}"\nclient_id = "${domain.clientId}"\n`);
  await signIn(withKeyring("selfdesk-cli"), domain);
});

test("an upgrade keeps the session", () => {
  aptGet("install", "/srv/current.deb");
  assert.equal(installedVersion(), version);
  assert.equal(JSON.parse(run(withKeyring("selfdesk-cli", "me"))).userName, domain.user.userName);
  run(withKeyring("/srv/paints", "selfdesk"));
});

test("removal leaves no program file, and keeps the policy", () => {
  const named = () => run(inRoot(["find", "/usr", "-iname", "*selfdesk*"]));
  assert.match(named(), /\/usr\/bin\/selfdesk-cli/);
  aptGet("remove", "selfdesk");
  assert.equal(named(), "");
  assert.ok(existsSync(join(root, "etc/selfdesk/policy.toml")));
});
