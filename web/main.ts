/** The site's entry. `embed/bundle.ts` is the entry of the one-file edition and of embeds. */
import { instantiate } from "../wasm/src/calculator.ts";
import { fetchWasm } from "./fetch-wasm.ts";
import { keepOffline } from "./offline/register.ts";
import { showFailure, startPage } from "./shell/start-page.ts";
import { VIEWS } from "./views/views.ts";

// The view's code is fetched while the WebAssembly is. If that fails, the page will say so.
const wanted = new URLSearchParams(location.hash.slice(1)).get("view");
(VIEWS.find(({ id }) => id === wanted) ?? VIEWS[0])?.load().catch(() => undefined);

fetchWasm()
  .then(instantiate)
  .then((dh) => {
    const page = startPage(document.body, dh, false);
    keepOffline((applyUpdate) => (page.applyUpdate = applyUpdate));
  })
  .catch((error: unknown) => showFailure(document.body, error));
