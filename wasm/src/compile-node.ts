import { readFileSync } from "node:fs";

let compiled: WebAssembly.Module | undefined;

export function compileInNode(): WebAssembly.Module {
  return (compiled ??= new WebAssembly.Module(
    readFileSync(new URL("../generated/deltah.wasm", import.meta.url)),
  ));
}
