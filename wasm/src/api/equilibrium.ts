import type { Engine } from "../engine.ts";

export type EquilibriumApi = object;

export function equilibriumApi(engine: Engine): EquilibriumApi {
  void engine;
  return {};
}
