// A new Windows, as far as Wine gives one.
import { spawnSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";

import { here, run, scratch } from "./support.js";

const prefix = join(scratch, "wine");
export const driveC = join(prefix, "drive_c");

export const options = {
  timeout: 180_000,
  env: {
    PATH: process.env.PATH,
    HOME: prefix,
    WINEPREFIX: prefix,
    WINEDEBUG: "-all",
    // Without these, Wine offers to download .NET and a browser, and adds menu entries to the host.
    WINEDLLOVERRIDES: "mscoree,mshtml,winemenubuilder.exe=",
  },
};

export const wine = (...command) => run(["wine", ...command], options);

/** A key's values by name, or undefined when there is no such key. */
export function registry(key) {
  const { status, stdout } = spawnSync("wine", ["reg", "query", key], { ...options, encoding: "utf8" });
  const values = [...stdout.matchAll(/^ {4}(.+?) {4}REG_\w+ *(.*?)\r?$/gm)];
  return status === 0 ? Object.fromEntries(values.map(([, name, value]) => [name, value])) : undefined;
}

export function boot(display) {
  options.env.DISPLAY = display;
  rmSync(prefix, { recursive: true, force: true });
  run(["mkdir", "-p", prefix]);
  // Started first and kept running, Wine's services hold no later command's output open.
  run(["wineserver", "--persistent"], { ...options, stdio: "ignore" });
  run(["wine", "wineboot", "--init"], { ...options, stdio: "ignore" });
  const library = join(driveC, "windows/system32/bcryptprimitives.dll");
  if (!existsSync(library)) run(["x86_64-w64-mingw32-gcc", "-shared", "-o", library, join(here, "bcryptprimitives.c")]);
}

export function shutDown() {
  spawnSync("wineserver", ["--kill"], options);
  spawnSync("wineserver", ["--wait"], options);
  rmSync(prefix, { recursive: true, force: true });
}
