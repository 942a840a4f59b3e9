// Loads the rest of the page's code, once the first frame no longer has to wait for it.
import { loadScreens } from "../screens/screens.svelte";

type Later = typeof import("../later");

let loaded = $state.raw<Later | null>(null);

export function later(): Later | null {
  return loaded;
}

export async function loadLater(): Promise<Later> {
  const [rest] = await Promise.all([import("../later"), loadScreens()]);
  loaded = rest;
  return rest;
}
