import type uPlot from "uplot";

const div = (className: string): HTMLDivElement =>
  Object.assign(document.createElement("div"), { className });

/** A vertical line over a plot, with a dot on it. Both move by transform, which repaints nothing. */
export class Marker {
  readonly line = div("marker");
  private readonly dot = this.line.appendChild(div("dot"));

  place(plot: uPlot, x = NaN, y: number | null = null): void {
    const { line, dot } = this;
    const { min, max } = plot.scales.x ?? {};
    const inside = x >= (min ?? NaN) && x <= (max ?? NaN);
    line.toggleAttribute("hidden", !inside);
    dot.toggleAttribute("hidden", y === null);
    if (!inside) return;
    line.style.transform = `translateX(${plot.valToPos(x, "x").toFixed(1)}px)`;
    if (y !== null) dot.style.transform = `translateY(${plot.valToPos(y, "y").toFixed(1)}px)`;
  }
}
