// Serves the page as Tauri does on Windows, and passes its commands to the real core in selfdesk-test-bridge.
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { dirname, extname, join } from "node:path";
import { createInterface } from "node:readline";
import { json } from "node:stream/consumers";
import { ROOT, WINDOW } from "./computer.js";

const PROGRAM = join(dirname(WINDOW), "selfdesk-test-bridge");
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };
const { csp } = JSON.parse(readFileSync(join(ROOT, "src-tauri/tauri.conf.json"), "utf8")).app.security;

/** Runs in the page before its own code, in place of the script that Tauri puts there. */
export function installInvoke() {
  window.__TAURI_INTERNALS__ = {
    async invoke(command, input) {
      const url = `http://ipc.localhost/${encodeURIComponent(command)}`;
      const reply = await fetch(url, { method: "POST", body: JSON.stringify(input) });
      if (!reply.ok) throw await reply.json();
      return reply.json();
    },
  };
}

export class Bridge {
  /** The commands that were meant for the Tauri shell itself, each as `[command, input]`. */
  shellCommands = [];
  #waiting = new Map();
  #lastId = 0;

  static async start(computer, args) {
    const bridge = new Bridge();
    bridge.core = computer.run(PROGRAM, args);
    // The page may still be asking when the test ends the process.
    bridge.core.stdin.on("error", () => {});
    createInterface(bridge.core.stdout).on("line", (line) => bridge.#answer(JSON.parse(line)));
    const server = createServer((request, response) => bridge.#serve(request, response));
    await once(server.listen(0, "127.0.0.1"), "listening");
    bridge.core.on("exit", () => server.close().closeAllConnections());
    bridge.port = server.address().port;
    return bridge;
  }

  /** Gives core the file or link of a second launch. */
  arrive(target) {
    this.core.stdin.write(`${JSON.stringify({ target })}\n`);
  }

  async #serve(request, response) {
    const { pathname } = new URL(request.url, "http://tauri.localhost");
    if (request.headers.host !== "ipc.localhost") return serveFile(pathname, response);
    response.setHeader("access-control-allow-origin", "http://tauri.localhost");
    const [command, input] = [decodeURIComponent(pathname.slice(1)), await json(request)];
    if (command !== "call") {
      this.shellCommands.push([command, input]);
      return response.end("null");
    }
    const id = ++this.#lastId;
    this.#waiting.set(id, response);
    this.core.stdin.write(`${JSON.stringify({ id, request: input.request })}\n`);
  }

  #answer({ id, answer, failure }) {
    const response = this.#waiting.get(id);
    this.#waiting.delete(id);
    response.writeHead(failure ? 400 : 200).end(answer ?? JSON.stringify(failure));
  }
}

function serveFile(pathname, response) {
  const file = join(ROOT, "ui/dist", pathname === "/" ? "index.html" : pathname);
  if (!existsSync(file)) return response.writeHead(404).end();
  const type = TYPES[extname(file)] ?? "application/octet-stream";
  response.writeHead(200, { "content-type": type, "content-security-policy": csp }).end(readFileSync(file));
}
