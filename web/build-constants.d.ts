// Values that the build writes into the bundles. Paths are relative to the root of the site.

declare const WASM_PATH: string;
declare const STYLE_PATH: string;
declare const SCREENS_STYLE_PATH: string;
declare const OFFLINE_PATH: string;
/** False under `make watch`, where a service worker would hold each change back. */
declare const WORKS_OFFLINE: boolean;
/** By tag: the file of a language's texts, and the sentences shown before the wasm runs. */
declare const LANGUAGES: Record<string, { pack: string; sentences: Record<string, string> }>;
/** The subresource-integrity digest of the list module. */
declare const LISTS_DIGEST: string;
/** `core` and `lists` map each file of the build to its subresource-integrity digest. The app runs without the `extras`. */
declare const BUILD: { id: string; core: Record<string, string>; lists: Record<string, string>; extras: string[] };
