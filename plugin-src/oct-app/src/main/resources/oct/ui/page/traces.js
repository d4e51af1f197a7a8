/** @import {Panel, Ruler} from "./api.js" */

/** Little-endian floats, from Base64. @param {string} base64 */
export function floatsIn(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    bytes[i] = text.charCodeAt(i);
  }
  return new Float32Array(bytes.buffer);
}

/** Some of the magnitudes that are numbers, and not zero. @param {Float32Array} values */
export function magnitudesOf(values) {
  const stride = 2 * Math.floor(values.length / 40000) + 1;
  const some = Array.from(
    { length: Math.ceil(values.length / stride) },
    (_, i) => values[i * stride],
  );
  return some.filter((value) => value !== 0 && Number.isFinite(value)).map(Math.abs);
}

/** The samples and headers of a panel. */
export class Traces {
  #stored;
  #samples;

  /** The samples that are NaN or infinite, each by its place among all. @type {number[]} */
  unsound = [];

  /** @param {Panel} panel */
  constructor(panel) {
    this.#stored = floatsIn(panel.samples);
    this.#samples = this.#stored.slice();
    for (let i = 0; i < this.#samples.length; i++) {
      if (!Number.isFinite(this.#samples[i])) {
        this.#samples[i] = 0;
        this.unsound.push(i);
      }
    }
    this.count = panel.live.length;
    this.live = panel.live;
    this.headers = panel.headers;
    this.unit = panel.unit;
    this.length = panel.length;
    this.start = panel.start;
    this.interval = panel.interval;
    this.end = panel.start + (panel.length - 1) * panel.interval;
  }

  /**
   * The amplitude at a time in ms, or zero outside the record.
   *
   * @param {number} trace
   * @param {number} time
   */
  at(trace, time) {
    const index = (time - this.start) / this.interval;
    if (!(index >= 0 && index <= this.length - 1)) {
      return 0;
    }
    // A cubic, so that a wavelet stays round when it is zoomed.
    const i = Math.floor(index);
    const first = trace * this.length;
    const last = first + this.length - 1;
    const a = this.#samples[Math.max(first, first + i - 1)];
    const b = this.#samples[first + i];
    const c = this.#samples[Math.min(last, first + i + 1)];
    const d = this.#samples[Math.min(last, first + i + 2)];
    const t = index - i;
    return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
  }

  /**
   * The sample that is nearest to a time in ms, as it is stored. Outside the record it is NaN.
   *
   * @param {number} trace
   * @param {number} time
   */
  nearest(trace, time) {
    const index = Math.round((time - this.start) / this.interval);
    return index >= 0 && index < this.length ? this.#stored[trace * this.length + index] : NaN;
  }

  magnitudes() {
    return magnitudesOf(this.#stored);
  }

  /** @param {string} name */
  header(name) {
    return this.headers.find((column) => column.name === name)?.values ?? [];
  }

  /**
   * The header to label the traces with: the first that runs in order, or else a count.
   *
   * @returns {Ruler}
   */
  ruler() {
    const titles = { OFFSET: `Offset (${this.unit})`, XLINE_NO: "Crossline", ILINE_NO: "Inline" };
    for (const [name, title] of Object.entries(titles)) {
      const values = this.header(name).map(Number);
      const turns = values.filter(
        (value, i) => i > 1 && (value - values[i - 1]) * (values[i - 1] - values[i - 2]) < 0,
      );
      if (new Set(values).size > 1 && turns.length <= values.length / 3) {
        return { title, values, groups: [] };
      }
    }
    return { title: "Trace", values: this.live.map((_, i) => i + 1), groups: [] };
  }
}
