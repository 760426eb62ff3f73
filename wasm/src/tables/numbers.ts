/** Numbers in a table, whose decimal mark is shown by the table and not by each cell. */
import { unreadable } from "../error.ts";
import { contentOf, type Table } from "./read.ts";

export interface NumberStyle {
  /** Undefined where nothing in the table shows it. */
  decimalMark: "." | "," | undefined;
  delimiter: string;
}

const ROWS_SAMPLED = 2000;

/** "1,200" and "1.200" are thousands or decimals; "298,150" can only be decimal, as a temperature. */
const EITHER_WAY = /^([-+−]?[1-9]\d?)([.,])(\d{3})(?![\d.,]|e[-+\d])/i;

export function numberStyleOf(table: Table, columns: number[]): NumberStyle {
  const marks = new Set<string>();
  let seen = 0;
  for (const { cells } of table.rows()) {
    for (const column of columns) {
      const cell = contentOf(cells[column]).slice(0, 64);
      const mark = /([.,])\d+(?:e[-+]?\d+)?\D*$/i.exec(cell)?.[1];
      if (mark && !EITHER_WAY.test(cell)) marks.add(mark);
    }
    if (++seen === ROWS_SAMPLED) break;
  }
  const { delimiter } = table;
  const decimalMark = marks.size === 1 ? (marks.has(",") ? "," : ".") : undefined;
  return { decimalMark: decimalMark ?? (delimiter === "," ? "." : undefined), delimiter };
}

/** Rewrites a number that can be read two ways as the table means it, or says that it cannot tell. */
export function unambiguous(cell: string, { decimalMark, delimiter }: NumberStyle): string {
  const match = EITHER_WAY.exec(cell);
  if (!match) return cell;
  const [written, whole, mark, rest] = match;
  const tail = cell.slice(written.length);
  if (decimalMark) return `${whole}${mark === decimalMark ? "." : ""}${rest}${tail}`;
  if (delimiter !== ";") return cell; // as if it had been typed
  throw unreadable(
    `“${written}” could be ${whole}${rest} or ${Number(`${whole}.${rest}`)}, and no other cell shows the decimal mark. Write it with no thousands mark, or with another number of decimals.`,
  );
}
