/** The site's entry. `embed/bundle.ts` is the entry of the one-file edition and of embeds. */
import { instantiate } from "../wasm/src/calculator.ts";
import { fetchWasm } from "./fetch-wasm.ts";
import { keepOffline } from "./offline/register.ts";
import { showFailure, startPage } from "./shell/start-page.ts";
// The view that most visits open comes with the first download.
import "./views/compound/compound-view.ts";

fetchWasm()
  .then(instantiate)
  .then((dh) => {
    const page = startPage(document.body, dh, false);
    keepOffline((applyUpdate) => (page.applyUpdate = applyUpdate));
  })
  .catch((error: unknown) => showFailure(document.body, error));
