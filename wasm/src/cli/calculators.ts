import { calculatorOn, type Calculator } from "../calculator.ts";
import { compileInNode } from "../compile-node.ts";
import { startEngine } from "../engine.ts";

/** The starter module has species and reactions alone, and starts a fifth sooner. */
export async function startCalculator(module: "starter" | "deltah"): Promise<Calculator> {
  const { default: loader } = await (module === "starter"
    ? import("../../generated/starter.js")
    : import("../../generated/deltah.js"));
  return calculatorOn(await startEngine(loader, compileInNode(module)));
}
