// Takes the pictures of the README and the user guide. With --all, also every screen and dialog, into target/screenshots.
import { join } from "node:path";
import { parseArgs } from "node:util";
import { Computer, ROOT } from "./support/computer.js";
import { THEMES, tour } from "./support/tour.js";
import { until } from "./support/until.js";
import { AppWindow } from "./support/window.js";

const { values } = parseArgs({
  options: {
    all: { type: "boolean" },
    language: { type: "string", default: "en" },
    small: { type: "boolean" },
    theme: { type: "string", multiple: true, default: Object.keys(THEMES) },
  },
});

async function pictures(scope, theme) {
  const window = await AppWindow.open(await Computer.start(scope), ["--demo=locked"], THEMES[theme]);
  const take = async (name) => {
    await window.settled();
    await window.screenshot(join(ROOT, "docs/images", `${name}-${theme}.png`));
  };
  await window.resize(1000, 640);
  await window.shows("Liam Novak");
  await take("locked");

  await window.choose("Sample account", "expiring");
  await window.shows("Daniel Reyes");
  await take("overview");
  await window.click("Change password");
  await window.click("Suggest a password");
  await window.shows("Save this password");
  await take("password");
  await window.click("Cancel");

  await window.choose("Sample account", "healthy");
  await window.go("Overview");
  await window.shows("Amara Okafor");
  await window.go("Access");
  await window.click("Show credentials");
  await window.click("Set up this computer");
  await window.click("Set up");
  await until("the wait", async () => (await window.text("[aria-current=step]")).includes("Waiting"));
  await take("api-key");
}

for (const theme of values.theme) {
  const stops = [];
  const scope = { after: (stop) => stops.push(stop) };
  try {
    if (values.all) {
      const folder = join(ROOT, "target/screenshots", `${values.language}-${theme}`);
      const options = { language: values.language, theme, size: values.small && [720, 520] };
      await tour(scope, options, (name, window) => window.screenshot(join(folder, `${name}.png`)));
    } else {
      await pictures(scope, theme);
    }
  } finally {
    for (const stop of stops) await stop();
  }
}
