// Loads the rest of the page's code, once the first frame no longer has to wait for it.
type Later = typeof import("../later");

let loaded = $state.raw<Later | null>(null);

export function later(): Later | null {
  return loaded;
}

export async function loadLater(): Promise<Later> {
  return (loaded = await import("../later"));
}
