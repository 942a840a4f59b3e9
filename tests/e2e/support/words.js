// The catalogues, for tests that find controls in any language.
import { FluentBundle, FluentResource } from "@fluent/bundle";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./computer.js";

export const LOCALES = join(ROOT, "locales");

export function wordsOf(language) {
  const bundle = new FluentBundle(language, { useIsolating: false });
  for (const file of readdirSync(join(LOCALES, language))) {
    bundle.addResource(new FluentResource(readFileSync(join(LOCALES, language, file), "utf8")));
  }
  return (id, values) => {
    const [name, attribute] = id.split(".");
    const message = bundle.getMessage(name);
    return bundle.formatPattern(attribute ? message.attributes[attribute] : message.value, values);
  };
}
