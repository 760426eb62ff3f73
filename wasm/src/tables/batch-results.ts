/** The columns that a batch adds. None has a heading that a second run would take for an input. */
import type { DeltaHError } from "../error.ts";
import type { EnergyUnits } from "../types.ts";
import type { BatchRow } from "./batch.ts";
import { inUnit, tableUnits, type Cell } from "./write.ts";

export interface ResultColumn {
  heading: string;
  cell(row: BatchRow): Cell;
}

function explanation({ message, candidates, suggestions }: DeltaHError): string {
  const choices = [...suggestions, ...candidates.map(({ name }) => name)].slice(0, 5);
  const unsaid = choices.filter((choice) => !message.includes(choice));
  return unsaid.length === choices.length && unsaid.length > 0 ? `${message} Try: ${unsaid.join("; ")}` : message;
}

function provenance(field: "method" | "basis"): ResultColumn["cell"] {
  return ({ properties, reaction }) =>
    reaction
      ? [...new Set(reaction.terms.map((term) => term[field]))].join(", ")
      : (properties?.[field] ?? null);
}

export function resultColumns(units: EnergyUnits, hasCompounds: boolean): ResultColumn[] {
  const { energy, entropy } = tableUnits(units);
  const quantity = (name: string, unit: typeof energy, value: (row: BatchRow) => number | null | undefined): ResultColumn => ({
    heading: unit.label ? `${name} (${unit.label})` : name,
    cell: (row) => inUnit(value(row) ?? null, unit),
  });
  const answer = (row: BatchRow): BatchRow["properties" | "reaction"] => row.properties ?? row.reaction;
  const ofCompounds = [
    quantity("S°", entropy, (row) => row.properties?.entropy),
    quantity("Cp°", entropy, (row) => row.properties?.heatCapacity),
  ];
  return [
    {
      heading: "Result for",
      cell: ({ properties: found, reaction }) =>
        found ? `formation of ${found.species.name} (${found.species.phase})` : (reaction?.equation ?? null),
    },
    quantity("At", { label: "K", size: 1 }, (row) => answer(row)?.T),
    quantity("ΔH°", energy, (row) => row.properties?.enthalpyOfFormation ?? row.reaction?.enthalpy),
    quantity("95 % uncertainty", energy, (row) => answer(row)?.enthalpyUncertainty),
    quantity("ΔG°", energy, (row) => row.properties?.gibbsOfFormation ?? row.reaction?.gibbs),
    quantity("log10 K", { label: "", size: 1 }, (row) => row.properties?.logKf ?? row.reaction?.logK),
    quantity("Reaction ΔS°", entropy, (row) => row.reaction?.entropy),
    ...(hasCompounds ? ofCompounds : []),
    { heading: "Method used", cell: provenance("method") },
    { heading: "Basis", cell: provenance("basis") },
    ...(hasCompounds ? [{ heading: "Source", cell: (row: BatchRow) => row.properties?.source ?? null }] : []),
    { heading: "Warnings", cell: (row) => answer(row)?.warnings.map(({ message }) => message).join(" ") ?? null },
    { heading: "Error", cell: ({ error }) => (error ? explanation(error) : null) },
  ];
}
