import type { Parameter } from "../state/parameters.ts";
import type { View } from "./view.ts";

/** Each folder of views/ has one, as the default export of its definition.ts. */
export interface ViewDefinition {
  id: string;
  label: string;
  order: number;
  /** Its own part of the state. A name that two views declare is shared between them. */
  parameters: Record<string, Parameter>;
  /** What an author can hide or lock in an embed, with labels. Absent if it cannot be embedded. */
  controls?: Record<string, string>;
  /** Whether the starter module is enough to open it. */
  startsEarly?: boolean;
  load(): Promise<new () => View>;
}

export const VIEWS = Object.values(
  import.meta.glob<ViewDefinition>("./*/definition.ts", { eager: true, import: "default" }),
).sort((a, b) => a.order - b.order);
