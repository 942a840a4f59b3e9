// Lets a walkthrough's current step point at a real control.
import type { Attachment } from "svelte/attachments";
import type { Control } from "../generated/contract";
import { app } from "./app.svelte";

const pointed = $derived.by(() => {
  const run = app.view.walkthrough;
  return run && run.current !== null ? run.steps[run.current]?.control : null;
});

export function control(name: Control | undefined): Attachment<HTMLElement> {
  return (element) => {
    if (!name) return;
    element.dataset.control = name;
    element.toggleAttribute("data-pointed", pointed === name);
    if (pointed === name) requestAnimationFrame(() => element.scrollIntoView({ block: "nearest" }));
  };
}

/** Moves the keyboard to what is pointed at. */
export function focusPointed(): void {
  const element = document.querySelector<HTMLElement>("[data-pointed]");
  if (element && !element.matches("button")) element.tabIndex = -1;
  element?.focus();
}
