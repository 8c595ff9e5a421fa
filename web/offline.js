// The page's side of the service worker: registers it and asks before switching to a new release.

/** @param {(apply: () => void) => void} offerUpdate Shows the banner; calls `apply` when the user agrees. */
export async function keepOffline(offerUpdate) {
  const workers = navigator.serviceWorker;
  const registration = await workers?.register("sw.js", { updateViaCache: "none" });
  if (!registration) return;

  const apply = () => {
    // Nothing is waiting if another tab agreed first.
    if (!registration.waiting) return location.reload();
    workers.addEventListener("controllerchange", () => location.reload());
    registration.waiting.postMessage({ type: "activate" });
  };
  const offerIfWaiting = () => {
    if (registration.waiting && workers.controller) offerUpdate(apply);
  };
  const watchInstallation = () => {
    const worker = registration.installing;
    worker?.addEventListener("statechange", () => {
      if (worker.state === "installed") offerIfWaiting();
    });
  };
  registration.addEventListener("updatefound", watchInstallation);
  watchInstallation();
  offerIfWaiting();

  const announce = () => registration.active?.postMessage({ type: "running", build: document.documentElement.dataset.build });
  // An installed app may stay open for weeks without a navigation, which is when browsers look for releases.
  const refresh = () => {
    if (document.hidden) return;
    announce();
    registration.update().catch(() => {});
  };
  document.addEventListener("visibilitychange", refresh);
  addEventListener("online", refresh);
  await workers.ready;
  announce();
}
