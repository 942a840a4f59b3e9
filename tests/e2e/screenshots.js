// Takes the README's pictures. With --all, also every screen and dialog, into target/screenshots.
import { join } from "node:path";
import { parseArgs } from "node:util";
import { Computer, ROOT } from "./support/computer.js";
import { THEMES, tour } from "./support/tour.js";
import { AppWindow } from "./support/window.js";

const { values } = parseArgs({
  options: {
    all: { type: "boolean" },
    language: { type: "string", default: "en" },
    small: { type: "boolean" },
    theme: { type: "string", multiple: true, default: Object.keys(THEMES) },
  },
});

for (const theme of values.theme) {
  const stops = [];
  const scope = { after: (stop) => stops.push(stop) };
  try {
    if (values.all) {
      const folder = join(ROOT, "target/screenshots", `${values.language}-${theme}`);
      const options = { language: values.language, theme, size: values.small && [720, 520] };
      await tour(scope, options, (name, window) => window.screenshot(join(folder, `${name}.png`)));
    } else {
      const window = await AppWindow.open(await Computer.start(scope), ["--demo=expiring"], THEMES[theme]);
      await window.resize(1060, 634);
      await window.shows("Daniel Reyes");
      await window.settled();
      await window.screenshot(join(ROOT, "docs/images", `overview-${theme}.png`));
    }
  } finally {
    for (const stop of stops) await stop();
  }
}
