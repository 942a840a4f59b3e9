// Prints each speed target beside its measured value. `cargo xtask bench` builds what it needs and starts it.
import { cpus, totalmem } from "node:os";
import { join } from "node:path";
import { CLI, Computer, ROOT } from "../e2e/support/computer.js";
import { Domain } from "../e2e/support/domain.js";
import { interaction } from "./interaction.js";
import { inTray, launches } from "./launches.js";
import { launch, median, timeToEnd } from "./measure.js";

const LATENCY_MILLISECONDS = 100;
const COMMAND_ROUNDS = 9;

async function commandLine(computer, domain) {
  await domain.signIn("healthy");
  const sdk = [join(import.meta.dirname, "get_me.py"), domain.url, domain.personas.healthy.accessToken];
  const [ours, theirs] = [[], []];
  for (let round = 0; round <= COMMAND_ROUNDS; round += 1) {
    ours.push(await timeToEnd(computer, CLI, ["status"]));
    theirs.push(await timeToEnd(computer, join(ROOT, "target/tools/venv/bin/python"), sdk));
  }
  return { ours: median(ours.slice(1)), theirs: median(theirs.slice(1)) };
}

/** Time and peak memory of one whole read, by the number of groups. */
async function growth(computer, domain) {
  const figures = {};
  for (const groups of [5, 500, 5000]) {
    await domain.set({ crowdedGroups: groups });
    await domain.signIn("crowded");
    const runs = [];
    for (let round = 0; round < COMMAND_ROUNDS; round += 1) {
      const { child, when, elapsed } = launch(computer, "/usr/bin/time", ["--format=peak %M", CLI, "status", "--json"]);
      child.stdout.resume();
      await when(/^peak/);
      runs.push({ time: elapsed(), mebibytes: Number(child.errors.match(/peak (\d+)/)[1]) / 1024 });
    }
    figures[groups] = {
      time: median(runs.map(({ time }) => time)),
      mebibytes: median(runs.map(({ mebibytes }) => mebibytes)),
    };
  }
  return figures;
}

const ms = (value) => `${Math.round(value)} ms`;
const mib = (value) => `${Math.round(value)} MiB`;
const times = (ours, theirs, unit) => `${(ours / theirs).toFixed(2)}× (${unit(ours)} / ${unit(theirs)})`;

const computer = await Computer.start();
try {
  const domain = await Domain.start(computer);
  await domain.set({ recordRequests: false });
  const command = await commandLine(computer, domain);
  const grown = await growth(computer, domain);
  await domain.set({ latencyMs: LATENCY_MILLISECONDS });
  const { screen, keystroke, firstVisit } = await interaction(computer, domain);
  await domain.set({ accessTokenSeconds: 4, recordRequests: true });
  await domain.signIn("healthy");
  const { selfdesk, empty, chromium, rounds } = await launches(computer, domain);
  const tray = await inTray(computer, domain);

  const rows = [
    [
      "Launch to the account, against the empty window",
      "≤ 1.15×",
      times(selfdesk.painted, empty.painted, ms),
      selfdesk.painted <= 1.15 * empty.painted,
    ],
    [
      "Launch to the account, against Chromium",
      "< 1×",
      times(selfdesk.painted, chromium.painted, ms),
      selfdesk.painted < chromium.painted,
    ],
    ["Round trips in sequence to fresh lock state", "≤ 2", selfdesk.roundTrips, selfdesk.roundTrips <= 2],
    [
      "Fresh lock state, against the empty window's first frame",
      "< 1×",
      times(selfdesk.fresh, empty.painted, ms),
      selfdesk.fresh < empty.painted,
    ],
    [
      "Memory at rest, against the empty window",
      "≤ 1.15×",
      times(selfdesk.mebibytes, empty.mebibytes, mib),
      selfdesk.mebibytes <= 1.15 * empty.mebibytes,
    ],
    ["In the tray: webview processes", "0", tray.webviews, tray.webviews === 0],
    ["In the tray: memory", "≤ 20 MiB", mib(tray.mebibytes), tray.mebibytes <= 20],
    [`In the tray: CPU ticks in ${tray.seconds} s`, "0", tray.ticks, tray.ticks === 0],
    [`In the tray: wake-ups in ${tray.seconds} s`, "0", tray.wakeUps, tray.wakeUps === 0],
    [
      "`status`, against Oracle's Python SDK",
      "≤ 0.1×",
      times(command.ours, command.theirs, ms),
      command.ours <= 0.1 * command.theirs,
    ],
    ["Changing screen (the slowest)", "≤ 50 ms", ms(screen), screen <= 50],
    ["A keystroke in 5,000 groups (the slowest)", "≤ 50 ms", ms(keystroke), keystroke <= 50],
    ["Requests at an ordinary start", "≤ 4", selfdesk.requests, selfdesk.requests <= 4],
  ];
  console.log("| Measure | Target | Measured | Holds |\n|---|---|---|---|");
  for (const [measure, target, measured, holds] of rows)
    console.log(`| ${measure} | ${target} | ${measured} | ${holds ? "yes" : "NO"} |`);
  console.log("\n| Groups | `status --json` | Peak memory |\n|---|---|---|");
  for (const [groups, { time, mebibytes }] of Object.entries(grown))
    console.log(`| ${groups} | ${ms(time)} | ${mebibytes.toFixed(1)} MiB |`);
  console.log(
    `\nMedians of ${rounds} launches. ${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB.`,
  );
  console.log(`The slowest first visit to a screen, which loads its code: ${ms(firstVisit)}.`);
  console.log(
    `Stalled starts: ${empty.stalls} of the empty window, left out; ${selfdesk.stalls} of Selfdesk, counted.`,
  );
} finally {
  await computer.stop();
}
