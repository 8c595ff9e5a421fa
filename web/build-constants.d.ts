// Values that the build writes into the bundles. Paths are relative to the root of the site.

declare const WASM_PATH: string;
declare const STYLE_PATH: string;
declare const SCREENS_STYLE_PATH: string;
/** `core` and `lists` map each file of the build to its subresource-integrity digest. */
declare const BUILD: { id: string; core: Record<string, string>; lists: Record<string, string> };
