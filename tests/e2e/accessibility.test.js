// axe-core on every screen and dialog, and layouts that must not clip.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Computer } from "./support/computer.js";
import { Domain } from "./support/domain.js";
import { clipped, scan } from "./support/inspections.js";
import { THEMES, tour } from "./support/tour.js";
import { AppWindow } from "./support/window.js";
import { wordsOf } from "./support/words.js";

const STOPS = 82;

/** Tours, and gathers what `inspect` finds at every stop. */
async function assertNothingFound(t, options, inspect) {
  const [stops, found] = [[], []];
  await tour(t, options, async (name, window) => {
    stops.push(name);
    found.push(...(await inspect(window)).map((fault) => `${name}: ${fault}`));
  });
  assert.ok(found.length === 0, found.join("\n"));
  assert.equal(stops.length, STOPS);
}

for (const theme of Object.keys(THEMES)) {
  test(`axe finds no violation in the ${theme} theme`, (t) =>
    assertNothingFound(t, { theme }, async (window) => {
      assert.equal(await window.run(() => matchMedia("(prefers-color-scheme: dark)").matches), theme === "dark");
      return scan(window);
    }));
}

for (const language of ["de", "ar"]) {
  test(`nothing clips in ${language} at 720×520`, (t) =>
    assertNothingFound(t, { language, size: [720, 520] }, async (window) => {
      assert.equal(await window.run(() => document.dir), language === "ar" ? "rtl" : "ltr");
      return window.run(clipped);
    }));
}

test("nothing clips at 200% zoom", (t) =>
  assertNothingFound(t, { size: [800, 700], zoom: 2 }, (window) => window.run(clipped)));

test("both checks find a fault that is planted", async (t) => {
  const window = await AppWindow.open(await Computer.start(t), ["--demo"]);
  await window.shows("Amara Okafor");
  await window.run(() => {
    const faint = document.querySelector("h1");
    Object.assign(faint.style, { color: "#ddd", width: "20px", whiteSpace: "nowrap" });
  });
  assert.match((await scan(window)).join(), /^color-contrast/);
  assert.match((await window.run(clipped)).join(), /<h1/);
});

test("high contrast, reduced motion and a company's logo and pale colour are followed", async (t) => {
  const computer = await Computer.start(t);
  await (
    await Domain.start(computer)
  ).signIn("expiring", 'accent_color = "#ffe600"\ncompany_name = "Sample Company"\nlogo = "logo.svg"');
  computer.write(
    ".config/gtk-3.0/settings.ini",
    "[Settings]\ngtk-enable-animations=false\ngtk-theme-name=HighContrast\n",
  );
  computer.write(".config/selfdesk/logo.svg", '<svg xmlns="http://www.w3.org/2000/svg" width="77" height="77"/>');
  const window = await AppWindow.open(computer);
  await window.shows("Sample Company", "Updated just now");
  const logo = await window.run(async (image = document.querySelector("nav img")) =>
    image.decode().then(() => image.src),
  );
  assert.match(atob(logo.split("base64,")[1]), /width="77"/);
  assert.deepEqual(await scan(window), []);
  const styles = await window.run(() => {
    const style = (selector) => getComputedStyle(document.querySelector(selector));
    document.querySelector("h1").classList.add("spin");
    return {
      muted: style(".muted").color,
      text: style("body").color,
      animation: style("h1").animationName,
      accent: style(".avatar").backgroundColor,
    };
  });
  assert.deepEqual([styles.muted, styles.animation], [styles.text, "none"]);
  assert.match(styles.accent, /, 0\)$/, "the accent is still a yellow");
});

test("the language follows the setting, then the account, then the system", async (t) => {
  const computer = await Computer.start(t);
  const domain = await Domain.start(computer);
  await domain.edit("healthy", ({ user }) => delete user.preferredLanguage);
  await domain.signIn("healthy");
  const window = await AppWindow.open(computer, [], { LANGUAGE: "es_MX" });
  const speaks = (language) => window.shows(wordsOf(language)("verdict-good"));
  await speaks("es");
  await domain.edit("healthy", ({ user }) => (user.preferredLanguage = "fr-CA"));
  await window.click(wordsOf("es")("refresh"));
  await speaks("fr");
  await window.go(wordsOf("fr")("screen-settings"));
  await window.choose(wordsOf("fr")("field-language"), "ja");
  await window.go(wordsOf("ja")("screen-overview"));
  await speaks("ja");
  await window.shows("時間前");
});
