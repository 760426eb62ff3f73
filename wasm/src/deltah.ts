import { dataApi, type DataApi } from "./api/data.ts";
import { equilibriumApi, type EquilibriumApi } from "./api/equilibrium.ts";
import { estimatesApi, type EstimatesApi } from "./api/estimates.ts";
import { publicationsApi, type PublicationsApi } from "./api/publications.ts";
import { startEngine } from "./engine.ts";

/** A calculator. Its methods are synchronous, return plain objects and throw DeltaHError. */
export interface DeltaH extends PublicationsApi, EstimatesApi, EquilibriumApi, DataApi {
  /** The size of this calculator's WebAssembly memory. */
  memoryBytes(): number;
}

export async function instantiate(compiled: WebAssembly.Module): Promise<DeltaH> {
  const engine = await startEngine(compiled);
  return {
    ...publicationsApi(engine),
    ...estimatesApi(engine),
    ...equilibriumApi(engine),
    ...dataApi(engine),
    memoryBytes: engine.memoryBytes,
  };
}
