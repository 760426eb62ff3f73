import { html, render } from "lit";

/** Shows a modal dialog inside the page or widget that `near` belongs to, until it is closed. */
export function openDialog(near: Element, title: string, content: unknown): HTMLDialogElement {
  const dialog = document.createElement("dialog");
  dialog.setAttribute("aria-label", title);
  render(
    html`<div class="dialog-head">
        <h2>${title}</h2>
        <button type="button" @click=${() => dialog.close()}>Close</button>
      </div>
      ${content}`,
    dialog,
  );
  dialog.addEventListener("close", () => dialog.remove());
  (near.closest(".deltah") ?? document.body).append(dialog);
  dialog.showModal();
  return dialog;
}
