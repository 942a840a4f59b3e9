// Cloud credentials and the rest of Access, in the real window.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { CLI, ROOT } from "./support/computer.js";
import { until } from "./support/until.js";
import { AppWindow, Key } from "./support/window.js";
import { wordsOf } from "./support/words.js";

function keysListedByOci(computer, domain) {
  const list = ["identity-domains", "my-api-keys", "list", "--endpoint", domain.url];
  const printed = computer.output(join(ROOT, "target/tools/oci-cli/bin/oci"), list);
  return JSON.parse(printed).data.resources.map(({ fingerprint }) => fingerprint);
}

test("a computer is set up without waiting, and its key is rotated", async (t) => {
  const before = (domain) => domain.set({ newKeyRefusals: 1000 });
  const { computer, domain, window } = await AppWindow.signedIn(t, "healthy", { before });
  assert.ok(!(await window.text("nav")).includes("Cloud credentials"), "most people have no use for it");
  await window.go("Access");
  await window.click("Show credentials");
  await window.click("Set up this computer");
  assert.deepEqual([await window.valueOf("Profile name"), await window.valueOf("Region")], ["DEFAULT", "uk-london-1"]);
  await window.click("Set up");
  await until("the wait", async () => (await window.text("[aria-current=step]")).includes("Waiting for Oracle"));
  await window.click("Stop waiting");
  await window.shows("Oracle hasn’t accepted its key yet", `${computer.home}/.oci/config`);
  await window.click("Done");
  await window.shows("Oracle refused a request signed with this profile.", "1 of 3 used");
  await domain.set({ newKeyRefusals: 0 });
  await window.click("Check again");
  await window.shows("Oracle accepted a request signed with this profile.");
  const [first] = keysListedByOci(computer, domain);
  await window.shows(`This computer Less than a day old ${first}`);

  await window.click("Rotate key");
  await window.shows(`To be deleted from your account: ${first}`, "To be deleted from this computer");
  computer.output(CLI, ["credentials", "rotate", "api-key", "--yes"]);
  const [second] = keysListedByOci(computer, domain);
  await window.click("Rotate key");
  await window.shows("changed somewhere else", `To be deleted from your account: ${second}`);
  await window.click("Rotate key");
  await window.shows("The new key of the profile DEFAULT works.");
  const listed = keysListedByOci(computer, domain);
  assert.ok(listed.length === 1 && ![first, second].includes(listed[0]));
  await window.click("Done");

  const config = readFileSync(`${computer.home}/.oci/config`, "utf8");
  computer.write(".oci/config", config.replace(/fingerprint=../, "fingerprint=xx"));
  await window.click("Check again");
  await window.shows(`The fingerprint line doesn’t match the key file. It should be ${listed[0]}`);

  await domain.edit("healthy", ({ lists }) => (lists.MyApiKeys = []));
  await window.click("Refresh");
  await window.shows("0 of 3 used");
  await window.go("Overview");
  assert.ok((await window.text("nav")).includes("Cloud credentials"), "an OCI config is reason enough");
});

test("a token is replaced at the limit, is copied, and is never shown again", async (t) => {
  const { domain, window } = await AppWindow.signedIn(t, "developer");
  // The first start spends its four requests on the domain's settings.
  await window.click("Refresh");
  await window.click("Review credentials");
  await window.click("Options for Container registry");
  await window.click("Replace");
  await window.shows("the old one must go first");
  await window.click("Delete and continue");
  await window.shows("The old “Container registry” was deleted.");
  assert.equal(await window.valueOf("What is it for?"), "Container registry");
  await window.fill("What is it for?", "Registry");
  await window.fill("namespace", "axbq");
  await window.click("Create");
  await window.shows("docker login ocir.uk-london-1.oci.oraclecloud.com --username axbq/kenji.almeida@example.com");
  const secret = await window.text(".well code");
  await window.click("Copy");
  await window.shows("Copied");
  await window.click("Done");
  await window.shows("Registry Less than a day old");
  assert.ok(secret.length === 20 && !(await window.text()).includes(secret));
  const { lists } = await domain.stored("developer");
  assert.deepEqual(
    lists.MyAuthTokens.map(({ description }) => description),
    ["Git", "Registry"],
  );

  await window.click("New SMTP credential");
  await window.press(Key.Ctrl, "v");
  assert.equal(await window.valueOf("What is it for?"), secret);
});

test("below the limit, the old secret goes only when the new one is said to be in use", async (t) => {
  const { domain, window } = await AppWindow.signedIn(t, "developer");
  const secretKeys = async () => (await domain.stored("developer")).lists.MyCustomerSecretKeys;
  const [old] = await secretKeys();
  await window.go("Cloud credentials");
  await window.click(`Options for ${old.description ?? old.displayName}`);
  await window.click("Replace", "[role=menu]");
  await window.click("Create");
  await window.shows("Until you delete it, the old one works too.");
  assert.equal((await secretKeys()).length, 2);
  await window.click("It’s in use: delete the old one");
  await window.shows("was deleted.", "Copy this secret now");
  const left = await secretKeys();
  assert.ok(left.length === 1 && left[0].id !== old.id);

  await window.click("Copy");
  await window.click(wordsOf("en")("copy-named", { name: "Command" }));
  await window.click("Done");
  await window.click("Go back");
});

test("a refused decision offers the web page, and an empty card goes", async (t) => {
  const before = (domain) => domain.set({ refusedWrites: ["MyPendingApprovals"] });
  const { domain, window } = await AppWindow.signedIn(t, "developer", { before });
  await window.go("Access");
  await window.click("Approve the request for Design Tools");
  await window.click("Approve");
  await window.shows("The sign-in service doesn’t allow this.", "Try on the web");
  await domain.set({ refusedWrites: [] });
  await window.click("Approve");
  await window.shows("The request was approved.");
  assert.ok(!(await window.text()).includes("Waiting for your approval"));
});
