/**
 * The value that `share` of the samples do not exceed.
 * @param {number[]} samples
 * @param {number} share
 */
export function percentile(samples, share) {
  return samples.toSorted((a, b) => a - b)[Math.ceil(share * samples.length) - 1];
}

/** @param {number} value */
export const tenths = (value) => Math.round(value * 10) / 10;

/** @param {number[]} samples */
export const median = (samples) => percentile(samples, 0.5);

/** @type {(value: number, baseline: number) => number} */
export const ratio = (value, baseline) => Math.round((100 * value) / baseline) / 100;
