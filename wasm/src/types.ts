/** Types shared by the whole API. Values are SI: J/mol, J/(mol K), K, Pa, kg/mol. */

export type Phase = "g" | "l" | "s";

export type MethodId =
  | "best"
  | "catalog"
  | "groups"
  | "das-1968"
  | "olefins-1946"
  | "increments-1946"
  | "alkylbenzenes-1946"
  | "yaws"
  | "imported";

/** What stands behind a heat of formation. `compiled` sources do not say what they measured. */
export type Basis = "definition" | "measured" | "compiled" | "correlation" | "estimated" | "user";

export type EnergyUnits = "kJ" | "kcal" | "Btu";

export interface Species {
  /** Resolves to this compound again; add `(${phase})` for this phase. */
  name: string;
  formula: string;
  phase: Phase;
  cas: string | null;
  smiles: string | null;
}

export interface Warning {
  code: string;
  message: string;
}

/** One step of a worked answer. Lines are separated by "\n". */
export interface Step {
  title: string;
  text: string;
}

export interface MethodOptions {
  /** Default "best". */
  method?: MethodId;
  /** In Pa. Default 100000. */
  standardPressure?: number;
}

export interface Options extends MethodOptions {
  /** In K. Default 298.15. */
  T?: number;
  /** The units that the steps are written in. Numeric fields stay SI. Default "kJ". */
  units?: EnergyUnits;
}
