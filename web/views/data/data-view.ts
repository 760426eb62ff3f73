import { html } from "lit";
import { customElement } from "lit/decorators.js";
import { segmented } from "../../components/controls.ts";
import { View, type Layout } from "../view.ts";
import { BatchPanel } from "./batch-panel.ts";
import { ExportPanel } from "./export-panel.ts";
import { ImportPanel } from "./import-panel.ts";
import type { Panel } from "./panel.ts";

const TASKS = [
  ["batch", "Batch table"],
  ["import", "Your species"],
  ["export", "Export"],
] as const;

type Task = (typeof TASKS)[number][0];

@customElement("dh-data-view")
export class DataView extends View {
  private readonly panels: Record<Task, Panel> = {
    batch: new BatchPanel(this),
    import: new ImportPanel(this),
    export: new ExportPanel(this),
  };

  private get task(): Task {
    return this.store.get("task") as Task;
  }

  /** Anywhere on the page, as a file that missed would otherwise replace the page. */
  private readonly drag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    const files = [...event.dataTransfer.files];
    if (event.type !== "drop" || files.length === 0) return;
    if (this.task === "export") this.store.set({ task: "import" });
    void this.panels[this.task].take?.(files);
  };

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener("dragover", this.drag);
    addEventListener("drop", this.drag);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener("dragover", this.drag);
    removeEventListener("drop", this.drag);
  }

  protected layout(): Layout {
    const layout = this.panels[this.task].layout();
    const tabs = segmented("Task", TASKS, this.task, (task) => this.store.set({ task }), "tabs");
    return { ...layout, inputs: html`${tabs}${layout.inputs}` };
  }
}
