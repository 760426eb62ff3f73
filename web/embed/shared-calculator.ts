import type { Calculator } from "../../wasm/src/calculator.ts";
import { instantiate } from "../../wasm/src/instantiate.ts";
import { compileInline } from "../../wasm/src/compile-inline.ts";

let shared: Promise<Calculator> | undefined;

/** The one WebAssembly instance that all widgets of a page use. */
export function sharedCalculator(): Promise<Calculator> {
  return (shared ??= compileInline().then(instantiate));
}
