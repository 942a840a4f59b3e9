// What a tour looks for at each stop: axe-core's findings, and whatever sticks out of its box.
import assert from "node:assert/strict";
import axe from "axe-core";

const WCAG_22_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

/** The violations. It fails when the scan did not run, or ran on nothing. */
export async function scan(window) {
  if (!(await window.run(() => "axe" in window))) await window.run(axe.source);
  const { violations, passed } = await window.run(async (values) => {
    const { violations, passes } = await window.axe.run({
      runOnly: { type: "tag", values },
      resultTypes: ["violations"],
      preload: false,
    });
    const places = ({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary}`);
    return { violations: violations.flatMap(places), passed: passes.map(({ id }) => id) };
  }, WCAG_22_AA);
  assert.ok(passed.includes("color-contrast") && passed.includes("button-name"), `the scan ran: ${passed}`);
  return violations;
}

/** Runs in the page: what sticks out sideways from its box or from the window. */
export function clipped() {
  const scope = document.querySelector("dialog[open]") ?? document.body;
  const isForEyes = (element) =>
    element.checkVisibility() && getComputedStyle(element).clipPath === "none" && !element.closest(".unseen, svg");
  const faults = [scope, ...scope.querySelectorAll("*")].filter(isForEyes).filter((element) => {
    const box = element.getBoundingClientRect();
    const scrollsItself = element.matches("input, select, textarea");
    const spills = !scrollsItself && element.clientWidth > 0 && element.scrollWidth > element.clientWidth + 1;
    const tooTall = element.matches("dialog") && (box.top < 0 || box.bottom > innerHeight);
    return spills || tooTall || (box.width > 0 && (box.left < -1 || box.right > innerWidth + 1));
  });
  return faults.map(
    (element) => `<${element.localName} class="${element.className}"> ${element.textContent.trim().slice(0, 50)}`,
  );
}
