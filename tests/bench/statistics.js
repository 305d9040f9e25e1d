/** @param {number[]} values */
export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** @param {number[]} values */
export const mean = (values) => sum(values) / values.length;

/**
 * The least value that `percent` of the values do not exceed.
 * @param {number} percent
 */
const percentile = (percent) => (/** @type {number[]} */ values) =>
  [...values].sort((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1];

export const median = percentile(50);
export const p95 = percentile(95);
export const most = percentile(100);
export const p99 = percentile(99);
