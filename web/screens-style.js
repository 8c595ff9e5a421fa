// The style sheet of the screens, whose loader waits for it.

/** @type {Promise<unknown> | undefined} */
let loading;

/** After a failure, the next call tries again. */
export function loadScreensStyle() {
  return (loading ??= new Promise((resolve, reject) => {
    const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href: SCREENS_STYLE_PATH, onload: resolve });
    link.onerror = () => {
      link.remove();
      loading = undefined;
      reject(new Error(`${link.href} could not be loaded.`));
    };
    document.head.append(link);
  }));
}
