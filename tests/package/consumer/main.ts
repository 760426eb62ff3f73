import { DeltaHError, load, type Reaction } from "deltah";

const dh = await load();
const methane: Reaction = dh.reaction("CH4 + O2 -> CO2 + H2O(l)");
document.title = (methane.enthalpy / 1000).toFixed(0);

try {
  // @ts-expect-error The types are there, and know the methods.
  dh.properties("methane", { method: "guess" });
} catch (error) {
  if (error instanceof DeltaHError) document.title += ` ${error.code}`;
}
