// Selfdesk, an empty Tauri window and Chromium, started in turn, round after round.
import { once } from "node:events";
import { createServer } from "node:http";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { QUIET_FLAGS } from "../e2e/support/chromium.js";
import { WINDOW } from "../e2e/support/computer.js";
import { cpuTicks, launch, median, memory, sleepsByThread } from "./measure.js";

const ROUNDS = Number(process.env.SELFDESK_BENCH_ROUNDS ?? 15);
const REST_MILLISECONDS = 2000;
const IDLE_MILLISECONDS = 20_000;
const STALL_MILLISECONDS = 300;
const EMPTY = join(dirname(WINDOW), "examples/empty_window");
const PAGE = `<!doctype html><p>One line</p><script>requestAnimationFrame(() => setTimeout(() => fetch("/painted")))</script>`;
const CHROMIUM = [
  ...QUIET_FLAGS,
  "--hide-crash-restore-bubble",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
  "--window-size=1060,740",
];

async function atRest(computer, child, figures) {
  await sleep(REST_MILLISECONDS);
  const mebibytes = memory(computer, child);
  await child.stop();
  return { ...figures, mebibytes };
}

/** The access token has run out, as it has after any pause of an hour. */
async function selfdesk(computer, domain) {
  await domain.control("DELETE", "requests");
  const { child, when } = launch(computer, WINDOW, [], { SELFDESK_LOG: "debug" });
  const [painted, fresh] = await Promise.all([when(/account painted/), when(/admin\/v1\/Me" status=200/)]);
  const figures = await atRest(computer, child, { painted, fresh });
  const paths = (await domain.control("GET", "requests")).map(({ path }) => path);
  return { ...figures, requests: paths.length, roundTrips: paths.lastIndexOf("/admin/v1/Me") + 1 };
}

async function empty(computer) {
  const { child, when } = launch(computer, EMPTY);
  return atRest(computer, child, { painted: await when(/line painted/) });
}

async function chromium(computer) {
  const server = createServer((request, response) => {
    response.setHeader("content-type", "text/html").end(PAGE);
    server.emit(request.url);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { child, elapsed } = launch(computer, "chromium", [...CHROMIUM, `http://127.0.0.1:${server.address().port}/`]);
  await once(server, "/painted", { signal: AbortSignal.timeout(30_000) });
  const figures = await atRest(computer, child, { painted: elapsed() });
  server.close();
  return figures;
}

/**
 * Drawing in software, WebKitGTK sometimes waits half a second before it shows anything. Such a start would make
 * the yardstick easier to beat, so it is left out. Every start of Selfdesk counts.
 */
function withoutStalls(runs) {
  const fastest = Math.min(...runs.map(({ painted }) => painted));
  return runs.filter(({ painted }) => painted <= fastest + STALL_MILLISECONDS);
}

const medians = (runs) =>
  Object.fromEntries(Object.keys(runs[0]).map((key) => [key, median(runs.map((run) => run[key]))]));

/** The medians for each program. */
export async function launches(computer, domain) {
  const programs = { selfdesk, empty, chromium };
  const runs = { selfdesk: [], empty: [], chromium: [] };
  // This round only warms the caches.
  for (const run of Object.values(programs)) await run(computer, domain);
  for (let round = 0; round < ROUNDS; round += 1) {
    for (const [name, run] of Object.entries(programs)) runs[name].push(await run(computer, domain));
  }
  const stalls = (runs) => runs.length - withoutStalls(runs).length;
  return {
    rounds: ROUNDS,
    selfdesk: { ...medians(runs.selfdesk), stalls: stalls(runs.selfdesk) },
    empty: { ...medians(withoutStalls(runs.empty)), stalls: stalls(runs.empty) },
    chromium: medians(runs.chromium),
  };
}

/** After the window has been open, and is closed. */
export async function inTray(computer, domain) {
  computer.configure(domain, "tray = true");
  const { child, when } = launch(computer, WINDOW, [], { SELFDESK_LOG: "info" });
  await when(/account painted/);
  await sleep(REST_MILLISECONDS);
  await computer.closeWindow();
  await sleep(3 * REST_MILLISECONDS);
  const [before, slept] = [cpuTicks(computer, child), sleepsByThread(computer, child)];
  await sleep(IDLE_MILLISECONDS);
  const names = computer.processesOf(child).map(({ name }) => name);
  if (!names.includes("selfdesk-cli")) throw new Error(`Selfdesk did not stay in the tray: ${child.errors}`);
  const figures = {
    webviews: names.filter((name) => name.startsWith("WebKit")).length,
    ticks: cpuTicks(computer, child) - before,
    wakeUps: [...sleepsByThread(computer, child)].reduce((sum, [id, count]) => sum + count - (slept.get(id) ?? 0), 0),
  };
  const result = await atRest(computer, child, { ...figures, seconds: IDLE_MILLISECONDS / 1000 });
  computer.configure(domain);
  return result;
}
