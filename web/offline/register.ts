async function register(offerUpdate: (apply: () => void) => void): Promise<void> {
  const registration = await navigator.serviceWorker.register("service-worker.js");
  const offerIfWaiting = (): void => {
    const { waiting } = registration;
    if (!waiting || !navigator.serviceWorker.controller) return;
    offerUpdate(() => {
      if (waiting.state === "activated") return location.reload(); // Another tab has updated.
      navigator.serviceWorker.addEventListener("controllerchange", () => location.reload());
      waiting.postMessage("take over");
    });
  };
  const watch = (): void =>
    registration.installing?.addEventListener("statechange", offerIfWaiting);
  registration.addEventListener("updatefound", watch);
  watch();
  offerIfWaiting();
}

/** Makes the site work with no network. `offerUpdate` is called when a newer release is stored. */
export function keepOffline(offerUpdate: (apply: () => void) => void): void {
  // Without service workers, on plain HTTP or in a private window, the site works online only.
  register(offerUpdate).catch(() => undefined);
}
