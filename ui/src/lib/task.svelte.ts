// One piece of work that the user starts: it runs once at a time, and keeps its failure to be shown.
import { createContext, untrack } from "svelte";
import { SvelteSet } from "svelte/reactivity";
import type { Failure } from "../generated/contract";
import { asFailure } from "./backend";

export class Task {
  busy = $state(false);
  failure = $state.raw<Failure | null>(null);
  /** The fields on screen. A failure that names one is shown beside it. */
  readonly fields = new SvelteSet<string>();
  /** Those among them that hide what is typed. */
  readonly secretFields = new SvelteSet<string>();
  showsSecrets = $state(false);
  /** The user has typed or chosen something. */
  isTouched = $state(false);
  /** A reply was lost. This outlasts the failure, since a sign-in or another try may come next. */
  mayHaveTakenEffect = $state(false);

  constructor(failure: Failure | null = null) {
    this.failure = failure;
  }

  get #faults(): Failure[] {
    const more = this.failure?.particulars;
    return this.failure ? [this.failure, ...(more?.kind === "other-faults" ? more.faults : [])] : [];
  }

  faultAt(name: string): Failure | null {
    return this.#faults.find(({ field }) => field === name) ?? null;
  }

  /** The first fault that no field shows. */
  get unplaced(): Failure | null {
    return this.#faults.find(({ field }) => !field || !this.fields.has(field)) ?? null;
  }

  /** Whether the work ran and succeeded. A second press while it runs does nothing. */
  async run(work: () => Promise<unknown>): Promise<boolean> {
    if (this.busy) return false;
    [this.busy, this.failure] = [true, null];
    try {
      await work();
      return true;
    } catch (thrown) {
      const failure = asFailure(thrown);
      this.failure = failure.code === "cancelled" ? null : failure;
      this.mayHaveTakenEffect ||= failure.code === "outcome-unknown";
      return false;
    } finally {
      this.busy = false;
    }
  }
}

/** Keeps a field's name in one of a task's sets for as long as the field is on screen. */
export function enlist(names: Set<string>, name: () => string): void {
  $effect(() => {
    const listed = name();
    untrack(() => names.add(listed));
    return () => names.delete(listed);
  });
}

/** Lets the fields of a form find its task. */
export const [formTask, setFormTask] = createContext<Task>();
