// The code that only Windows runs, in the installed programs under Wine. The steps build on each other.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { after, before, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";

import { until } from "../e2e/support/until.js";
import { current, here, run, signIn, start, startDemoDomain, startDisplay } from "./support.js";
import { boot, driveC, options, registry, shutDown, wine } from "./wine.js";

const POLICY = String.raw`HKLM\Software\Policies\Selfdesk`;
const RUN = String.raw`Software\Microsoft\Windows\CurrentVersion\Run`;
const APPROVALS = String.raw`HKCU\Software\Microsoft\Windows\CurrentVersion\Explorer\StartupApproved\Run`;
const DISABLED_IN_TASK_MANAGER = "030000000102030405060708";
const USER_ENTRY = String.raw`"C:\Program Files\Selfdesk\selfdesk.exe" --background --at-login=user`;
const window = join(driveC, "Program Files/Selfdesk/selfdesk.exe");
const cli = join(driveC, "Program Files/Selfdesk/selfdesk-cli.exe");
const otherProgram = join(driveC, "other-program.exe");
let display, domain;

const setValue = (key, name, type, value) => wine("reg", "add", key, "/v", name, "/t", type, "/d", value, "/f");
const userEntry = () => registry(`HKCU\\${RUN}`)?.Selfdesk;
const signedInUser = () => JSON.parse(wine(cli, "me")).userName;
const onWindows = (path) => `C:${path.slice(driveC.length).replaceAll("/", "\\")}`;
const appData = (path) =>
  join(
    run(["find", join(driveC, "users"), "-name", "AppData"])
      .trim()
      .split("\n")[0],
    path,
  );
const sessionFile = () => run(["find", join(driveC, "users"), "-name", "*.session"]).trim();
const persistence = (name) => wine(otherProgram, "persistence", name).trim();

function setUserSettings(text) {
  const file = appData("Roaming/selfdesk/config.toml");
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

function launch(test, program, ...args) {
  const child = spawn("wine", [program, ...args], { ...options, stdio: "ignore" });
  const ended = once(child, "exit").then(([status]) => status);
  const stop = () => [child.kill("SIGKILL"), ended][1];
  test.after(stop);
  return { ended, stop, isRunning: () => child.exitCode === null };
}

async function dismissDialog(title) {
  const search = ["xdotool", "search", "--onlyvisible", "--name", title];
  const dialog = await until(`the dialog ${title}`, () => run(search, options).trim());
  run(["xdotool", "windowfocus", "--sync", dialog, "key", "Return"], options);
}

async function setAccessTokenSeconds(accessTokenSeconds) {
  const request = { method: "PATCH", headers: { "content-type": "application/json" } };
  const reply = await fetch(`${domain.url}/demo/switches`, {
    ...request,
    body: JSON.stringify({ accessTokenSeconds }),
  });
  assert.ok(reply.ok);
}

before(async () => {
  display = await startDisplay();
  domain = await startDemoDomain();
  boot(display.name);
  run(["x86_64-w64-mingw32-gcc", "-o", otherProgram, join(here, "other-program.c")]);
  wine("msiexec", "/i", `Z:${current(".msi")}`, "/qn", `DOMAIN=${domain.url}`, `CLIENT_ID=${domain.clientId}`);
  // Every command then refreshes, and so replaces the session file.
  await setAccessTokenSeconds(1);
});

after(() => {
  shutDown();
  display?.stop();
  domain?.stop();
});

test("without WebView2 the window says so in the user's language, and ends", async (t) => {
  setUserSettings('language = "de"');
  const app = launch(t, window);
  await dismissDialog("^Selfdesk konnte nicht starten$");
  assert.equal(await app.ended, 1);
});

test("a wrong flag gets a dialog where there is no standard error", async (t) => {
  const explorer = launch(t, otherProgram, "click", `"${onWindows(window)}" --no-such-flag`);
  await dismissDialog("^Selfdesk konnte nicht starten$");
  assert.equal(await explorer.ended, 2);
});

test("a new key is local to this PC; a roaming one still opens its session, and both go at sign-out", async () => {
  await signIn(["wine", cli], domain, options);
  const roaming = `${basename(sessionFile(), ".session")}.selfdesk`;
  const local = `${roaming}.local`;
  assert.match(sessionFile(), /AppData\/Local\/selfdesk/);
  assert.deepEqual([local, roaming].map(persistence), ["local", "none"]);

  wine(otherProgram, "roam", local, roaming);
  assert.deepEqual([local, roaming].map(persistence), ["none", "roaming"]);
  assert.equal(signedInUser(), domain.user.userName);
  assert.deepEqual([local, roaming].map(persistence), ["local", "roaming"]);

  wine(cli, "logout");
  assert.deepEqual([local, roaming].map(persistence), ["none", "none"]);
});

// Wine keeps a file's access list in its Unix mode, where the last three bits stand for Everyone.
test("an API key is made private and works, and one that others can read is noticed", async () => {
  await signIn(["wine", cli], domain, options);
  const config = join(driveC, "oci", "config");
  const credentials = (...words) => ["wine", cli, "credentials", ...words, "--oci-config", onWindows(config)];
  const faults = () => {
    const [program, ...words] = credentials("check", "--json");
    const found = JSON.parse(spawnSync(program, words, options).stdout);
    return [found, ...found.profiles].flatMap(({ faults }) => faults.map(({ code }) => code));
  };
  run(credentials("add", "api-key"), options);
  run(credentials("rotate", "api-key", "--yes"), options);
  const files = readdirSync(dirname(config)).map((name) => join(dirname(config), name));
  assert.deepEqual(
    files.map((file) => statSync(file).mode & 0o007),
    [0, 0],
  );
  assert.deepEqual(faults(), []);
  chmodSync(
    files.find((file) => file.endsWith(".pem")),
    0o644,
  );
  assert.deepEqual(faults(), ["loose-permissions"]);
  wine(cli, "logout");
});

test("a refresh is stored although another program has the session file open", async (t) => {
  await signIn(["wine", cli], domain, options);
  await sleep(1000);
  const stored = readFileSync(sessionFile());
  const scanner = await start(["wine", otherProgram, "hold", onWindows(sessionFile())], options);
  t.after(scanner.stop);
  assert.equal(signedInUser(), domain.user.userName);
  assert.notDeepEqual(readFileSync(sessionFile()), stored);
  assert.equal((await scanner.ended).status, 0);
  assert.equal(readdirSync(dirname(sessionFile())).length, 2, "only the session and its lock are left");
  assert.equal(signedInUser(), domain.user.userName);
});

test("a refresh waits for the session's lock, and four at once keep the session", async (t) => {
  await sleep(1000);
  const stored = readFileSync(sessionFile());
  const lockFile = onWindows(sessionFile().replace(/session$/, "lock"));
  const holder = await start(["wine", otherProgram, "lock", lockFile], { ...options, stdio: "pipe" });
  t.after(holder.stop);
  const commands = Array.from({ length: 4 }, () => launch(t, cli, "me"));
  await sleep(3000);
  assert.ok(commands.every((command) => command.isRunning()));
  assert.deepEqual(readFileSync(sessionFile()), stored);

  await setAccessTokenSeconds(3600);
  holder.input.end();
  assert.deepEqual(await Promise.all(commands.map(({ ended }) => ended)), [0, 0, 0, 0]);
  assert.equal(signedInUser(), domain.user.userName);
});

test("start at login quotes the path, stays in the user's registry, and leaves Task Manager's choice", async (t) => {
  const machineEntry = registry(`HKLM\\${RUN}`).Selfdesk;
  setValue(`HKCU\\${RUN}`, "Selfdesk", "REG_SZ", String.raw`C:\Program Files\Selfdesk\selfdesk.exe --background`);
  setValue(APPROVALS, "Selfdesk", "REG_BINARY", DISABLED_IN_TASK_MANAGER);
  setUserSettings("start_at_login = true");
  launch(t, window, "--background");
  await until("the quoted entry", () => userEntry() === USER_ENTRY);
  assert.equal(registry(APPROVALS).Selfdesk, DISABLED_IN_TASK_MANAGER);
  assert.equal(registry(`HKLM\\${RUN}`).Selfdesk, machineEntry);
});

test("with the policy unset or off, nothing stays running", async (t) => {
  assert.equal(await launch(t, window, "--background", "--at-login=policy").ended, 0);
  assert.equal(userEntry(), USER_ENTRY);
  setValue(POLICY, "start_at_login", "REG_DWORD", "0");
  assert.equal(await launch(t, window, "--background", "--at-login=user").ended, 0);
  assert.equal(userEntry(), undefined);
  assert.equal(registry(APPROVALS)?.Selfdesk, undefined);
});

test("with the policy on, the installer's entry watches the account", async (t) => {
  setUserSettings("");
  setValue(POLICY, "start_at_login", "REG_DWORD", "1");
  const stored = readFileSync(sessionFile());
  const app = launch(t, window, "--background", "--at-login=policy");
  await until("the account to be read and stored", () => !readFileSync(sessionFile()).equals(stored));
  assert.ok(app.isRunning());
  assert.equal(userEntry(), undefined);
});
