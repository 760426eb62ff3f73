import { instantiate, type Calculator } from "./calculator.ts";

/** The whole API, as `load` gives it. */
export type DeltaH = Calculator;

export async function createDeltaH(compiled: WebAssembly.Module): Promise<DeltaH> {
  return instantiate(compiled);
}
