// Walkthroughs, links, files and screen sharing in the real window.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { CLI, Computer } from "./support/computer.js";
import { plant } from "./support/plant.js";
import { zoneWhereItIs } from "./support/time-zone.js";
import { until } from "./support/until.js";
import { AppWindow } from "./support/window.js";

const SCREENS = [
  "Overview",
  "Profile",
  "Password",
  "Two-step verification",
  "Security questions",
  "Access",
  "Help",
  "Settings",
];

test("the new-phone walkthrough runs to its end in the demo", async (t) => {
  const window = await AppWindow.open(await Computer.start(t), ["--demo"]);
  await window.shows("Amara Okafor");
  await window.go("Help");
  await window.click("I have a new phone");
  await window.click("Choose");
  await window.click("Continue");
  await window.shows("Step 2 of 4");
  await until("the step to point", () => window.has("button[data-pointed][data-control=add-method]"));
  await window.click("Add method");
  await window.click("Oracle Mobile Authenticator");
  await window.click("Approve");
  await window.shows("Step 3 of 4");
  await window.dialogCloses();

  const { devices } = (await window.call("next_view", { after: 0 })).account.mfa;
  await window.click(`Options for ${devices.at(-1).name}`);
  await window.click("Make preferred");
  await window.shows("Step 4 of 4");
  await window.click("Options for Amara's iPhone");
  await window.click("Remove");
  await window.shows("Remove “Amara's iPhone”?");
  await window.click("Remove");
  await window.shows("All done");
});

test("a link or a file reaches the running instance, and only navigates", async (t) => {
  const { computer, domain, window } = await AppWindow.signedIn(t, "healthy");
  await computer.handOver(["selfdesk://walkthrough/lost-phone?domain=http://127.0.0.1:1"]);
  await window.shows("I lost my phone", "Step 1 of");
  await computer.handOver(["selfdesk://sign-out"]);
  await window.shows("Selfdesk doesn’t open that kind of link.");
  assert.deepEqual(await domain.writes(), []);

  computer.write("ticket.json", computer.output(CLI, ["report", "--json", "--demo=locked"]));
  await computer.handOver(["ticket.json"]);
  await window.shows(
    "You are reading ticket.json",
    "liam.novak@example.com",
    "A wrong password was entered too many times",
  );
  await window.go("Password");
  await assert.rejects(window.find("button", "Change password"), /Nothing is named/);
  await window.click("Close file");
  await window.shows("Amara Okafor");
});

test("an old report says that its account is older still, and counts time from when it was made", async (t) => {
  const computer = await Computer.start(t);
  const report = JSON.parse(computer.output(CLI, ["report", "--json", "--demo=expiring"]));
  const aYearEarlier = (key, value) =>
    /^\d{4}-\d\d-\d\dT/.test(value) ? new Date(Date.parse(value) - 365 * 86_400_000).toISOString() : value;
  computer.write("old.json", JSON.stringify({ ...report, session: "last-seen" }, aYearEarlier));
  const window = await AppWindow.open(computer, ["old.json"], { TZ: zoneWhereItIs(12) });
  await window.shows("This is your account as last seen", "When last seen", "The password expires in 3 days");
});

test("the report is saved and opened again through the desktop's own dialogs", async (t) => {
  const { computer, window } = await AppWindow.signedIn(t, "locked");
  const path = join(computer.home, "saved.json");
  await window.go("Help");
  await window.click("Make a report");
  await window.click("Save");
  await computer.answerFileDialog(path);
  await window.shows("Saved.");
  assert.equal(JSON.parse(readFileSync(path, "utf8")).status.lock.reason, "failed-passwords");
  await window.focus();
  computer.output("xdotool", ["key", "ctrl+o"]);
  await computer.answerFileDialog(path);
  await window.shows("You are reading saved.json");
});

test("with personal details hidden, none is anywhere in the page", async (t) => {
  const before = (domain) => domain.edit("expiring", (stored) => plant(stored, (text) => `PRIVATE ${text}`));
  const { window } = await AppWindow.signedIn(t, "expiring", { before, env: { TZ: zoneWhereItIs(12) } });
  const page = () =>
    window.run(
      () =>
        document.documentElement.outerHTML +
        [...document.querySelectorAll("input, textarea")].map(({ value }) => value),
    );
  await window.go("Profile");
  await window.click("Show");
  await window.shows("PRIVATE Daniel", "Home directory");

  await window.click("Hide personal details");
  await window.shows("••••••");
  for (const screen of ["Profile", ...SCREENS]) {
    await window.go(screen);
    assert.doesNotMatch(await page(), /PRIVATE/, screen);
  }
  await window.go("Overview");
  await window.shows("daniel.reyes@example.com", "Your password expires in 3 days", "3 of 5");
  await window.go("Two-step verification");
  await window.click("Add method");
  await window.click("Authenticator app");
  await window.shows("Not shown while personal details are hidden.");
  assert.ok(!(await window.has("dialog svg[role=img], dialog code")));
  await window.click("Stop hiding");
  await until("the QR code", () => window.has("dialog svg[role=img]"));
});
