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
