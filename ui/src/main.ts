import { mount } from "svelte";
import App from "./App.svelte";
import { app } from "./lib/app.svelte";
import { loadLater } from "./lib/later.svelte";
import { handleWindowsKeys } from "./lib/windows-keys";
import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/forced-colors.css";

const LATEST_MILLISECONDS = 1000;

/** The first frame is drawn from the first view, so nothing flashes before it. */
async function start(): Promise<void> {
  await app.connect();
  if (!app.view.account || app.view.demo || app.screen !== "overview") await loadLater();
  mount(App, { target: document.body });
  // A window that opens hidden draws no frame, and would otherwise never ask for the rest.
  setTimeout(loadLater, LATEST_MILLISECONDS);
}

handleWindowsKeys();
void start();
