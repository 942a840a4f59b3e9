// The window keeps up with time: the local calendar, a lock that runs out, and the time zone.
import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { extension } from "./support/domain.js";
import { zoneWhereItIs } from "./support/time-zone.js";
import { AppWindow } from "./support/window.js";

const HOUR = 60 * 60 * 1000;

for (const [localHour, hoursAgo, expected] of [
  [2, 30, "2 days ago"],
  [21, 40, "1 day ago"],
]) {
  test(`at ${localHour} o'clock, ${hoursAgo} hours ago is ${expected}`, async (t) => {
    const moment = new Date(Date.now() - hoursAgo * HOUR).toISOString();
    const before = (domain) =>
      domain.edit("healthy", ({ user }) => (user[extension("userState")].lastFailedLoginDate = moment));
    const { window } = await AppWindow.signedIn(t, "healthy", { before, env: { TZ: zoneWhereItIs(localHour) } });
    await window.shows(`Last failed sign-in ${expected}`);
  });
}

test("an open window reads the account when a lock is due to lift", async (t) => {
  const { domain, window } = await AppWindow.signedIn(t, "locked");
  const setLock = (locked) => domain.edit("locked", ({ user }) => (user[extension("userState")].locked = locked));
  const almostHalfAnHourAgo = new Date(Date.now() - HOUR / 2 + 8000);
  await setLock({ on: true, reason: 0, lockDate: almostHalfAnHourAgo });
  await window.click("Refresh");
  await window.shows("The lock lifts now");
  await setLock({ on: false });
  await window.shows("The account was unlocked", "You can sign in");
});

test("times follow the system into another time zone", async (t) => {
  const link = join(mkdtempSync(join(tmpdir(), "selfdesk-zone-")), "localtime");
  t.after(() => rmSync(dirname(link), { recursive: true }));
  const moveTo = (zone) => {
    rmSync(link, { force: true });
    symlinkSync(`/usr/share/zoneinfo/${zone}`, link);
  };
  moveTo("Europe/London");
  const before = (domain) =>
    domain.edit("healthy", ({ user }) => (user[extension("userState")].lastFailedLoginDate = "2026-01-05T09:17:00Z"));
  const { window } = await AppWindow.signedIn(t, "healthy", { before, env: { TZ: `:${link}` } });
  await window.shows("9:17");
  moveTo("Asia/Kolkata");
  await window.click("Refresh");
  await window.shows("14:47");
});
