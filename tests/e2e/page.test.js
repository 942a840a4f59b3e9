// How the page follows Rust's views and loads its own code.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "./support/computer.js";
import { until } from "./support/until.js";
import { AppWindow } from "./support/window.js";

test("the page says so when a view is refused, and carries on", async (t) => {
  const { window } = await AppWindow.signedIn(t, "healthy");
  // Tauri's commands travel by fetch, and this header marks a reply as a rejection.
  await window.run(() => {
    const real = fetch;
    window.refusing = true;
    window.fetch = async (url, request) =>
      window.refusing && String(request?.body).includes("next_view")
        ? Response.json("refused", { headers: { "Tauri-Response": "error" } })
        : real(url, request);
  });
  await window.click("Refresh");
  await window.shows("Selfdesk has stopped updating this window.");
  await window.run(() => (window.refusing = false));
  await window.click("Hide personal details");
  await until("the masked account", async () => !(await window.text()).includes("Amara Okafor"));
  assert.doesNotMatch(await window.text(), /stopped updating/);
});

test("a screen whose code is still loading does not replace one that was clicked after it", async (t) => {
  const { window } = await AppWindow.signedIn(t, "healthy");
  await window.go("Security questions");
  await window.go("Overview");
  // Both in one task, so that Profile's code cannot have arrived between them.
  await window.run(() => {
    for (const name of ["Profile", "Security questions"]) document.querySelector(`nav [title="${name}"]`).click();
  });
  await window.shows("Where did your first flight land?");
  const profile = readdirSync(join(ROOT, "ui/dist/assets")).find((name) => name.startsWith("Profile-"));
  await window.run((name) => import(`/assets/${name}`).then(() => true), profile);
  await window.settled();
  assert.equal((await window.call("next_view", { after: 0 })).screen, "questions");
});
