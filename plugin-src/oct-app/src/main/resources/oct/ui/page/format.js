// Numbers as a processor reads them.

/** @param {number} count */
export const whole = (count) => count.toLocaleString("en-US");

/** @param {number} value */
export const brief = (value, digits = 7) => String(Number(value.toPrecision(digits)));

/** @param {number} count */
export function bytes(count) {
  const power = Math.min(5, Math.floor(Math.log10(Math.max(1, count)) / 3));
  return `${brief(count / 1000 ** power, 3)} ${["bytes", "kB", "MB", "GB", "TB", "PB"][power]}`;
}

/** @param {number} seconds */
export function clock(seconds) {
  const all = Math.round(seconds);
  if (all < 60) {
    return `${all} s`;
  }
  return all < 3600
    ? `${Math.floor(all / 60)} min ${all % 60} s`
    : `${Math.floor(all / 3600)} h ${Math.floor(all / 60) % 60} min`;
}
