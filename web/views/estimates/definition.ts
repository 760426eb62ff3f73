import type { ViewDefinition } from "../views.ts";

export default {
  id: "isomers",
  label: "Isomers",
  order: 4,
  parameters: {
    formula: { default: "C8H18" },
    scope: { default: "all", values: ["all", "enumerated"] },
    /** "auto" draws isomers unless there are too many for the chief ones to matter. */
    bands: { default: "auto", values: ["auto", "isomers", "branching"] },
  },
  controls: {
    formula: "Formula",
    temperature: "Temperature",
    method: "Method",
    units: "Units",
    details: "Chart and ranking",
  },
  load: async () => (await import("./isomers-view.ts")).IsomersView,
} satisfies ViewDefinition;
