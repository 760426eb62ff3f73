import { execFileSync } from "node:child_process";
import { medians, row } from "./measure.ts";

/** With extra certificates to load, every start of Node is slower, which would flatter the command. */
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
const output = (program, ...args) =>
  execFileSync(program, args, { env, encoding: "utf8", stdio: ["ignore", "pipe", "ignore"] });
const records = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** Microseconds that native NASA CEA and Cantera are reported to take on this kind of machine. */
const RIVALS = {
  "equilibrium at 2000 K": { cea: 12, cantera: 23 },
  flame: { cea: 15, cantera: 166 },
};

const native = (...name) => records(output("build/release/bin/bench-portable", ...name));
const wasm = (name) => records(output(process.execPath, "build/wasm/bin/bench-portable.cjs", name));

/** The two builds take turns at each piece of work, so that noise falls on both alike. */
export function measurePortable() {
  return native().flatMap(({ name }) => {
    const turns = Array.from({ length: 4 }, () => [native(name), wasm(name)].flat());
    const [microseconds, ours] = [0, 1].map((build) =>
      Math.min(...turns.map((turn) => turn[build].microseconds)),
    );
    const ratio = ours / microseconds;
    const rows = [
      row(
        `WebAssembly beside native: ${name}`,
        `${ratio.toFixed(2)}× (${ours.toFixed(1)} µs, native ${microseconds.toFixed(1)} µs)`,
        "1.5×",
        ratio <= 1.5,
      ),
    ];
    const { cea, cantera } = RIVALS[name] ?? {};
    if (cea) {
      rows.push(
        row(
          `  ${name}, native`,
          `${microseconds.toFixed(1)} µs`,
          `CEA’s ${cea} µs`,
          microseconds < cea,
        ),
      );
      rows.push(
        row(
          `  ${name}, WebAssembly`,
          `${ours.toFixed(1)} µs`,
          `Cantera’s ${cantera} µs`,
          ours < cantera,
        ),
      );
    }
    return rows;
  });
}

export function measureCommand() {
  const [command, bare] = medians(
    41,
    () => output(process.execPath, "dist/package/js/cli.cjs", "properties", "octane"),
    () => output(process.execPath, "-e", "0"),
  );
  const measured = `${(command / bare).toFixed(2)}× (${command.toFixed(0)} ms, Node ${bare.toFixed(0)} ms)`;
  return [row("deltah properties octane beside node -e 0", measured, "2×", command / bare <= 2)];
}

export function measureCore() {
  const { benchmarks } = JSON.parse(
    output("build/release/bin/bench-core", "--benchmark_format=json"),
  );
  return benchmarks
    .filter(({ run_type }) => run_type === "iteration")
    .map(({ name, cpu_time, time_unit }) =>
      row(`Native: ${name}`, `${cpu_time.toPrecision(3)} ${time_unit}`),
    );
}
