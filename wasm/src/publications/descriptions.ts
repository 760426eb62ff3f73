/** What the page and docs/validation.md say of each publication. */
import type { MethodId } from "../types.ts";

export interface Publication {
  method: MethodId;
  subject: string;
  citation: string;
  equations: string[];
  symbols: string;
  range: string;
  /** Where DeltaH departs from the text, or the text from itself. */
  corrections: string[];
}

export const PUBLICATIONS: readonly [Publication, ...Publication[]] = [
  {
    method: "das-1968",
    subject: "Heat of formation from the molar mass",
    citation: "Das, Ibrahim and Kuloor, Indian Institute of Science (1968)",
    equations: ["ΔfH° = M(aT + b) + cT + d"],
    symbols:
      "M is the molar mass. Each of six series has its own constants for 0 K and for three bands of temperature.",
    range:
      "Gases, at 0 K and from 298 to 1500 K. The bands do not meet: 500 K belongs to the lowest and 1000 K to the middle one. A series' first member is up to 5.6 kcal/mol off.",
    corrections: [
      "Paraffins, 1000–1500 K: b and d read +0.4689 and −41.7390. The paper's own results need −0.4659 and −11.7390.",
      "Cyclopentanes, 1000–1500 K: c reads −0.8475 × 10⁻³ and must be positive.",
      "Cyclohexanes, 500–1000 K: a reads +0.0555 × 10⁻³ and must be negative.",
      "Three more equations miss the paper's results but agree with API 44, so they stand: paraffins at 300–500 K and 500–1000 K, and 1-alkenes at 300–500 K.",
      "The equations for 0 K have terms in T that mean nothing. Hexane and heptane have each other's labels.",
    ],
  },
  {
    method: "olefins-1946",
    subject: "Monoolefins from their heats of hydrogenation",
    citation: "Prosen and Rossini, J. Res. NBS 36, RP1702 (1946)",
    equations: [
      "ΔfH°(olefin) = ΔfH°(paraffin) − ΔH(hydrogenation)",
      "ΔfH°(1-alkene) = 19.592 − 4.926n kcal/mol, n > 5",
    ],
    symbols:
      "The heat of hydrogenation is measured, or set by the type of double bond: I, II cis, II trans, III, IV or V. n is the carbon number.",
    range:
      "Gases, at 25 °C only. Any open-chain monoolefin has a heat of hydrogenation. Those to C6, unbranched ones of any length, and their paraffins have a heat of formation.",
    corrections: [
      "Heats of hydrogenation: 2,3-dimethyl-2-butene is −26.576, not −28.576, and 3-methyl-1-butene −29.995, not −29.935.",
      "The 3-methyl-2-pentenes' heat of combustion is 959.90, not 959.00.",
      "Uncertainties of hydrogenation: isobutene's is 0.080, not 0.80, and 2-methyl-1-butene's 0.122, not 0.182.",
      "The paper selects no value for type V. DeltaH uses that of its one measured member, and warns.",
    ],
  },
  {
    method: "increments-1946",
    subject: "The increment per CH₂ group",
    citation: "Prosen, Johnson and Rossini, J. Res. NBS 37 (1946)",
    equations: ["ΔfH°[Y–(CH₂)ₘ–H] = A′ + Bm + δ"],
    symbols:
      "A′ belongs to the end group Y, B is −4.926 kcal/mol for every series, and the deviation δ dies away by m = 4 or 5.",
    range:
      "At 25 °C only. Gases with a methyl, vinyl, phenyl, cyclopentyl or cyclohexyl end group; the two ring series also as liquids, to butyl. Isopropyl, tert-butyl, isopropenyl and ethynyl for m = 0 and from m = 4.",
    corrections: [
      "The exponent of each uncertainty in eqs. 1–4 is ½, and every formula in Tables 1 and 2 is CₙH₂ₙ.",
      "Table 5 gives δ but no A′. DeltaH takes A′ from the first member's heat of formation, and warns.",
    ],
  },
  {
    method: "alkylbenzenes-1946",
    subject: "Alkylbenzenes by statistical mechanics",
    citation: "Taylor, Wagman, Williams, Pitzer and Rossini, J. Res. NBS 37 (1946)",
    equations: [
      "methylethylbenzene = xylene + ethylbenzene − toluene + R ln 2",
      "n-alkylbenzene = ethylbenzene + n-paraffin − propane",
    ],
    symbols:
      "The simpler molecules' functions are sums over translation, rotation, vibration and hindered rotation. The others follow by these rules.",
    range:
      "Gases, at 0 K and from 298 to 1500 K: the 14 alkylbenzenes to C9 and every n-alkylbenzene. The paper's standard state is 1 atm, and its 25 °C is 298.16 K.",
    corrections: [
      "Eq. 1's constant is 4R = 7.9487, not 7.9787. Table 1's last row is not eq. 4's C2; eq. 4 is the one that gives the tables.",
      "Ethylbenzene's second reduced moment is unreadable. Table 6 implies 33.8 × 10⁻⁴⁰ g cm².",
      "The printed S° is not quite the integral of the printed Cp°/T: 1,3,5-trimethylbenzene gains 0.3 cal/(mol K) too little from 300 to 400 K. DeltaH keeps both as printed.",
      "From 298.16 to 300 K, H − H₀ per CH₂ rises by 11.4 cal/mol where Cp° allows 10.6, and cumene's by 65 where it allows 67. DeltaH keeps Cp° = dH/dT and the 298.16 K column, so long chains miss the 300 K column by up to 7 cal/mol.",
      "1-Ethyl-3-methylbenzene's ΔfG°/T is 0.02 cal/(mol K) below what its own free-energy function gives. DeltaH keeps both as printed, and equilibria follow the latter.",
    ],
  },
  {
    method: "yaws",
    subject: "A quadratic in temperature",
    citation: "Yaws, Chemical Properties Handbook, chapter 12",
    equations: ["ΔfH° = A + BT + CT²"],
    symbols:
      "Methane, 1-butene and 1,3-butadiene have the handbook's coefficients. For any other gas they are DeltaH's fit to the catalogue.",
    range:
      "Gases, from 298 to 1000 K. The range is DeltaH's, as the handbook's tables were not to hand.",
    corrections: ["In the worked examples B is × 10⁻² and C is × 10⁻⁵, as their results show."],
  },
];
