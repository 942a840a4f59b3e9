// Runs the real-window tests one file at a time. Arguments narrow it to files whose names contain them.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";

const wanted = process.argv.slice(2);
const files = readdirSync(import.meta.dirname)
  .filter((name) => name.endsWith(".test.js") && (wanted.length === 0 || wanted.some((part) => name.includes(part))))
  .map((name) => join(import.meta.dirname, name));
if (files.length === 0) throw new Error("no test file matches");

const options = ["--test", "--test-concurrency=1", "--test-reporter=spec", "--test-timeout=900000"];
process.exit(spawnSync(process.execPath, [...options, ...files], { stdio: "inherit" }).status ?? 1);
