import type { Engine } from "../engine.ts";

export type DataApi = object;

export function dataApi(engine: Engine): DataApi {
  void engine;
  return {};
}
