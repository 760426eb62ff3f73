/** Links together with the user's own species that they use. */
import { readLink, writeLink } from "./link.ts";
import type { Values } from "./parameters.ts";
import type { Store } from "./store.ts";

export function linkTo(store: Store, values: Values = store.values): string {
  return writeLink(values);
}

/** Takes the state from a fragment, and returns what could not be used. */
export function openLink(store: Store, fragment: string): string[] {
  const { values, problems } = readLink(fragment, store.dh);
  store.replace(values);
  return problems;
}
