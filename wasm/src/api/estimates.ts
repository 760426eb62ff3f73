import type { Engine } from "../engine.ts";

export type EstimatesApi = object;

export function estimatesApi(engine: Engine): EstimatesApi {
  void engine;
  return {};
}
