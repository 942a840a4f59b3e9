// Follows the sample phone and inbox while a component shows them.
import type { SampleInbox } from "../generated/contract";
import { app } from "../lib/app.svelte";
import { call } from "../lib/backend";

const LOOK_MILLISECONDS = 1000;

export function followInbox(): { readonly current: SampleInbox | null } {
  let current = $state.raw<SampleInbox | null>(null);
  const inDemo = $derived(app.view.demo !== null);
  $effect(() => {
    if (!inDemo) return;
    const look = async (): Promise<void> => void (current = await call("sample_inbox").catch(() => null));
    void look();
    const timer = setInterval(look, LOOK_MILLISECONDS);
    return () => clearInterval(timer);
  });
  return {
    get current() {
      return current;
    },
  };
}
