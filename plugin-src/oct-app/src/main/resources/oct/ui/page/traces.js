/** @import {Panel} from "./api.js" */

/** The samples and headers of a panel. */
export class Traces {
  #samples;

  /** @param {Panel} panel */
  constructor(panel) {
    const text = atob(panel.samples);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) {
      bytes[i] = text.charCodeAt(i);
    }
    this.#samples = new Float32Array(bytes.buffer).map((v) => (Number.isFinite(v) ? v : 0));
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

  /** Some of the magnitudes that are not zero. */
  magnitudes() {
    const stride = 2 * Math.floor(this.#samples.length / 40000) + 1;
    return [...this.#samples.filter((value, i) => i % stride === 0 && value !== 0)].map(Math.abs);
  }

  /** @param {string} name */
  header(name) {
    return this.headers.find((column) => column.name === name)?.values ?? [];
  }

  /** The header to label the traces with: the offset, if it runs in order, or else a count. */
  labels() {
    const offsets = this.header("OFFSET").map(Number);
    const turns = offsets.filter(
      (offset, i) => i > 1 && (offset - offsets[i - 1]) * (offsets[i - 1] - offsets[i - 2]) < 0,
    );
    return new Set(offsets).size > 1 && turns.length <= offsets.length / 3
      ? { title: `Offset (${this.unit})`, values: offsets }
      : { title: "Trace", values: this.live.map((_, i) => i + 1) };
  }
}
