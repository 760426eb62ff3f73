import { readFileSync } from "node:fs";
import { instantiate, type DeltaH } from "./deltah.ts";

export * from "./index.ts";

let compiled: WebAssembly.Module | undefined;

/** A new calculator, with its own imported species. The code is compiled once. */
export async function load(): Promise<DeltaH> {
  compiled ??= new WebAssembly.Module(
    readFileSync(new URL("../generated/deltah.wasm", import.meta.url)),
  );
  return instantiate(compiled);
}
