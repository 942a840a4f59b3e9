// WebView2 keeps the menu's keys from the menu, and loses its zoom keys along with the browser's other keys.
import { runShortcut, setZoom } from "./backend";

const ZOOM_STEPS = [0.5, 0.67, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4];

let zoom = 1;

export function handleWindowsKeys(): void {
  // Only on Windows does Tauri serve the page from this host.
  if (location.hostname === "tauri.localhost") addEventListener("keydown", onKey);
}

function onKey(event: KeyboardEvent): void {
  // AltGr arrives as Ctrl and Alt, and AltGr+Q is how a German keyboard types @.
  if (!event.ctrlKey || event.altKey) return;
  const work = workFor(event);
  if (!work) return;
  event.preventDefault();
  if (!event.repeat) void work();
}

function workFor(event: KeyboardEvent): (() => Promise<void>) | undefined {
  switch (keyName(event)) {
    case "o":
      return () => runShortcut("open");
    case "w":
      return () => runShortcut("close");
    case "q":
      return () => runShortcut("quit");
    case "+":
    case "=":
      return () => zoomTo(ZOOM_STEPS.find((step) => step > zoom));
    case "-":
      return () => zoomTo(ZOOM_STEPS.filter((step) => step < zoom).pop());
    case "0":
      return () => zoomTo(1);
    default:
      return undefined;
  }
}

/** A keyboard with no Latin letters, such as an Arabic one, has its shortcuts where an American one does. */
function keyName({ key, code }: KeyboardEvent): string {
  return (/^[ -~]$/.test(key) ? key : code.replace(/^(Key|Digit)/, "")).toLowerCase();
}

function zoomTo(step: number | undefined): Promise<void> {
  zoom = step ?? zoom;
  return setZoom(zoom);
}
