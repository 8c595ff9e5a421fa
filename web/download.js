// Downloads that end, even on a connection that has gone quiet.

/** How long a download may bring nothing. A slow one may take as long as it needs. */
export const STALL_MS = 15_000;

/**
 * Like `fetch`, but it resolves with the whole body, and rejects if the bytes stop coming.
 * @param {URL} url
 */
export async function fetchSteadily(url) {
  const stop = new AbortController();
  const wait = () => setTimeout(() => stop.abort(), STALL_MS);
  let timer = wait();
  try {
    const response = await fetch(url, { signal: stop.signal });
    for (const reader = response.clone().body?.getReader(); reader && !(await reader.read()).done; timer = wait()) {
      clearTimeout(timer);
    }
    return response;
  } finally {
    clearTimeout(timer);
  }
}
