import { html, nothing } from "lit";

/** What a link or a widget's attributes asked for and could not have. */
export function problemNotice(title: string, problems: string[], dismiss?: () => void): unknown {
  if (problems.length === 0) return nothing;
  const shown =
    problems.length > 6
      ? [...problems.slice(0, 5), `And ${String(problems.length - 5)} more.`]
      : problems;
  return html`<div class="notice" role="alert">
    <div><strong>${title}</strong> ${shown.join(" ")}</div>
    ${dismiss ? html`<button type="button" @click=${dismiss}>Dismiss</button>` : nothing}
  </div>`;
}
