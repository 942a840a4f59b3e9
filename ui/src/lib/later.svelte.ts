// Loads the rest of the page's code, once the first frame no longer has to wait for it.
import { loadScreens } from "../screens/screens.svelte";
import { loadLaterWords } from "./words.svelte";

type Later = typeof import("../later");

let loaded = $state.raw<Later | null>(null);
let loading: Promise<Later> | undefined;

export function later(): Later | null {
  return loaded;
}

export function loadLater(): Promise<Later> {
  loading ??= load();
  return loading;
}

async function load(): Promise<Later> {
  // The words first, so that nothing is drawn without them.
  await loadLaterWords();
  const [rest] = await Promise.all([import("../later"), loadScreens()]);
  loaded = rest;
  return rest;
}
