// Account text stays text, and the webview can go nowhere. The only server here is the test's own.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { test } from "node:test";
import { Computer, WINDOW } from "./support/computer.js";
import { plant, plantImpersonal } from "./support/plant.js";
import { until } from "./support/until.js";
import { AppWindow } from "./support/window.js";

const MARKUP = `<img src=x onerror="window.ran=1"><b id=planted>`;

test("markup, escapes and direction overrides in every field stay inert", async (t) => {
  const spoil = (text) => `${MARKUP}\u001b[31m\u202e${text}`;
  const before = (domain) =>
    domain.edit("healthy", (stored) => {
      plant(stored, spoil);
      plantImpersonal(stored, spoil);
      stored.apps[0].launchUrl = "javascript:window.ran=1";
      stored.apps[1].launchUrl = "file:///etc/hostname";
    });
  const { computer, window } = await AppWindow.signedIn(t, "healthy", { before });
  for (const screen of ["Overview", "Profile", "Two-step verification", "Security questions", "Access"]) {
    await window.go(screen);
    if (screen === "Profile") await window.click("Show").then(() => window.shows("Home directory"));
    await window.shows(MARKUP);
    assert.ok(!(await window.has("#planted, img[src=x]")), screen);
    const text = await window.run(() => document.body.textContent);
    assert.ok(!text.includes("\u202e") && !text.includes("\u001b"), screen);
  }
  for (const { name } of (await window.call("next_view", { after: 0 })).account.access.apps.slice(0, 2)) {
    await window.click(`Open ${name}`);
    await window.shows("Selfdesk doesn’t open that kind of link.");
    await window.click("Dismiss");
  }
  assert.deepEqual([await window.run(() => "ran" in window), computer.opened()], [false, []]);
});

test("the window sets WebKit's switches, unless the user has chosen", async (t) => {
  const computer = await Computer.start(t);
  for (const [chosen, expected] of [
    [{}, ["WEBKIT_DISABLE_DMABUF_RENDERER=1", "JSC_useDFGJIT=0"]],
    [{ WEBKIT_DISABLE_DMABUF_RENDERER: "0" }, ["WEBKIT_DISABLE_DMABUF_RENDERER=0", "JSC_useDFGJIT=0"]],
    [{ JSC_useDFGJIT: "1" }, ["WEBKIT_DISABLE_DMABUF_RENDERER=1", "JSC_useDFGJIT=1"]],
  ]) {
    const app = computer.run(WINDOW, ["--demo"], { SELFDESK_LOG: "info", ...chosen });
    await until("the account", () => app.errors.includes("account painted"));
    const { pid } = computer.processesOf(app).find(({ name }) => name.startsWith("WebKitWeb"));
    const environment = readFileSync(`/proc/${pid}/environ`, "utf8").split("\0");
    for (const setting of expected) assert.ok(environment.includes(setting), setting);
    await app.stop();
  }
});

test("the browser does not inherit the window's switches", async (t) => {
  const { computer, window } = await AppWindow.signedIn(t, "healthy");
  await window.call("open_link", { link: { to: "recovery" } });
  const inherited = await until("the browser", () => readFileSync(`${computer.home}/browser.env`, "utf8"));
  assert.match(inherited, /^DISPLAY=/m);
  assert.doesNotMatch(inherited, /^(GDK_GL|JSC_useDFGJIT|WEBKIT_DISABLE_DMABUF_RENDERER)=/m);
});

test("the page cannot reach the network, leave, or use Tauri's other commands", async (t) => {
  const reached = [];
  const server = createServer((request, response) => response.end(`${reached.push(request.url)}`));
  server.on("upgrade", (request, socket) => [reached.push(request.url), socket.destroy()]);
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close());
  const url = `http://127.0.0.1:${server.address().port}`;
  const { computer, window } = await AppWindow.signedIn(t, "healthy");

  const outcomes = await window.run(async (url) => {
    const loading = (tag, properties) =>
      new Promise((resolve, reject) =>
        document.head.append(
          Object.assign(document.createElement(tag), { onload: resolve, onerror: reject }, properties),
        ),
      );
    const attempts = {
      fetch: () => fetch(`${url}/fetch`, { mode: "no-cors" }),
      socket: () =>
        new Promise((onopen, onerror) => Object.assign(new WebSocket(url.replace("http", "ws")), { onopen, onerror })),
      image: () => loading("img", { src: `${url}/image` }),
      script: () => loading("script", { src: `${url}/script` }),
      style: () => loading("link", { rel: "stylesheet", href: `${url}/style` }),
      dialog: () => window.__TAURI_INTERNALS__.invoke("plugin:dialog|open", { options: {} }),
      window: () => window.__TAURI_INTERNALS__.invoke("plugin:window|title", { label: "main" }),
    };
    const settled = await Promise.allSettled(Object.values(attempts).map(async (attempt) => attempt()));
    return Object.keys(attempts).filter((_, index) => settled[index].status === "fulfilled");
  }, url);
  assert.deepEqual(outcomes, []);

  await window.run((url) => {
    document.body.append(Object.assign(document.createElement("iframe"), { src: `${url}/frame`, hidden: true }));
    window.open(`${url}/window`);
    location.href = `${url}/navigation`;
  }, url);
  await window.go("Profile");
  await window.shows("Amara Okafor");
  assert.match(await window.run(() => location.href), /^tauri:\/\/localhost/);
  await fetch(`${url}/control`);
  assert.deepEqual([reached, computer.opened()], [["/control"], []]);
});
