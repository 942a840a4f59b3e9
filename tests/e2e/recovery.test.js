// Directory users, and whether one could get back in, in the real window.
import assert from "node:assert/strict";
import { test } from "node:test";
import { extension } from "./support/domain.js";
import { until } from "./support/until.js";
import { AppWindow } from "./support/window.js";

test("an Active Directory user changes the password, and is told of no expiry", async (t) => {
  const { domain, window } = await AppWindow.signedIn(t, "directory");
  await window.shows("Tomasz Wieczorek", "Not checked: when your password expires", "Sample Active Directory");
  assert.doesNotMatch(await window.text(), /expired|good order/i);
  await window.go("Password");
  await window.shows("directory sets the rules");
  await window.click("Change password");
  await window.fill("currentPassword", domain.personas.directory.password);
  await window.fill("newPassword", "all lower");
  await window.fill("repeatPassword", "all lower");
  await window.click("Change password");
  await window.dialogCloses();
  assert.equal((await domain.stored("directory")).password, "all lower");
  await window.go("Help");
  await window.shows("Reset password");
});

test("someone with no way back in adds one from the card", async (t) => {
  const { domain, window } = await AppWindow.signedIn(t, "no-way-back");
  await window.shows("Noor Haddad", "You couldn’t reset it yourself.", "none of your methods works without it");
  assert.doesNotMatch(await window.text(), /You have no security questions/);
  await window.click("Add recovery phone");
  await window.fill("countryCode", "+44");
  await window.fill("phoneNumber", "07700 900111");
  await window.click("Send code");
  const sent = async () => (await domain.control("GET", "personas/no-way-back/inbox")).messages[0].code;
  await window.fill("code", await until("the code", sent));
  await window.click("Verify");
  await window.dialogCloses();
  await window.go("Overview");
  await window.shows("You could reset it with your phone.");

  await domain.edit("no-way-back", ({ user }) => {
    user[extension("userState")].locked = { on: true, reason: 0, lockDate: "2026-01-05T09:00:00Z" };
  });
  await window.click("Refresh");
  await window.shows("Your account was locked, and the lock was due to lift");
  assert.doesNotMatch(await window.text(), /can’t sign in/);
});
