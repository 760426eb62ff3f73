/** Formulas and symbols with their subscripts. All text stays text. */
import { html, type TemplateResult } from "lit";
import type { Reaction } from "../../wasm/src/api/reaction.ts";
import type { Species } from "../../wasm/src/types.ts";

/** Every second piece is lowered. */
function lowered(pieces: string[]): TemplateResult {
  return html`${pieces.map((piece, i) => (i % 2 === 1 ? html`<sub>${piece}</sub>` : piece))}`;
}

export function formula(text: string): TemplateResult {
  return lowered(text.split(/(?<=[A-Za-z)\]])(\d+)/));
}

/** The f of ΔfH° and Kf, the c of ΔcH°, the p of Cp°. */
export function symbol(text: string): TemplateResult {
  return lowered(text.split(/((?<=Δ)[a-z]+(?=[A-Z])|(?<=\bK)f\b|(?<=\bC)p\b)/));
}

/** A species by formula, or by name where it has isomers to be told from. */
export function speciesLabel({ name, formula: written, phase }: Species): TemplateResult {
  const hasChain = /C(\d|.*C(?![a-z]))/.test(written) && written !== "C";
  return html`<span class="whole" title=${name}
    >${hasChain ? name : formula(written)}<small>(${phase})</small></span
  >`;
}

/** The reactants or the products of a reaction. */
export function side({ terms }: Reaction, products: boolean): TemplateResult {
  return html`${terms
    .filter(({ coefficient }) => coefficient > 0 === products)
    .map(
      ({ species, coefficientText }, i) =>
        html`${i > 0 ? " + " : ""}${coefficientText === "1" ? "" : `${coefficientText}\u00a0`}${speciesLabel(species)}`,
    )}`;
}

export function equation(reaction: Reaction): TemplateResult {
  return html`${side(reaction, false)} → ${side(reaction, true)}`;
}
