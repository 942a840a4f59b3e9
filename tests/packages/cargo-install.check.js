// `cargo install --git` on the last commit. Cargo checks it out elsewhere, without the npm packages.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { test } from "node:test";
import { pathToFileURL } from "node:url";

import { here, repository, run, startDisplay } from "./support.js";

test("cargo install gives both programs, with the page built in", async (t) => {
  const home = mkdtempSync(join(tmpdir(), "selfdesk-"));
  t.after(() => rmSync(home, { recursive: true, force: true }));
  const source = ["--git", pathToFileURL(repository).href, "--rev", run(["git", "rev-parse", "HEAD"]).trim()];
  const build = ["--debug", "--locked", "--target-dir", join(repository, "target"), "--root", home];
  run(["cargo", "install", ...source, ...build, "selfdesk", "selfdesk-cli"]);

  const display = await startDisplay();
  t.after(display.stop);
  const elsewhere = { cwd: home, env: { PATH: process.env.PATH, HOME: home, DISPLAY: display.name } };
  const status = JSON.parse(run(["bin/selfdesk-cli", "--demo=locked", "status", "--json"], elsewhere));
  assert.equal(status.lock.state, "locked");
  run(["dbus-run-session", "--", join(here, "paints.sh"), "bin/selfdesk", "--demo"], elsewhere);
});
