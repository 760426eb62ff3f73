import { html, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { RankedIsomer } from "../../../wasm/src/api/estimates.ts";
import { isomerCells, isomerHeadings } from "../../../wasm/src/display/estimates.ts";
import type { Unit } from "../../../wasm/src/display/units.ts";
import "../../components/structure.ts";
import { symbol } from "../../components/typeset.ts";
import type { Store } from "../../state/store.ts";

/** Rows follow their isomers as the order changes, so that no structure is laid out twice. */
export function rankingTable(
  store: Store,
  unit: Unit,
  caption: string,
  isomers: RankedIsomer[],
  firstRank: number,
): TemplateResult {
  const row = (isomer: RankedIsomer, i: number): TemplateResult => {
    const { name, smiles } = isomer.species;
    const open = (): void => store.set({ view: "compound", species: `${name}(g)` });
    return html`<tr>
      <td>${firstRank + i}</td>
      <th scope="row" class="text">
        <div class="isomer-name">
          <dh-structure aria-hidden="true" .smiles=${smiles}></dh-structure>
          ${store.embedded ? name : html`<button type="button" class="link" @click=${open}>${name}</button>`}
        </div>
      </th>
      ${isomerCells(isomer, unit).map((cell) => html`<td>${cell}</td>`)}
    </tr>`;
  };
  return html`<div class="table isomer-ranking" tabindex="0" role="group" aria-label="Ranking">
    <table>
      <caption>
        ${symbol(caption)}
      </caption>
      <thead>
        <tr>
          <th scope="col">Rank</th>
          <th scope="col" class="text">Isomer</th>
          ${isomerHeadings(unit).map((text) => html`<th scope="col">${symbol(text)}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${repeat(isomers, ({ species }) => species.name, row)}
      </tbody>
    </table>
  </div>`;
}
