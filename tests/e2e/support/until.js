import { setTimeout as sleep } from "node:timers/promises";

const PATIENCE_MILLISECONDS = Number(process.env.SELFDESK_TEST_PATIENCE_MS ?? 45_000);

/** Polls until `look` gives something truthy. An error from it counts as "not yet". */
export async function until(what, look) {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  for (;;) {
    let cause;
    try {
      const found = await look();
      if (found) return found;
    } catch (error) {
      cause = error;
    }
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}`, { cause });
    await sleep(40);
  }
}
