/**
 * The site's calculator. The whole module is over the budget for a first result, so the site starts
 * on one that leaves out equilibrium, file formats and the papers' tables, and then changes over.
 */
import starterLoader from "../wasm/generated/starter.js";
import { calculatorOn, type Calculator } from "../wasm/src/calculator.ts";
import { startEngine, type Engine } from "../wasm/src/engine.ts";

export interface StagedCalculator {
  dh: Calculator;
  /** Changes `dh` over to the whole module. It must hold none of the user's species yet. */
  complete(): Promise<void>;
}

async function compile(url: URL): Promise<WebAssembly.Module> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${response.url} was not found (${String(response.status)}).`);
  // Streaming needs the right media type, which not every static host sends.
  return response.headers.get("Content-Type") === "application/wasm"
    ? WebAssembly.compileStreaming(response)
    : WebAssembly.compile(await response.arrayBuffer());
}

async function starterEngine(): Promise<Engine> {
  return startEngine(
    starterLoader,
    await compile(new URL("../wasm/generated/starter.wasm", import.meta.url)),
  );
}

async function wholeEngine(): Promise<Engine> {
  const [{ default: loader }, compiled] = await Promise.all([
    import("../wasm/generated/deltah.js"),
    compile(new URL("../wasm/generated/deltah.wasm", import.meta.url)),
  ]);
  return startEngine(loader, compiled);
}

export async function startCalculator(wholeAtOnce: boolean): Promise<StagedCalculator> {
  const engine = await (wholeAtOnce ? wholeEngine() : starterEngine());
  return {
    dh: calculatorOn(engine),
    async complete() {
      if (!wholeAtOnce) Object.assign(engine, await wholeEngine());
    },
  };
}
