// Walks through every screen and every dialog, and calls `visit` at each.
import { CLI, Computer } from "./computer.js";
import { Domain, extension } from "./domain.js";
import { until } from "./until.js";
import { AppWindow } from "./window.js";
import { wordsOf } from "./words.js";

export const THEMES = { light: { GTK_THEME: "Adwaita" }, dark: { GTK_THEME: "Adwaita:dark" } };

export async function tour(test, { language = "en", theme = "light", size, zoom }, visit) {
  const computer = await Computer.start(test);
  const domain = await Domain.start(computer);
  computer.write(".config/selfdesk/config.toml", `language = "${language}"\n`);
  const window = await AppWindow.open(computer, [], THEMES[theme]);
  if (size) await window.resize(...size);
  if (zoom) await window.zoom(zoom);
  const t = wordsOf(language);

  const steps = {
    t,
    window,
    domain,
    computer,
    click: (id, values) => window.click(t(id, values)),
    shows: (id, values) => window.shows(t(id, values)),
    go: (screen) => window.go(t(`screen-${screen}`)),
    async stop(name) {
      await window.settled();
      await visit(name, window);
    },
    /** Opens a dialog, visits it and closes it. */
    async dialog(name, open) {
      await open();
      await until(`the dialog ${name}`, () => window.has("dialog[open]"));
      await steps.stop(name);
      await window.leaveDialog();
    },
  };
  for (const leg of [firstStart, accountScreens, twoStep, helpAndSettings, trouble, demo, developer]) await leg(steps);
}

async function firstStart({ t, window, domain, computer, click, shows, stop }) {
  await shows("set-up-lead");
  await stop("set-up");
  await click("continue");
  await shows("error-invalid-domain");
  await stop("set-up-refused");
  await window.fill("domain", domain.url);
  await window.fill("clientId", domain.clientId);
  await click("continue");
  await shows("cannot-sign-in");
  await stop("signed-out");
  await click("cannot-sign-in");
  await stop("cannot-sign-in");
  await click("sign-in");
  await window.shows(t("copy-sign-in-link"));
  await stop("browser-wait");
  await domain.signInAt(await until("the link", () => computer.opened()[0]), "healthy");
  await window.shows("Amara Okafor");
}

async function accountScreens({ window, domain, click, shows, go, stop, dialog }) {
  await stop("overview");
  await go("profile");
  await stop("profile");
  await dialog("edit-address", async () => [await click("edit-address"), await shows("field-street")]);
  await dialog("edit-email", async () => {
    await click("edit-email");
    await window.fill("email.recovery-email", "not an address");
    await click("save");
    await shows("error-invalid-email");
  });
  await click("show");
  await window.shows("/bin/");
  await stop("all-details");
  await go("password");
  await stop("password");
  await dialog("change-password", async () => {
    await click("change-password");
    await window.fill("newPassword", "Short1");
    await until("the ticks", () => window.has("[data-mark=unmet]"));
  });
  await dialog("refused-password", async () => {
    await click("change-password");
    await window.fill("currentPassword", domain.personas.healthy.password);
    for (const field of ["newPassword", "repeatPassword"]) await window.fill(field, "Short");
    await click("change-password");
    await shows("refused-broken-rules");
  });
  await click("change-password");
  await window.fill("currentPassword", "typed");
  await window.press("Escape");
  await shows("leave-typed");
  await stop("leave-question");
  await click("leave-typed.go");
  await dialog("suggested-password", async () => [
    await click("change-password"),
    await click("suggest-password"),
    await shows("suggest-password.done"),
  ]);
  await go("questions");
  await stop("questions");
  await dialog("set-questions", () => click("change-questions"));
  await dialog("refused-questions", async () => [
    await click("change-questions"),
    await click("save"),
    await shows("error-required"),
  ]);
  await go("access");
  await stop("access");
  await dialog("request-group", async () => {
    await click("request-group");
    await until("a group", () => window.run(() => document.querySelector("[type=radio]").click() ?? true));
  });
}

async function twoStep({ t, window, domain, click, shows, go, stop, dialog }) {
  const onPhone = async (item) => [await click("options-for", { name: "Work mobile" }), item && (await click(item))];
  const adding = async (method) => [await click("add-method"), await click(`method-${method}`)];
  await go("two-step");
  await stop("two-step");
  await onPhone();
  await stop("device-menu");
  await dialog("rename", () => click("rename"));
  await dialog("remove-method", () => onPhone("remove"));
  await dialog("add-method", () => click("add-method"));
  await dialog("add-authenticator", async () => [await adding("totp"), await shows("setup-key")]);
  await dialog("add-phone", () => adding("sms"));
  await dialog("add-recovery-phone", async () => [await click("add-method"), await click("recovery-phone")]);
  await dialog("add-email", async () => [await adding("email"), await shows("resend-code")]);
  await click("new-code");
  await stop("new-code");
  await dialog("bypass-code", async () => [await click("new-code.action"), await shows("new-code.made")]);
  await dialog("revoke-all", () => click("revoke-all"));
  await domain.set({ currentPasswordAlwaysRequired: true });
  await dialog("prefer-with-password", () => onPhone("make-preferred"));
  await domain.set({ currentPasswordAlwaysRequired: false, mfaChangesNeedFreshSignIn: true });
  await dialog("fresh-sign-in", async () => [await adding("totp"), await shows("sign-in-again")]);
  await domain.set({ mfaChangesNeedFreshSignIn: false });
  await adding("push");
  await shows("waiting-for-phone");
  await until("the QR code", () => window.has("dialog svg[role=img]"));
  await stop("add-push");
  await window.leaveDialog();
  await click("mask");
  await window.shows(t("preferred"), "••••••");
  await stop("two-step-masked");
  await click("mask");
}

async function helpAndSettings({ window, click, shows, go, stop, dialog }) {
  await go("help");
  await stop("help");
  await dialog("report", async () => [await click("report.make"), await shows("report.copy")]);
  await click("doctor.run");
  await shows("doctor.result", { count: 0 });
  await stop("doctor");
  await click("walk-new-phone");
  await dialog("walkthrough-question", () => click("choose-things"));
  await click("choose-things");
  await click("continue");
  await window.dialogCloses();
  await until("step 2", () => window.has("aside li:nth-child(2)[aria-current]"));
  await stop("walkthrough");
  await click("skip-step");
  await until("step 4", () => window.has("aside li:nth-child(4)[aria-current]"));
  await dialog("walkthrough-removal", () => click("clear-phone"));
  await click("skip-step");
  await shows("ending-unfinished");
  await stop("walkthrough-ending");
  await go("help");
  await click("walk-unknown-sign-in");
  await click("next-step");
  await until("step 2", () => window.has("aside li:nth-child(2)[aria-current]"));
  await click("skip-step");
  await dialog("walkthrough-review", () => click("review-ways"));
  await click("walkthrough-close");
  await go("settings");
  await stop("settings");
  await dialog("add-account", () => click("add-account"));
  await dialog("about", async () => [
    await click("about"),
    await click("licences"),
    await shows("licences.in-packages"),
  ]);
  await dialog("sign-out", () => click("sign-out"));
}

async function trouble({ domain, computer, click, shows, go, stop, dialog }) {
  await go("overview");
  await domain.edit("healthy", ({ user, devices }) => {
    user[extension("userState")].loginAttempts = 4;
    devices.pop();
  });
  await click("refresh");
  await shows("change-device-removed");
  await go("two-step");
  await dialog("last-method", async () => [
    await click("options-for", { name: "Amara's iPhone" }),
    await click("remove"),
  ]);
  await go("overview");
  const refusal = { reply: { status: 403, headers: [["X-ORACLE-DMS-ECID", "SAMPLE0000000001"]], body: "" } };
  await domain.control("POST", "faults", { path: "/admin/v1/Me", times: 1, afterHandling: false, effect: refusal });
  await click("refresh");
  await shows("error-not-permitted");
  await stop("last-seen");
  const report = computer.write("report.json", computer.output(CLI, ["report", "--json"]));
  await domain.control("POST", "end-sessions");
  await click("refresh");
  await shows("outlook");
  await stop("session-ended");
  await computer.handOver([report]);
  await shows("file-close");
  await stop("opened-report");
  await click("file-close");
}

async function demo({ t, window, click, go, stop, dialog }) {
  await go("settings");
  await click("demo-try");
  const people = {
    locked: ["Liam Novak", "overview"],
    "admin-locked": ["Sofia Marchetti", "overview", "two-step"],
    "new-starter": ["Wulan", "overview", "two-step", "questions"],
    federated: ["Ingrid Solberg", "overview", "password"],
    directory: ["Tomasz Wieczorek", "overview", "password"],
    "no-way-back": ["Noor Haddad", "overview"],
    crowded: ["Maximiliana", "overview", "two-step", "access"],
    expiring: ["Daniel Reyes", "overview", "profile"],
  };
  for (const [persona, [name, ...screens]] of Object.entries(people)) {
    await window.choose(t("demo-persona"), persona);
    await go("overview");
    await window.shows(name);
    for (const screen of screens) {
      await go(screen);
      await stop(`${persona}-${screen}`);
    }
  }
  await dialog("sample-inbox", () => click("sample-inbox"));
}

async function developer({ t, window, click, shows, go, stop, dialog }) {
  await window.choose(t("demo-persona"), "developer");
  await go("overview");
  await window.shows("Kenji Almeida");
  await go("access");
  await stop("developer-access");
  await dialog("approve", () => click("decision-approve"));
  await dialog("unlink", () => click("unlink"));
  await go("credentials");
  await shows("no-own-profile");
  await stop("credentials");
  await dialog("new-database-password", () => click("new-database-password"));
  await click("new-secret-key");
  await stop("new-secret");
  await dialog("secret-shown-once", async () => [await click("create"), await shows("secret-shown-once")]);
  await dialog("replace-at-limit", () => click("replace.label", { name: "Container registry" }));
  await click("set-up-computer");
  await window.choose("free", await window.run(() => document.querySelector("[name=free]").options[1].value));
  await stop("set-up-computer");
  await click("free-key.action");
  await until("the wait", async () => (await window.text("[aria-current=step]")).includes(t("key-step-waiting")));
  await stop("key-progress");
  await dialog("key-works", () => shows("key-works", { profile: "DEFAULT" }));
  await shows("profile-is-right");
  await stop("this-computer");
  await dialog("rotate-key", () => click("rotate-key"));
}
