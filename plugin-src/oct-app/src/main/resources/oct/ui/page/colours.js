// The colours of the pictures.

/** @typedef {(share: number) => number[]} Colours From a share of a range to red, green and blue. */
/** @typedef {{label: string, range: [number, number], colours: Colours}} Legend */

export const GAP_COLOUR = "#fdf3dc";

/** That of a sample which is NaN or infinite. No scale has it. */
export const UNSOUND_COLOUR = [255, 0, 200];

/**
 * Colours that change evenly to the eye: straight lines between stops, in the Oklab colour space.
 *
 * @param {...string} stops
 * @returns {Colours}
 */
function through(...stops) {
  const pen = new OffscreenCanvas(256, 1).getContext("2d");
  if (!pen) {
    throw new Error("This browser cannot draw.");
  }
  for (let i = 0; i < 256; i++) {
    const place = (i / 256) * (stops.length - 1);
    const stop = Math.floor(place);
    pen.fillStyle = `color-mix(in oklab, ${stops[stop + 1]} ${100 * (place - stop)}%, ${stops[stop]})`;
    pen.fillRect(i, 0, 1, 1);
  }
  const { data } = pen.getImageData(0, 0, 256, 1);
  return from(Array.from({ length: 256 }, (_, i) => [...data.subarray(4 * i, 4 * i + 3)]));
}

/** @type {(table: number[][]) => Colours} */
const from = (table) => (share) => table[Math.max(0, Math.min(255, Math.floor(share * 256) || 0))];

/** Peaks are black, as on paper. The grey levels of a screen are close to even to the eye. */
export const GREYS = from(Array.from({ length: 256 }, (_, i) => [255 - i, 255 - i, 255 - i]));
export const BLUES = through("#dcecf4", "#08306b");
const RISING = through("#3b2a8c", "#1f8fa3", "#63c15c", "#f7e03c");
const SIGNED = through("#1a56b0", "#e9e6df", "#c0261b");

/**
 * A scale for some values. It is even about zero if they have both signs and no limits are given.
 *
 * @param {string} label
 * @param {Iterable<number>} values
 * @param {{low: number | null, high: number | null}} limits
 * @returns {Legend}
 */
export function legendFor(label, values, { low, high } = { low: null, high: null }) {
  const sorted = Float32Array.from(values).filter(Number.isFinite).sort();
  const least = low ?? sorted[Math.floor(0.005 * sorted.length)] ?? 0;
  const most = high ?? sorted[Math.floor(0.995 * sorted.length)] ?? 1;
  const widest = Math.max(-least, most);
  return least < 0 && most > 0
    ? { label, range: [-widest, widest], colours: SIGNED }
    : { label, range: most > least ? [least, most] : [least - 1, most + 1], colours: RISING };
}

/**
 * @param {Legend} legend
 * @param {number} value
 */
export function colourOf({ range: [low, high], colours }, value) {
  return colours((value - low) / (high - low));
}
