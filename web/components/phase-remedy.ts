import { PHASE_NAMES } from "../../wasm/src/display/wording.ts";
import { answerOf } from "../../wasm/src/error.ts";
import type { Store } from "../state/store.ts";
import type { RemediesFor } from "./messages.ts";

/**
 * For the warning that one of these species is no gas here: a button for each condensed phase that
 * has data. `rewrite` puts a phase such as "(l)" after the species at that index. There are none
 * where an embed's author has taken `control`, which holds the species, from the reader.
 */
export function phaseRemedies(
  store: Store,
  control: string,
  names: readonly string[],
  rewrite: (index: number, phase: string) => void,
): RemediesFor {
  if ([control, "inputs"].some((name) => store.isHidden(name) || store.isLocked(name)))
    return () => [];
  const { dh, method, T } = store;
  return ({ code, message }) => {
    if (code !== "condensed-at-this-temperature") return [];
    const index = names.findIndex((name) => message.startsWith(`${name} is `));
    const name = names[index];
    if (name === undefined) return [];
    const phases = ["l", "s"] as const;
    const texts = phases.map((phase) => `${name}(${phase})`);
    const found = answerOf(() => dh.compare(texts, { method, T })) ?? [];
    return phases
      .filter((_, i) => found[i])
      .map((phase) => ({
        label: `Use the ${PHASE_NAMES[phase]}`,
        apply: () => rewrite(index, `(${phase})`),
      }));
  };
}
