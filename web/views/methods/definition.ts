import type { ViewDefinition } from "../views.ts";

export default {
  id: "methods",
  label: "Methods",
  order: 5,
  parameters: {
    paper: {
      default: "das-1968",
      values: ["das-1968", "olefins-1946", "increments-1946", "alkylbenzenes-1946", "yaws"],
    },
    /** One of the paper's topics, and one of its tables. Empty, or another paper's, for its first. */
    topic: { default: "" },
    table: { default: "" },

    "das-series": { default: "n-paraffins" },
    /** In g/mol. */
    "das-mass": { default: "114.2" },
    olefin: { default: "cis-2-hexene" },
    homologue: { default: "propylcyclohexane" },
    /** Names with semicolons between them. */
    "band-isomers": { default: "ethylbenzene; o-xylene; m-xylene; p-xylene" },

    /** The molecule of the calculator, in the units of its fields. */
    "sm-mass": { default: "106.16" },
    "sm-moments": { default: "185 567.1 685.1" },
    "sm-symmetry": { default: "1" },
    "sm-degeneracy": { default: "1" },
    "sm-wavenumbers": { default: "ethylbenzene" },
    "sm-rotors": { default: "5.18 3 3400\n33.8 2 1080" },
    "sm-pressure": { default: "1 atm" },
    "sm-entropy": { default: "86.15" },
    "sm-uncertainty": { default: "0.12" },
    /** Counted from 1. */
    "sm-unknown": { default: "2" },

    "fit-species": { default: "propane" },
    "fit-from": { default: "298.15 K" },
    "fit-to": { default: "1000 K" },
    "fit-points": { default: "300, -74.6\n500, -80.5\n700, -85.1\n900, -88.1\n1100, -89.9" },
    /** The unit of those points, which the unit switch must not change. */
    "fit-units": { default: "kJ", values: ["kJ", "kcal", "Btu"] },
  },
  // A paper's tables stay in its own units.
  energies: (store) =>
    ["", "tables", "isomers"].includes(store.get("topic")) ? "none" : "per mole",
  load: async () => (await import("./methods-view.ts")).MethodsView,
} satisfies ViewDefinition;
