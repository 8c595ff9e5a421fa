// The build replaces this module with one that names each file, in a form that other bundlers follow.

/** @type {Record<string, URL>} By tag, the texts of the languages that the wasm does not hold. */
export const PACKS = {};
