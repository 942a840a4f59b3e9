// Code that is loaded when it is first needed. Most visits open few screens, and loaded code stays in memory.
import { loadLaterWords } from "./words.svelte";

export class OnDemand<Code> {
  /** `undefined` until `load` has finished. */
  current = $state.raw<Code>();
  readonly #import: () => Promise<{ default: Code }>;

  constructor(importCode: () => Promise<{ default: Code }>) {
    this.#import = importCode;
  }

  /** For code that is in the page's own script. */
  static loaded<Code>(code: Code): OnDemand<Code> {
    return Object.assign(new OnDemand(async () => ({ default: code })), { current: code });
  }

  async load(): Promise<Code> {
    // With its words, so that nothing is drawn without them.
    this.current ??= (await Promise.all([this.#import(), loadLaterWords()]))[0].default;
    return this.current;
  }
}
