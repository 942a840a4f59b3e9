// Writes the type of every English message id, so that a code without words fails the type check.
import { parse } from "@fluent/syntax";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

const english = new URL("../locales/en/", import.meta.url);
const ids = readdirSync(english)
  .flatMap((file) => parse(readFileSync(new URL(file, english), "utf8")).body)
  .filter((entry) => entry.type === "Message")
  .flatMap(({ id, attributes }) => [id.name, ...attributes.map((attribute) => `${id.name}.${attribute.id.name}`)]);

const union = ids.map((id) => `\n  | "${id}"`).join("");
writeFileSync(new URL("src/generated/messages.ts", import.meta.url), `export type MessageId =${union};\n`);
