// What this computer's OCI config says. It is read again whenever the account or a key changes.
import type { ComputerCheck, Credential, Failure } from "../../generated/contract";
import { app } from "../../lib/app.svelte";
import { asFailure, call } from "../../lib/backend";

export class Computer {
  check = $state.raw<ComputerCheck | null>(null);
  failure = $state.raw<Failure | null>(null);
  #latest = 0;

  async read(): Promise<void> {
    const number = ++this.#latest;
    try {
      const check = await call("check_computer");
      if (number === this.#latest) [this.check, this.failure] = [check, null];
    } catch (thrown) {
      if (number === this.#latest) [this.check, this.failure] = [null, asFailure(thrown)];
    }
  }

  forget(): void {
    this.#latest += 1;
    [this.check, this.failure] = [null, null];
  }
}

export function followComputer(isWanted: () => boolean): Computer {
  const computer = new Computer();
  const wanted = $derived(isWanted());
  const fetchedAt = $derived(app.view.account?.fetchedAt);
  const isKeyInProgress = $derived(app.view.keyStep !== null);
  $effect(() => {
    void fetchedAt;
    if (!wanted) computer.forget();
    else if (!isKeyInProgress) void computer.read();
  });
  return computer;
}

/** The profiles on this computer that use a key, in any config file that was found. */
export function profilesUsing(check: ComputerCheck | null, key: Credential): string[] {
  return check?.keyUsers.filter(({ fingerprint }) => fingerprint === key.identifier).map(({ label }) => label) ?? [];
}
