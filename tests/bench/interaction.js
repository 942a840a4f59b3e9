// From a click or a keystroke to the end of the frame that shows it, with 5,000 groups.
import { AppWindow } from "../e2e/support/window.js";
import { median } from "./measure.js";

const ROUNDS = 7;
const SCREENS = ["Profile", "Password", "Two-step verification", "Security questions", "Access", "Help", "Overview"];
const SEARCH = "team 12";

/** Runs in the page. The clock starts at the real event, and stops once the frame that answers it has been drawn. */
function timeNext(type) {
  window.timed = new Promise((resolve) => {
    const stopAfterFrame = (event) =>
      requestAnimationFrame(() => {
        // A screen opens only once its code has loaded.
        if (type === "click" && !event.target.closest("[aria-current]")) stopAfterFrame(event);
        else setTimeout(() => resolve(performance.now() - event.timeStamp));
      });
    addEventListener(type, stopAfterFrame, { once: true, capture: true });
  });
}

/** The median of the slowest screen and of the slowest keystroke, and the slowest first visit to a screen. */
export async function interaction(computer, domain) {
  await domain.signIn("crowded");
  const window = await AppWindow.open(computer);
  await window.shows("Updated just now");
  const timed = async (times, key, type, act) => {
    await window.settled();
    await window.run(timeNext, type);
    await act();
    (times[key] ??= []).push(await window.run(() => window.timed));
  };
  const [screens, keys] = [{}, {}];
  for (let round = 0; round < ROUNDS; round += 1) {
    for (const screen of SCREENS) {
      await timed(screens, screen, "click", () => window.click(screen, "nav"));
      if (screen !== "Access") continue;
      await window.run(() => document.querySelector("[role=searchbox]").focus());
      for (const [place, letter] of [...SEARCH].entries())
        await timed(keys, place, "keydown", () => window.press(letter));
    }
  }
  await window.close();
  const slowest = (times) => Math.max(...Object.values(times).map(median));
  const firstVisit = Math.max(...Object.values(screens).map(([first]) => first));
  return { screen: slowest(screens), keystroke: slowest(keys), firstVisit, screens };
}
