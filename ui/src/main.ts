import { mount } from "svelte";
import App from "./App.svelte";
import { app } from "./lib/app.svelte";
import "./styles/tokens.css";
import "./styles/base.css";

// The first frame is drawn from the first view, so nothing flashes before it.
void app.connect().then(() => mount(App, { target: document.body }));
