// "2 days ago" goes by the local calendar.
import { test } from "node:test";
import { extension } from "./support/domain.js";
import { AppWindow } from "./support/window.js";

const HOUR = 60 * 60 * 1000;

/** A time zone in which it is now this hour. The sign in these names is the reverse of the offset's. */
function zoneWhereItIs(hour) {
  const ahead = ((hour - new Date().getUTCHours() + 36) % 24) - 12;
  return `Etc/GMT${ahead > 0 ? "-" : "+"}${Math.abs(ahead)}`;
}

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
