import { PHASE_NAMES } from "../../wasm/src/display/wording.ts";
import { answerOf } from "../../wasm/src/error.ts";
import type { Warning } from "../../wasm/src/types.ts";
import type { Store } from "../state/store.ts";
import type { Remedy } from "./messages.ts";

/**
 * For the warning that one of these species is no gas here: a button for each condensed phase that
 * has data. `rewrite` puts a phase such as "(l)" after the species at that index.
 */
export function phaseRemedies(
  { dh, method, T }: Store,
  names: readonly string[],
  rewrite: (index: number, phase: string) => void,
): (warning: Warning) => Remedy[] {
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
