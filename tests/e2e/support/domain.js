// The demo domain as a process of its own, so that the app treats it as a real one.
import assert from "node:assert/strict";
import { once } from "node:events";
import { CLI, firstLine } from "./computer.js";

export const extension = (name) => `urn:ietf:params:scim:schemas:oracle:idcs:extension:${name}:User`;

export class Domain {
  static async start(computer) {
    const process = computer.run(CLI, ["demo-domain"]);
    const domain = Object.assign(new Domain(), JSON.parse(await firstLine(process)), { computer, stop: process.stop });
    await domain.set({ recordRequests: true });
    return domain;
  }

  async control(method, path, body) {
    const headers = { "content-type": "application/json" };
    const reply = await fetch(`${this.url}/demo/${path}`, { method, headers, body: body && JSON.stringify(body) });
    const text = await reply.text();
    assert.ok(reply.ok, `${method} /demo/${path}: ${reply.status} ${text}`);
    return text && JSON.parse(text);
  }

  set(switches) {
    return this.control("PATCH", "switches", switches);
  }

  stored(persona) {
    return this.control("GET", `personas/${persona}`);
  }

  /** Changes an account as an administrator would. */
  async edit(persona, change) {
    const stored = await this.stored(persona);
    change(stored);
    await this.control("PUT", `personas/${persona}`, stored);
  }

  async writes() {
    const all = await this.control("GET", "requests");
    return all.filter(({ method, path }) => method !== "GET" && path.startsWith("/admin/"));
  }

  /** Does what the person does in the browser, and gives the page that they end on. */
  async signInAt(link, persona) {
    const { userName, password } = this.personas[persona];
    const reply = await fetch(link, { method: "POST", body: new URLSearchParams({ username: userName, password }) });
    return reply.text();
  }

  /** Sets the computer up and signs it in by the command line, whose session the window shares. */
  async signIn(persona, moreSettings) {
    this.computer.configure(this, moreSettings);
    const login = this.computer.run(CLI, ["login", "--no-browser"]);
    const ended = once(login, "exit");
    await this.signInAt(await firstLine(login), persona);
    assert.equal((await ended)[0], 0, login.errors);
  }
}
