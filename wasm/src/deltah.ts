import { filesApi, type FilesApi } from "./api/files.ts";
import { instantiate, type Calculator } from "./calculator.ts";

/** The whole API, as `load` gives it. */
export interface DeltaH extends Calculator, FilesApi {}

export async function createDeltaH(compiled: WebAssembly.Module): Promise<DeltaH> {
  const calculator = await instantiate(compiled);
  return { ...calculator, ...filesApi(calculator) };
}
