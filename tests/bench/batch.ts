import { load } from "../../dist/package/js/node.js";
import { row } from "./measure.ts";

const REACTIONS = [
  "CH4 + O2 -> CO2 + H2O",
  "N2 + 3 H2 -> 2 NH3",
  "CaCO3 -> CaO + CO2",
  "ethylbenzene -> styrene + H2",
];

/** 1,000 compounds, each row at its own temperature. One row in 5 is a reaction, and one in 100 bad. */
function tableOf(dh, rows) {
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
export async function timeBatch(dh, rows) {
  const table = tableOf(dh, rows);
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  let [last, longestWaitMs] = [start, 0];
  const write = () => {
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

export async function measureBatch() {
  const [small, large] = [
    await timeBatch(await load(), 100_000),
    await timeBatch(await load(), 1_000_000),
  ];
  const describe = ({ seconds, cpuSeconds, longestWaitMs }) =>
    `${seconds.toFixed(2)} s (${cpuSeconds.toFixed(2)} s of CPU), longest pause ${longestWaitMs.toFixed(0)} ms`;
  return [
    row("A batch of 100,000 rows", describe(small), "5 s", small.seconds < 5),
    row(
      "A batch of 1,000,000 rows",
      describe(large),
      "linear: 10× that",
      large.seconds < 10 * small.seconds,
    ),
  ];
}
