import type { ViewDefinition } from "../views.ts";
import reaction from "../reaction/definition.ts";

export default {
  id: "equilibrium",
  label: "Equilibrium",
  order: 3,
  parameters: {
    problem: { default: "mixture", values: ["mixture", "flame", "isomers", "reaction"] },
    /** In bar, unless a unit follows. */
    P: { default: "1 atm" },
    feed: { default: "CH4 + 2 H2O" },
    fuel: { default: "CH4" },
    /** Empty to burn the fuel field's amounts as they are. */
    phi: { default: "1" },
    /** Lists of species. With `products` empty, the usual products less `exclude`. */
    products: { default: "" },
    exclude: { default: "" },
    isomers: { default: "1-butene, cis-2-butene, trans-2-butene, isobutene" },
    equation: reaction.parameters.equation,
    /** A reaction's inerts and amounts, and its feed's temperature if that is not T. */
    with: { default: "" },
    feedT: { default: "" },
    plot: { default: "main", values: ["main", "fractions", "amounts", "duty", "table"] },
    traces: { default: "hidden", values: ["hidden", "shown"] },
    against: { default: "usual", values: ["usual", "T", "P", "phi"] },
    axis: { default: "linear", values: ["linear", "log"] },
    /** The sweep's ends, if not the usual ones, and its number of points. */
    sweepFrom: { default: "" },
    sweepTo: { default: "" },
    points: { default: "121" },
  },
  controls: {
    problem: "Kind of problem and examples",
    feed: "Feed",
    pressure: "Pressure",
    temperature: "Temperature",
    products: "Products",
    sweep: "Range of the chart",
    method: "Method",
    units: "Units",
    details: "Charts and table",
  },
  energies: (store) => (store.get("problem") === "reaction" ? "per mole or mass" : "none"),
  load: async () => (await import("./equilibrium-view.ts")).EquilibriumView,
} satisfies ViewDefinition;
