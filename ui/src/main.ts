import { mount } from "svelte";
import App from "./App.svelte";
import type { Screen, View } from "./generated/contract";
import { app, showsAccount } from "./lib/app.svelte";
import { handleWindowsKeys } from "./lib/windows-keys";
import { SCREENS } from "./screens/screens";
import { demoBar, history, walkthroughPanel, welcome } from "./shell/parts";
import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/forced-colors.css";

const LATEST_MILLISECONDS = 1000;

function forScreen(screen: Screen): Promise<unknown> {
  return SCREENS[screen].code.load();
}

function forView(view: View): Promise<unknown> {
  return Promise.all([
    forScreen(view.screen),
    view.demo && demoBar.load(),
    view.walkthrough && walkthroughPanel.load(),
    !showsAccount(view) && welcome.load(),
  ]);
}

/** The first frame is drawn from the first view, so nothing flashes before it. */
async function start(): Promise<void> {
  await app.connect({ forScreen, forView });
  // Only a returning user's Overview is worth hurrying.
  if (!app.view.account || app.view.demo) await history.load();
  mount(App, { target: document.body });
  // A window that opens hidden draws no frame, and would otherwise never ask for the Overview's foot.
  setTimeout(() => history.load(), LATEST_MILLISECONDS);
}

handleWindowsKeys();
void start();
