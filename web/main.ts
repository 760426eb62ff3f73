/** The site's entry. `embed/bundle.ts` is the entry of the one-file edition and of embeds. */
import { keepOffline } from "./offline/register.ts";
import { showFailure, startPage } from "./shell/start-page.ts";
import { startCalculator } from "./staged-calculator.ts";
import { needsWholeCalculator, viewOf } from "./state/link.ts";
// The view that most visits open comes with the first script, which saves a round trip.
import "./views/compound/compound-view.ts";
import { storedSpecies } from "./views/data/saved-species.ts";

/** What the first result does not need waits this long, so as not to compete with it. */
const BACKGROUND_AFTER_MS = 400;

async function start(): Promise<void> {
  // The view's code is fetched while the WebAssembly is. If that fails, the page will say so.
  const view = viewOf(location.hash)
    ?.load()
    .catch(() => undefined);
  const wholeAtOnce = needsWholeCalculator(location.hash) || storedSpecies() !== null;
  const { dh, complete } = await startCalculator(wholeAtOnce);
  await view;
  const page = startPage(document.body, dh, false);

  const later = new Promise((resolve) => setTimeout(resolve, BACKGROUND_AFTER_MS));
  if (!wholeAtOnce)
    page.store.complete = later.then(complete).then(() => page.store.speciesChanged());
  // If it fails, a view that needs the whole module says so when it is opened.
  await Promise.allSettled([later, page.store.complete]);
  keepOffline((applyUpdate) => (page.applyUpdate = applyUpdate));
}

start().catch((error: unknown) => showFailure(document.body, error));
