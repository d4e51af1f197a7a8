// The amplitude spectra of a window, against the highest of them.

/** @import {Spectrum} from "./api.js" */
import { begin, drawAxes, roundValues } from "./canvas.js";
import { brief } from "./format.js";

const LOWEST_DB = -60;
const INKS = ["#1769aa", "#e8590c", "#5a6775"];

export class SpectrumPlot {
  /** @type {{name: string, spectrum: Spectrum}[]} */
  #curves = [];
  #canvas;

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.#canvas = canvas;
    new ResizeObserver(() => this.#draw()).observe(canvas);
  }

  /** @param {{name: string, spectrum: Spectrum}[]} curves */
  show(curves) {
    this.#curves = curves;
    this.#canvas.ariaLabel = curves
      .map(
        ({ name, spectrum: { step, amplitudes } }) =>
          `${name} peaks at ${brief(step * amplitudes.indexOf(Math.max(...amplitudes)), 3)} Hz`,
      )
      .join("; ");
    this.#draw();
  }

  #draw() {
    const pen = begin(this.#canvas);
    if (!pen || this.#curves.length === 0) {
      return;
    }
    const spectra = this.#curves.map(({ spectrum }) => spectrum);
    const box = {
      left: 48,
      top: 6,
      width: this.#canvas.clientWidth - 62,
      height: this.#canvas.clientHeight - 44,
    };
    const nyquist = Math.max(
      ...spectra.map(({ step, amplitudes }) => step * (amplitudes.length - 1)),
    );
    const peak = Math.max(...spectra.map(({ amplitudes }) => Math.max(...amplitudes))) || 1;
    const xOf = (/** @type {number} */ hertz) => box.left + (box.width * hertz) / nyquist;
    const yOf = (/** @type {number} */ decibels) =>
      box.top + box.height * Math.min(1, decibels / LOWEST_DB);
    drawAxes(
      pen,
      box,
      {
        title: "Frequency (Hz)",
        ticks: roundValues(0, nyquist, box.width / 44).map((f) => ({
          at: xOf(f),
          label: brief(f),
        })),
      },
      {
        title: "Amplitude (dB)",
        ticks: roundValues(LOWEST_DB, 0, 3).map((level) => ({
          at: yOf(level),
          label: brief(level),
        })),
      },
    );
    this.#curves.forEach(({ name, spectrum: { step, amplitudes } }, curve) => {
      Object.assign(pen, { strokeStyle: INKS[curve], fillStyle: INKS[curve], lineWidth: 1.4 });
      pen.beginPath();
      amplitudes.forEach((value, i) =>
        pen.lineTo(xOf(i * step), yOf(20 * Math.log10(value / peak))),
      );
      pen.stroke();
      pen.fillText(name, box.left + box.width - 6, box.top + 10 + 13 * curve);
    });
  }
}
