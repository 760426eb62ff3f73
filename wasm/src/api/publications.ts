import type { Engine } from "../engine.ts";

export type PublicationsApi = object;

export function publicationsApi(engine: Engine): PublicationsApi {
  void engine;
  return {};
}
