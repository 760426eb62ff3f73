/** Tells the formats of species apart by their content. */
import type { ImportOptions, ImportResult } from "../api/data.ts";
import type { Calculator } from "../calculator.ts";
import { decodeText, type FileContent } from "../tables/decode.ts";
import { importCantera } from "./cantera.ts";
import { findQuadraticTable, importQuadratics } from "./quadratic-table.ts";
import { SAVED_FORMAT } from "./saved-format.ts";

export function importSpecies(dh: Calculator, file: FileContent, options: ImportOptions = {}): ImportResult {
  const text = decodeText(file);
  const isJson = text.trimStart().startsWith("{");
  if (isJson && text.includes(`"${SAVED_FORMAT}"`)) return dh.restoreSpecies(text);
  if (isJson || /^[ \t-]*\{?["']?(species|phases|composition)["']? *:/m.test(text)) {
    return importCantera(dh, text, options);
  }
  const table = findQuadraticTable(text);
  return table ? importQuadratics(dh, table, options) : dh.importThermo(text, options);
}
