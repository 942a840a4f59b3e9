// Selfdesk without a window: notifications, the tray icon, and the way back to the window.
import assert from "node:assert/strict";
import { copyFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { CLI, Computer, WINDOW } from "./support/computer.js";
import { Domain, extension } from "./support/domain.js";
import { until } from "./support/until.js";
import { AppWindow } from "./support/window.js";

const INSTANCE = "app.selfdesk.Selfdesk.SingleInstance";
const AUTOSTART = ".config/autostart/Selfdesk.desktop";

const namesOf = (computer, app) => computer.processesOf(app).map(({ name }) => name);
const untilWatching = (computer, app) => until("the watcher", () => namesOf(computer, app).join() === "selfdesk-cli");

/** Starts Selfdesk as the desktop does at login, and waits until the light process has taken over. */
async function inBackground(computer, args = [], env = {}) {
  const app = computer.run(WINDOW, ["--background", ...args], { SELFDESK_LOG: "info", ...env });
  await untilWatching(computer, app);
  await computer.untilOnBus(INSTANCE);
  return app;
}

for (const [sender, alone] of [
  ["selfdesk-cli", false],
  ["a window program that has no selfdesk-cli beside it", true],
]) {
  test(`a notification from ${sender} is kept until a real notification daemon takes it`, async (t) => {
    const computer = await Computer.start(t);
    const service = "org.freedesktop.Notifications";
    const received = () => {
      computer.output("dunstctl", ["close-all"]);
      return computer.ask(service, "/org/freedesktop/Notifications", "org.dunstproject.cmd0.NotificationListHistory");
    };
    const domain = await Domain.start(computer);
    await domain.signIn("expiring");
    await domain.edit("expiring", ({ user }) => (user[extension("userState")].locked = { on: true, reason: 1 }));
    const program = alone ? join(computer.home, "bin/selfdesk") : WINDOW;
    if (alone) copyFileSync(WINDOW, program);
    const unheard = computer.run(program, ["--background"], { SELFDESK_LOG: "debug" });
    await until("both to fail", () => unheard.errors.split("sending a notification").length > 2);
    await unheard.stop();

    computer.run("dunst", ["-conf", computer.write("dunstrc", "[global]\n")]);
    await computer.untilOnBus(service);
    const monitor = await computer.listenFor("Notify");
    const app = computer.run(program, ["--background"]);
    await until("both notifications", () =>
      ["Your password expires soon", "Your account is locked"].every((title) => received().includes(title)),
    );
    assert.deepEqual(namesOf(computer, app), [alone ? "selfdesk" : "selfdesk-cli"]);
    await until("the name of the packages' icon", () => /uint32 0\s+string "selfdesk"/.test(monitor.heard));
  });
}

test("the tray's menu opens the window and quits", async (t) => {
  const computer = await Computer.start(t);
  const domain = await Domain.start(computer);
  await domain.signIn("healthy", "tray = true");
  const app = await inBackground(computer);
  const item = () =>
    until("the tray item", () => {
      const names = computer.ask("org.freedesktop.DBus", "/", "org.freedesktop.DBus.ListNames");
      return names.match(/org\.kde\.StatusNotifierItem-[\d-]+/)?.[0];
    });
  const choose = async (label) => {
    const menu = [await item(), "/MenuBar"];
    const labelOf = (id) => computer.ask(...menu, "com.canonical.dbusmenu.GetProperty", `int32:${id}`, "string:label");
    const id = [1, 2].find((id) => labelOf(id).includes(`"${label}"`));
    const click = ["com.canonical.dbusmenu.Event", `int32:${id}`, "string:clicked", "variant:int32:0", "uint32:0"];
    computer.output("dbus-send", ["--type=method_call", `--dest=${menu[0]}`, menu[1], ...click]);
  };
  const icon = ["org.freedesktop.DBus.Properties.Get", "string:org.kde.StatusNotifierItem", "string:IconPixmap"];
  assert.match(computer.ask(await item(), "/StatusNotifierItem", ...icon), /int32 64\s+int32 64/);

  await choose("Open Selfdesk");
  await until("the account", () => app.errors.includes("account painted"));
  await computer.closeWindow();
  await untilWatching(computer, app);
  await choose("Quit");
  await until("the end", () => namesOf(computer, app).length === 0);
});

test("a launch reaches the watcher with its file, and keeps the watcher's settings", async (t) => {
  const computer = await Computer.start(t);
  computer.write(AUTOSTART, "[Desktop Entry]\n");
  computer.write("own.toml", "domain = 'http://127.0.0.1:1'\nclient_id = 'sample'\nstart_at_login = false");
  const app = await inBackground(computer, ["--config", "own.toml"]);
  assert.ok(!existsSync(join(computer.home, AUTOSTART)), "start at login follows the settings");

  computer.write("ticket.json", computer.output(CLI, ["report", "--json", "--demo=locked"]));
  await computer.handOver(["ticket.json"]);
  await until("the file's account", () => app.errors.includes("account painted"));
  const launched = readFileSync(`/proc/${app.pid}/cmdline`, "utf8").split("\0");
  assert.deepEqual(launched.slice(1, -1), [`--config=${computer.home}/own.toml`, "ticket.json"]);
});

test("the user's entry starts the watcher while the setting is on, and removes itself after", async (t) => {
  const computer = await Computer.start(t);
  const domain = await Domain.start(computer);
  await domain.signIn("healthy", "start_at_login = true");
  const entry = computer.write(AUTOSTART, "[Desktop Entry]\nExec=/moved/selfdesk --background\nHidden=true\n");
  await (await inBackground(computer, ["--at-login=user"])).stop();
  assert.ok(readFileSync(entry, "utf8").endsWith(`Exec="${WINDOW}" --background --at-login=user\nHidden=true\n`));

  // Each of these ends by itself, or `output` would throw.
  computer.output(WINDOW, ["--background", "--at-login=policy"]);
  assert.ok(existsSync(entry));
  computer.configure(domain);
  computer.output(WINDOW, ["--background", "--at-login=user"]);
  assert.ok(!existsSync(entry));
});

test("a watcher that outlives its display opens the window on the new one, and ends with the bus", async (t) => {
  const computer = await Computer.start(t);
  const domain = await Domain.start(computer);
  await domain.signIn("healthy", "tray = true");
  const old = await computer.startDisplay();
  const app = await inBackground(computer, [], { DISPLAY: old.name });
  await old.server.stop();
  const refused = () => computer.output("env", [`DISPLAY=${old.name}`, WINDOW]);
  assert.throws(refused, { status: 1, stderr: /there is no display/ });

  await computer.handOver([]);
  await until("the account", () => app.errors.includes("account painted"));
  await computer.closeWindow();
  await untilWatching(computer, app);
  await computer.untilOnBus(INSTANCE);
  await computer.bus.stop();
  await until("the end", () => namesOf(computer, app).length === 0);
});

/** A session whose next refresh is answered late, after the old token has been spent. */
async function withSlowRefresh(test, milliseconds) {
  const computer = await Computer.start(test);
  const domain = await Domain.start(computer);
  const path = "/oauth2/v1/token";
  await domain.set({ accessTokenSeconds: 1 });
  await domain.signIn("healthy");
  await domain.set({ accessTokenSeconds: 3600 });
  await sleep(1000);
  await domain.control("DELETE", "requests");
  await domain.control("POST", "faults", { path, afterHandling: true, effect: { delay: { ms: milliseconds } } });
  const isAsked = async () => (await domain.control("GET", "requests")).some((sent) => sent.path === path);
  return { computer, begun: () => until("the refresh", isAsked) };
}

test("opening the window during the watcher's slow refresh keeps the session", async (t) => {
  const { computer, begun } = await withSlowRefresh(t, 3000);
  const app = await inBackground(computer);
  await begun();
  await computer.handOver([]);
  await until("the account", () => app.errors.includes("account painted"));
  assert.match(computer.output(CLI, ["status"]), /Amara Okafor/);
});

test("closing the window during a slow refresh keeps the session", async (t) => {
  const { computer, begun } = await withSlowRefresh(t, 6000);
  const app = computer.run(WINDOW, [], { SELFDESK_LOG: "info" });
  await begun();
  await until("the account", () => app.errors.includes("account painted"));
  await computer.closeWindow();
  await until("the end", () => !namesOf(computer, app).includes("selfdesk"));
  assert.match(computer.output(CLI, ["status"]), /Amara Okafor/);
});

test("start at login is set and unset, and the tray keeps the app alive without a webview", async (t) => {
  const { computer, window } = await AppWindow.signedIn(t, "healthy");
  const entry = join(computer.home, AUTOSTART);
  await window.go("Settings");
  await window.click("Start at login");
  assert.match(await until("the autostart entry", () => readFileSync(entry, "utf8")), /--background/);
  await window.click("Start at login");
  await until("the entry to go", () => !existsSync(entry));
  await window.click("Tray icon");
  await until("the switch", () => window.has('[aria-label="Tray icon"][aria-checked=true]'));
  await window.close();

  const app = computer.run(WINDOW, [], { SELFDESK_LOG: "info" });
  const hasWebview = () => computer.processesOf(app).some(({ name }) => name.startsWith("WebKit"));
  await until("the account", () => app.errors.includes("account painted"));
  assert.ok(hasWebview());
  await computer.closeWindow();
  await until("the webview to end", () => !hasWebview());
  await computer.untilOnBus(INSTANCE);
  await computer.handOver([]);
  await until("the window to come back", () => app.errors.split("account painted").length === 3);
});
