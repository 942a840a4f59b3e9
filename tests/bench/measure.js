// Timing and memory of whole processes, seen from outside.
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createInterface } from "node:readline";

export function median(values) {
  const sorted = values.toSorted((one, other) => one - other);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Starts a program. `when(pattern)` is the milliseconds until a line of its standard error matches. */
export function launch(computer, program, args, env) {
  const started = performance.now();
  const child = computer.run(program, args, env);
  const lines = createInterface(child.stderr);
  const when = (pattern) =>
    new Promise((resolve, reject) => {
      lines.on("line", (line) => pattern.test(line) && resolve(performance.now() - started));
      setTimeout(() => reject(new Error(`${program} never logged ${pattern}: ${child.errors}`)), 30_000).unref();
    });
  return { child, when, elapsed: () => performance.now() - started };
}

export async function timeToEnd(computer, program, args) {
  const { child, elapsed } = launch(computer, program, args);
  child.stdout.resume();
  const [status] = await once(child, "exit");
  if (status !== 0) throw new Error(`${program} ended with ${status}: ${child.errors}`);
  return elapsed();
}

function sumOver(computer, child, file, read) {
  return computer
    .processesOf(child)
    .reduce((sum, { pid }) => sum + read(readFileSync(`/proc/${pid}/${file}`, "utf8")), 0);
}

/** The proportional set size of a process tree, in MiB. */
export function memory(computer, child) {
  return sumOver(computer, child, "smaps_rollup", (text) => Number(text.match(/^Pss:\s+(\d+)/m)[1])) / 1024;
}

/** How often each thread has gone to sleep so far. A timer too light to show in the ticks shows here. */
export function sleepsByThread(computer, child) {
  const sleeps = (pid, thread) =>
    Number(readFileSync(`/proc/${pid}/task/${thread}/status`, "utf8").match(/^voluntary_ctxt_switches:\s+(\d+)/m)[1]);
  const threads = ({ pid }) => readdirSync(`/proc/${pid}/task`).map((thread) => [thread, sleeps(pid, thread)]);
  return new Map(computer.processesOf(child).flatMap(threads));
}

/** User and system time of a process tree, in the kernel's ticks of 10 ms. */
export function cpuTicks(computer, child) {
  return sumOver(computer, child, "stat", (text) => {
    const [user, system] = text.split(") ")[1].split(" ").slice(11, 13);
    return Number(user) + Number(system);
  });
}
