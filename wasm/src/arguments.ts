/** Checks on what untyped callers pass, so that they get a DeltaHError and not Embind's. */
import { DeltaHError } from "./error.ts";
import type { MethodOptions, Options } from "./types.ts";

export const REFERENCE_TEMPERATURE = 298.15;
export const STANDARD_PRESSURE = 1e5;

function describe(value: unknown): string {
  return typeof value === "string" ? `the text “${value}”` : String(value);
}

export function textArgument(value: unknown, what: string): string {
  if (typeof value === "string") return value;
  const message = `${what} must be text, not ${describe(value)}.`;
  throw new DeltaHError({ code: "syntax", message, position: 0 });
}

/** Longer than the core's limit on any equation or name, so that what is cut is still refused. */
const LONGEST_COPIED = 20_000;

/** For an equation or a species. Copying a huge text in only to refuse it would grow the memory. */
export function shortTextArgument(value: unknown, what: string): string {
  return textArgument(value, what).slice(0, LONGEST_COPIED);
}

export function numberArgument(value: unknown, what: string): number {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  const message = `${what} must be a finite number, not ${describe(value)}.`;
  throw new DeltaHError({ code: "out-of-range", message });
}

export function methodArgument({ method = "best" }: MethodOptions): string {
  return textArgument(method, "The method");
}

export function pressureArgument({ standardPressure = STANDARD_PRESSURE }: MethodOptions): number {
  return numberArgument(standardPressure, "The standard pressure in Pa");
}

export function temperatureArgument({ T = REFERENCE_TEMPERATURE }: Pick<Options, "T">): number {
  return numberArgument(T, "The temperature in K");
}

export function unitsArgument({ units = "kJ" }: Pick<Options, "units">): string {
  return textArgument(units, "The units");
}
