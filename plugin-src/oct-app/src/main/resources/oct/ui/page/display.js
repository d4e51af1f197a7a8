// The gain, style and zoom that compared plots share.

/** @import {Traces} from "./traces.js" */
import { button, icon, make } from "./dom.js";

/** @typedef {{left: number, right: number, top: number, bottom: number}} Zoom In traces and ms. */

const GAIN_STEP_DB = 3;
const CLIP_PERCENTILE = 0.99;

/** More traces than this are too close for wiggles, unless the user asks for them. */
const MOST_WIGGLES = 80;

export class Display extends EventTarget {
  /** @type {Zoom | null} */
  zoom = null;
  wiggle = true;
  #isStyleChosen = false;
  #decibels = 0;
  #level = 1;
  #gain = make("output", { className: "gain" });
  #styles = [
    button("Wiggle", () => this.setWiggle(true)),
    button("Density", () => this.setWiggle(false)),
  ];
  #whole = button("Unzoom", () => this.setZoom(null), { title: "Show the whole gather (0)" });

  /** @param {HTMLElement} tools where its buttons go */
  constructor(tools) {
    super();
    tools.append(
      make("span", { className: "switch" }, ...this.#styles),
      icon("−", "Less gain", () => this.amplify(-1)),
      this.#gain,
      icon("+", "More gain", () => this.amplify(1)),
      this.#whole,
    );
    this.#changed();
  }

  /** The amplitude that fills the colour bar, or reaches the next trace. */
  get clip() {
    return this.#level / 10 ** (this.#decibels / 20);
  }

  /** Takes one clip for all of them. @param {Traces[]} compared */
  fit(compared) {
    const magnitudes = Float32Array.from(compared.flatMap((traces) => traces.magnitudes())).sort();
    this.#level = magnitudes[Math.floor(CLIP_PERCENTILE * magnitudes.length)] ?? 1;
    if (!this.#isStyleChosen) {
      this.wiggle = compared[0].count <= MOST_WIGGLES;
    }
    this.#changed();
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
  }

  #changed() {
    this.#gain.value = `Gain ${this.#decibels > 0 ? "+" : ""}${this.#decibels} dB`;
    this.#styles.forEach((style, i) => (style.ariaPressed = String(this.wiggle === (i === 0))));
    this.#whole.disabled = !this.zoom;
    this.dispatchEvent(new Event("change"));
  }
}
