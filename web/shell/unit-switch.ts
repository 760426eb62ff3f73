import { html } from "lit";
import { ENERGY_UNITS } from "../../wasm/src/display/units.ts";
import { control, segmented } from "../components/controls.ts";
import type { Store } from "../state/store.ts";

export function unitSwitch(store: Store): unknown {
  const amounts = store.units === "Btu" ? (["lbmol", "lb"] as const) : (["mol", "kg"] as const);
  return control(
    store,
    "units",
    html`<div class="unit-switch">
      ${segmented(
        "Energy unit",
        ENERGY_UNITS.map((id) => [id, id] as const),
        store.units,
        (units) => store.set({ units }),
      )}
      <span aria-hidden="true">per</span>
      ${segmented(
        "Per amount",
        [
          ["mole", amounts[0]],
          ["mass", amounts[1]],
        ],
        store.get("per"),
        (per) => store.set({ per }),
      )}
    </div>`,
  );
}
