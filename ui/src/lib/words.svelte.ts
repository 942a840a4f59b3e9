// Words for people, from the Fluent catalogues in `locales/`.
import { FluentBundle, FluentResource, type FluentVariable } from "@fluent/bundle";
import type { MessageId } from "../generated/messages";

type Arguments = Record<string, FluentVariable>;

// English is in the page's own script, so the usual start waits for no second file.
const english = import.meta.glob<string>("../../../locales/en/{account,errors,network,window}.ftl", {
  query: "?raw",
  import: "default",
  eager: true,
});
const others = import.meta.glob<string>(["../../../locales/*/{account,errors,network,window}.ftl", "!**/en/*"], {
  query: "?raw",
  import: "default",
});

let bundle = $state.raw<FluentBundle>(new FluentBundle("en"));
let spoken = "";

export async function speak(language: string): Promise<void> {
  if (language === spoken) return;
  const files = Object.entries(others).filter(([path]) => path.includes(`/${language}/`));
  const sources = files.length ? await Promise.all(files.map(([, load]) => load())) : Object.values(english);
  const rightToLeft = language === "ar";
  // The system's region decides how dates look, when its language is the one spoken.
  const regional = /^[a-z]{2}-[A-Z]{2}$/.test(navigator.language) && navigator.language.startsWith(language);
  const next = new FluentBundle(regional ? navigator.language : language, { useIsolating: rightToLeft });
  Object.assign(document.documentElement, { lang: language, dir: rightToLeft ? "rtl" : "ltr" });
  for (const source of sources) next.addResource(new FluentResource(source));
  bundle = next;
  spoken = language;
}

export function locale(): string {
  return bundle.locales[0] ?? "en";
}

export function t(id: MessageId, values?: Arguments): string {
  return find(id, values) ?? id;
}

/** The words for one of the domain's open-ended values, or the value itself when it is new to us. */
export function word(family: string, value: string): string {
  return find(`${family}-${value}`) ?? capitalised(value.replaceAll("-", " "));
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function find(id: string, values?: Arguments): string | undefined {
  const [name = "", attribute] = id.split(".");
  const message = bundle.getMessage(name);
  const pattern = attribute ? message?.attributes[attribute] : message?.value;
  return pattern ? bundle.formatPattern(pattern, values, []) : undefined;
}
