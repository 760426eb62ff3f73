import { readFileSync } from "node:fs";

const compiled = new Map<string, WebAssembly.Module>();

export function compileInNode(name: "deltah" | "starter" = "deltah"): WebAssembly.Module {
  // Bundlers that copy a package's files find them only by whole, literal paths.
  const file =
    name === "starter"
      ? new URL("../generated/starter.wasm", import.meta.url)
      : new URL("../generated/deltah.wasm", import.meta.url);
  const module = compiled.get(name) ?? new WebAssembly.Module(readFileSync(file));
  compiled.set(name, module);
  return module;
}
