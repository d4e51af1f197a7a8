// The gain, style and zoom that compared plots share.

/** @import {Zoom} from "./api.js" */
import { button, icon, make, switcher } from "./dom.js";

const GAIN_STEP_DB = 3;
const CLIP_PERCENTILE = 0.99;

/** More traces than this are too close for wiggles, unless the user asks for them. */
const MOST_WIGGLES = 80;

/** The amplitude at which to clip some pictures alike. @param {number[][]} magnitudes of each */
export function levelOf(magnitudes) {
  const sorted = Float32Array.from(magnitudes.flat()).sort();
  return sorted[Math.floor(CLIP_PERCENTILE * sorted.length)] ?? 1;
}

export class Display extends EventTarget {
  /** @type {Zoom | null} */
  zoom = null;
  wiggle = true;
  /** The clip at a gain of 0 dB. */
  level = 1;
  #isStyleChosen = false;
  #decibels = 0;
  #gain = make("output", { className: "gain" });
  #style = switcher({ wiggle: "Wiggle", density: "Density" }, (style) =>
    this.setWiggle(style === "wiggle"),
  );
  #whole = button("Unzoom", () => this.setZoom(null), { title: "Show the whole gather (0)" });

  /** @param {HTMLElement} tools where its buttons go */
  constructor(tools) {
    super();
    tools.append(
      this.#style.element,
      icon("−", "Less gain", () => this.amplify(-1)),
      this.#gain,
      icon("+", "More gain", () => this.amplify(1)),
      this.#whole,
    );
    this.#changed();
  }

  /** The amplitude that fills the colour bar, or reaches the next trace. */
  clip(level = this.level) {
    return level / 10 ** (this.#decibels / 20);
  }

  /**
   * Readies it for pictures of so many traces, which are yet to be shown.
   *
   * @param {number} level
   * @param {number} traces
   */
  fit(level, traces) {
    this.level = level;
    if (!this.#isStyleChosen) {
      this.wiggle = traces <= MOST_WIGGLES;
    }
    this.#label();
  }

  /** @param {number} steps */
  amplify(steps) {
    this.#decibels += steps * GAIN_STEP_DB;
    this.#changed();
  }

  /** @param {boolean} wiggle */
  setWiggle(wiggle) {
    this.wiggle = wiggle;
    this.#isStyleChosen = true;
    this.#changed();
  }

  /** @param {Zoom | null} zoom */
  setZoom(zoom) {
    this.zoom = zoom;
    this.#changed();
    this.dispatchEvent(new Event("zoom"));
  }

  #changed() {
    this.#label();
    this.dispatchEvent(new Event("change"));
  }

  #label() {
    this.#gain.value = `Gain ${this.#decibels > 0 ? "+" : ""}${this.#decibels} dB`;
    this.#style.show(this.wiggle ? "wiggle" : "density");
    this.#whole.disabled = !this.zoom;
  }
}
