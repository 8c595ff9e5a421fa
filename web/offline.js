// The page's side of the service worker: registers it, asks before switching to a new release, and says when one cannot be had.

/** @typedef {"update" | "go-online" | "dismiss" | "withheld" | ""} Notice */

/** @param {(notice: Notice, act: () => void) => void} show Shows that notice, with a button that calls `act`. */
export async function keepOffline(show) {
  const workers = navigator.serviceWorker;
  const register = () => workers?.register("sw.js", { updateViaCache: "none" });
  const first = await register();
  if (!first) return;
  let registration = first;
  let isDismissed = false;
  /** @type {Notice} */
  let shown = "";

  /** @type {typeof show} */
  const report = (notice, act) => show((shown = notice), act);
  const announce = () => registration.active?.postMessage({ type: "running", build: document.documentElement.dataset.build });
  const withdraw = () => report("", () => {});
  const dismiss = () => {
    isDismissed = true;
    withdraw();
  };
  const update = () => {
    // Nothing is waiting if another tab agreed first.
    if (!registration.waiting) return location.reload();
    workers.addEventListener("controllerchange", () => location.reload());
    registration.waiting.postMessage({ type: "activate" });
  };
  const goOnline = async () => {
    // The copy that works is given up only while the host answers.
    if (!(await fetch("sw.js", { cache: "no-store" }).catch(() => {}))?.ok) return;
    await registration.unregister();
    location.reload();
  };

  const watchInstallation = () => {
    const worker = registration.installing;
    if (!worker) return;
    let isInstalled = false;
    worker.onstatechange = () => {
      if (worker.state === "installed") {
        isInstalled = true;
        if (workers.controller) report("update", update);
        else withdraw();
      } else if (worker.state === "activated") {
        announce();
      } else if (worker.state === "redundant" && !isInstalled) {
        if (workers.controller) report("go-online", goOnline);
        else if (!registration.active && !isDismissed) report("dismiss", dismiss);
      }
    };
  };
  const watch = () => {
    registration.onupdatefound = watchInstallation;
    watchInstallation();
  };
  // An installed app may stay open for weeks without a navigation, which is when browsers look for releases.
  const refresh = async () => {
    if (document.hidden) return;
    announce();
    try {
      // A first installation that fails takes its registration with it.
      if (!registration.active) registration = await register();
      watch();
      await registration.update();
      if (shown === "withheld") withdraw();
    } catch {
      // Browsers fail alike with no network, which is no news, and on a host that refuses. The worker tells them apart.
      registration.active?.postMessage({ type: "update-failed" });
    }
  };
  workers.onmessage = ({ data }) => {
    if (data === "withheld" && !shown && !isDismissed) report("withheld", dismiss);
  };
  watch();
  if (registration.waiting && workers.controller) report("update", update);
  document.addEventListener("visibilitychange", refresh);
  addEventListener("online", refresh);
  // The browser's own look may have failed before this page was there to hear of it.
  if (registration.active) await refresh();
}
