/** The baseline for `dh.sweep`: the same seven quantities in a plain JavaScript loop. */
const R = 8.31446261815324;

/** A species' ranges from its own NASA-9 export: [upper limit, a1 … a7, b1, b2], times R. */
function rangesOf(dh, name) {
  const lines = dh.exportSpecies([name], { format: "nasa9" }).split("\n");
  return lines.flatMap((line, i) => {
    if (!line.includes("-2.0 -1.0  0.0")) return [];
    const field = (row, column) =>
      R * Number(lines[i + row].substr(16 * column, 16).replace("D", "e"));
    const coefficients = [0, 1, 2, 3, 4].map((column) => field(1, column));
    return [
      Float64Array.of(
        Number(line.slice(11, 22)),
        ...coefficients,
        ...[0, 1, 3, 4].map((column) => field(2, column)),
      ),
    ];
  });
}

function rangeAt(ranges, T) {
  let i = 0;
  while (i < ranges.length - 1 && T > ranges[i][0]) i += 1;
  return ranges[i];
}

const enthalpy = (c, T, inverse, log) =>
  c[8] -
  c[1] * inverse +
  c[2] * log +
  T * (c[3] + T * (c[4] * 0.5 + T * (c[5] * (1 / 3) + T * (c[6] * 0.25 + T * c[7] * 0.2))));
const entropy = (c, T, inverse, log) =>
  c[9] -
  (0.5 * c[1] * inverse + c[2]) * inverse +
  c[3] * log +
  T * (c[4] + T * (c[5] * 0.5 + T * (c[6] * (1 / 3) + T * c[7] * 0.25)));

/** For octane, which is formed from 8 C and 9 H2. */
export function plainOctaneSweep(dh) {
  const [own, carbon, hydrogen] = ["n-octane", "graphite", "H2"].map((name) => rangesOf(dh, name));
  const at298 = dh.properties("n-octane");
  const [reference, content, uncertainty] = [
    at298.enthalpyOfFormation,
    at298.enthalpyContent,
    at298.enthalpyUncertainty,
  ];

  return (temperatures, into) => {
    const n = temperatures.length;
    const [heat, spread, gibbs, logKf, S, Cp, contents] = into
      ? Object.values(into)
      : Array.from({ length: 7 }, () => new Float64Array(n));
    for (let i = 0; i < n; i += 1) {
      const T = temperatures[i];
      const inverse = 1 / T;
      const log = Math.log(T);
      const c = rangeAt(own, T);
      const g = rangeAt(carbon, T);
      const h = rangeAt(hydrogen, T);
      const H = enthalpy(c, T, inverse, log);
      S[i] = entropy(c, T, inverse, log);
      heat[i] = H - 8 * enthalpy(g, T, inverse, log) - 9 * enthalpy(h, T, inverse, log);
      gibbs[i] =
        heat[i] - T * (S[i] - 8 * entropy(g, T, inverse, log) - 9 * entropy(h, T, inverse, log));
      logKf[i] = gibbs[i] * inverse * (-1 / (R * Math.LN10));
      Cp[i] =
        (c[1] * inverse + c[2]) * inverse + c[3] + T * (c[4] + T * (c[5] + T * (c[6] + T * c[7])));
      contents[i] = content + H - reference;
      const drift = 0.01 * (H - reference);
      spread[i] = Math.sqrt(uncertainty * uncertainty + drift * drift);
    }
    return {
      enthalpyOfFormation: heat,
      enthalpyUncertainty: spread,
      gibbsOfFormation: gibbs,
      logKf,
      entropy: S,
      heatCapacity: Cp,
      enthalpyContent: contents,
    };
  };
}
