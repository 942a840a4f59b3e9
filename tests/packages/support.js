// What the package checks share. `cargo xtask test packages` builds the packages and then runs the checks.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

export const repository = fileURLToPath(new URL("../..", import.meta.url));
export const here = join(repository, "tests/packages");
export const scratch = join(repository, "target/tmp");
export const profile = process.env.SELFDESK_PROFILE ?? "release";
/** The options of a test that says nothing about debug programs. */
export const releaseOnly = { skip: profile !== "release" && "the programs are debug builds" };
export const dist = profile === "release" ? join(repository, "target/dist") : join(scratch, "debug-dist");
export const version = /^version = "(.+)"$/m.exec(readFileSync(join(repository, "Cargo.toml"), "utf8"))[1];
export const earlierVersion = "0.0.1";

export const current = (ending) => find(dist, version, ending);
export const earlier = (ending) => find(join(scratch, "earlier"), earlierVersion, ending);

function find(folder, wanted, ending) {
  const name = readdirSync(folder).find((name) => name.split(/[-_]/)[1] === wanted && name.endsWith(ending));
  assert.ok(name, `${folder} has no ${ending} of version ${wanted}`);
  return join(folder, name);
}

/** Gives the command's output, and throws with all of it if the command fails. */
export function run([program, ...args], options) {
  try {
    return execFileSync(program, args, { encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 26, ...options });
  } catch (error) {
    error.message += error.stdout ?? "";
    throw error;
  }
}

export const asRoot = (command) => (process.getuid() === 0 ? command : ["sudo", ...command]);

/** Starts a command that runs on, and waits for its first line. */
export async function start([program, ...args], options) {
  const child = spawn(program, args, { stdio: ["ignore", "pipe", "pipe"], ...options });
  let complaints = "";
  child.stderr.on("data", (data) => (complaints += data));
  const ended = once(child, "close").then(([status]) => ({ status, complaints }));
  const line = once(createInterface(child.stdout), "line").then(([line]) => line);
  const firstLine = await Promise.race([line, ended.then(() => undefined)]);
  assert.ok(firstLine, `${program} ended without a word: ${complaints}`);
  return { firstLine, ended, stop: () => child.kill(), input: child.stdin };
}

export async function startDisplay() {
  const { firstLine, stop } = await start(["Xvfb", "-displayfd", "1", "-screen", "0", "1280x900x24", "-noreset"]);
  return { name: `:${firstLine}`, stop };
}

export async function startDemoDomain() {
  const { firstLine, stop } = await start([join(repository, "target", profile, "selfdesk-cli"), "demo-domain"]);
  const { url, clientId, personas } = JSON.parse(firstLine);
  return { url, clientId, user: personas.healthy, stop };
}

/** Runs `login --no-browser` through `cli`, and does the browser's part. */
export async function signIn(cli, domain, options) {
  const login = await start([...cli, "login", "--no-browser"], options);
  try {
    assert.ok(login.firstLine.startsWith(`${domain.url}/`), `the link leads elsewhere: ${login.firstLine}`);
    const body = new URLSearchParams({ username: domain.user.userName, password: domain.user.password });
    const page = await fetch(login.firstLine, { method: "POST", body });
    assert.ok(page.ok && page.redirected, await page.text());
    const { status, complaints } = await login.ended;
    assert.equal(status, 0, complaints);
  } finally {
    login.stop();
  }
}
