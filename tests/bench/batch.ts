import type { DeltaH } from "../../wasm/src/index.ts";

export interface BatchTiming {
  rows: number;
  failedRows: number;
  seconds: number;
  cpuSeconds: number;
  /** The longest that other work had to wait, from the call on. */
  longestWaitMs: number;
}

const REACTIONS = [
  "CH4 + O2 -> CO2 + H2O",
  "N2 + 3 H2 -> 2 NH3",
  "CaCO3 -> CaO + CO2",
  "ethylbenzene -> styrene + H2",
];

/** 1,000 compounds, each row at its own temperature. One row in 5 is a reaction, and one in 100 bad. */
function tableOf(dh: DeltaH, rows: number): Uint8Array {
  const names = dh
    .species()
    .filter(({ phase, range }) => phase === "g" && range.from <= 300 && range.to >= 1000)
    .slice(0, 1000)
    .map(({ name }) => `${name}(g)`);
  const lines = Array.from({ length: rows }, (_, i) => {
    const good =
      i % 5 === 0
        ? REACTIONS[i % REACTIONS.length]
        : names[(i + Math.floor(i / 1000)) % names.length];
    return `${i},"${i % 100 === 99 ? `nonesuch ${i % 5000}` : good}",${(30 + (600 * i) / rows).toFixed(4)}\n`;
  });
  return new TextEncoder().encode(`id,compound,T (°C)\n${lines.join("")}`);
}

/** From the bytes of a CSV file to the text of its results. */
export async function measureBatch(dh: DeltaH, rows = 100_000): Promise<BatchTiming> {
  const table = tableOf(dh, rows);
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  let [last, longestWaitMs] = [start, 0];
  const write = (): void => {
    longestWaitMs = Math.max(longestWaitMs, performance.now() - last);
    last = performance.now();
  };
  const { rowCount, failedCount } = await dh.batch(table, { write });
  const { user, system } = process.cpuUsage(cpu);
  const seconds = (performance.now() - start) / 1000;
  return {
    rows: rowCount,
    failedRows: failedCount,
    seconds,
    cpuSeconds: (user + system) / 1e6,
    longestWaitMs,
  };
}
