/**
 * Serves the site from one cache per release, so that old and new files never mix. A new release
 * is stored whole, or not at all, and waits until every tab has closed or one asks for it.
 */

/** Put in by the build: each file's subresource integrity by its path, and a hash of them all. */
declare const RELEASE: { id: string; files: Record<string, string> };

/** The part of a service worker's scope that is used; TypeScript cannot load it beside the DOM's. */
interface WorkerEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
const worker = self as unknown as {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const { scope } = worker.registration;
const PREFIX = `deltah ${scope} `;
const CACHE = PREFIX + RELEASE.id;

async function storeRelease(): Promise<void> {
  const responses = await Promise.all(
    Object.entries(RELEASE.files).map(async ([path, integrity]) => {
      const response = await fetch(scope + path, { cache: "no-cache", integrity });
      if (!response.ok) throw new Error(`${path}: ${String(response.status)}`);
      // A copy, as a page refuses a response that a host's tidy URLs have redirected.
      return [path, new Response(await response.blob(), response)] as const;
    }),
  );
  const cache = await caches.open(CACHE);
  await Promise.all(responses.map(([path, response]) => cache.put(scope + path, response)));
}

/** The release before this one stays, for tabs that are still open on it. */
async function dropOldReleases(): Promise<void> {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(older.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

async function respond(request: Request): Promise<Response> {
  const path = request.url.slice(scope.length).replace(/[?#].*/, "") || "index.html";
  // Files of assets/ have their content's hash in their name, so any release's copy is right.
  const where = path.startsWith("assets/") ? {} : { cacheName: CACHE };
  return (await caches.match(scope + path, { ...where, ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(storeRelease()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOldReleases()));
worker.addEventListener("message", () => void worker.skipWaiting());
worker.addEventListener("fetch", (event) => {
  const { method, url } = event.request;
  if (method === "GET" && url.startsWith(scope)) event.respondWith(respond(event.request));
});

export {};
