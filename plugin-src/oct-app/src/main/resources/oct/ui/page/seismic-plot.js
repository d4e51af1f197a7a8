// A gather as wiggles or as density, with zoom by dragging or by the wheel.

/** @import {Ruler, Zoom} from "./api.js" */
/** @import {Box} from "./canvas.js" */
/** @import {Legend} from "./colours.js" */
/** @import {Display} from "./display.js" */
/** @import {Traces} from "./traces.js" */
import { begin, drawColourBar } from "./canvas.js";
import { GREYS } from "./colours.js";
import { make } from "./dom.js";
import {
  drawAttribute,
  drawDensity,
  drawGatherAxes,
  drawUnsound,
  drawWiggles,
} from "./seismic-paint.js";

/** @typedef {{x: number, time: number}} Spot Trace i covers x from i to i + 1. */

/**
 * @typedef {object} Shown
 * @property {string} title
 * @property {Traces | null} traces
 * @property {Traces} guide whose extent the axes take
 * @property {Ruler | null} [ruler] in place of the guide's own labels
 * @property {{traces: Traces, legend: Legend} | null} [attribute] to draw over the traces
 * @property {number} [level] a clip of its own
 * @property {boolean} [sharesTimes] whether the plot before it shows the times
 * @property {boolean} [sharesBar] whether the plot after it shows the colour bar
 */

const MARGIN = { times: 52, side: 10, bar: 70, top: 6, groups: 18, bottom: 38 };
const LEAST_DRAG_PIXELS = 6;
const ATTRIBUTE_OPACITY = 0.55;

export class SeismicPlot {
  /** Told of the trace under the pointer. @type {(trace: number, time: number, clicked: boolean) => void} */
  onpoint = () => {};
  #caption = make("figcaption");
  #canvas = make("canvas", { role: "img" });
  #band = make("div", { className: "band", hidden: true });
  /** @type {Shown | null} */
  #shown = null;
  /** @type {PointerEvent | null} */
  #dragStart = null;
  #display;
  element;

  /** @param {Display} display */
  constructor(display) {
    this.#display = display;
    const canvas = this.#canvas;
    this.element = make(
      "figure",
      {},
      this.#caption,
      make("div", { className: "stage" }, canvas, this.#band),
    );
    display.addEventListener("change", () => this.#draw());
    new ResizeObserver(() => this.#draw()).observe(canvas);
    canvas.onpointerdown = (event) => {
      this.#dragStart = event;
      canvas.setPointerCapture(event.pointerId);
    };
    canvas.onpointermove = (event) => this.#move(event);
    canvas.onpointerup = (event) => this.#release(event);
    canvas.ondblclick = () => display.setZoom(null);
    canvas.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
  }

  /** It is drawn if it is on the page. @param {Shown} shown */
  show(shown) {
    this.#shown = shown;
    this.#caption.textContent = this.#caption.title = shown.title;
    const groups = shown.ruler?.groups.map(({ name }) => name) ?? [];
    this.#canvas.ariaLabel = [shown.title, ...groups, shown.attribute?.legend.label]
      .filter(Boolean)
      .join("; ");
    this.element.className = `${shown.sharesTimes ? "" : "timed"} ${shown.sharesBar ? "" : "barred"}`;
    this.#draw();
  }

  /** @returns {Box} */
  get #box() {
    const shown = this.#shown;
    const left = shown?.sharesTimes ? MARGIN.side : MARGIN.times;
    const right = shown?.sharesBar ? MARGIN.side : MARGIN.bar;
    const top = shown?.ruler?.groups.length ? MARGIN.groups : MARGIN.top;
    return {
      left,
      top,
      width: this.#canvas.clientWidth - left - right,
      height: this.#canvas.clientHeight - top - MARGIN.bottom,
    };
  }

  /** @returns {Zoom} */
  get #whole() {
    const { count = 1, start = 0, end = 0, interval = 1 } = this.#shown?.guide ?? {};
    // Wiggles need room to swing beyond the outer traces.
    const room = this.#display.wiggle ? 0.6 : 0;
    const bottom = Math.max(end, start + interval);
    return { left: -room, right: Math.max(1, count) + room, top: start, bottom };
  }

  get #window() {
    return this.#display.zoom ?? this.#whole;
  }

  #draw() {
    const pen = begin(this.#canvas);
    if (!pen || !this.#shown) {
      return;
    }
    const box = this.#box;
    const { wiggle } = this.#display;
    const { traces, guide, ruler, attribute, level, sharesTimes, sharesBar } = this.#shown;
    const clip = this.#display.clip(level);
    pen.save();
    pen.beginPath();
    pen.rect(box.left, box.top, box.width, box.height);
    pen.clip();
    pen.translate(box.left, box.top);
    if (traces) {
      (wiggle ? drawWiggles : drawDensity)(pen, box, this.#window, traces, clip);
      drawUnsound(pen, box, this.#window, traces);
    }
    if (attribute) {
      drawAttribute(pen, box, this.#window, attribute, traces ? ATTRIBUTE_OPACITY : 1);
    }
    pen.restore();
    drawGatherAxes(pen, box, this.#window, ruler ?? guide.ruler(), !sharesTimes);
    if (!sharesBar && (attribute || !wiggle)) {
      drawColourBar(
        pen,
        box,
        attribute?.legend ?? { label: "Amplitude", range: [-clip, clip], colours: GREYS },
      );
    }
  }

  /** @param {MouseEvent} event @returns {Spot} */
  #spot({ clientX, clientY }) {
    const { left, right, top, bottom } = this.#window;
    const box = this.#box;
    const corner = this.#canvas.getBoundingClientRect();
    const share = (/** @type {number} */ value) => Math.max(0, Math.min(1, value));
    return {
      x: left + share((clientX - corner.x - box.left) / box.width) * (right - left),
      time: top + share((clientY - corner.y - box.top) / box.height) * (bottom - top),
    };
  }

  /** @param {PointerEvent} event */
  #move(event) {
    const start = this.#dragStart;
    if (start) {
      const corner = this.#canvas.getBoundingClientRect();
      this.#band.hidden = false;
      Object.assign(this.#band.style, {
        left: `${Math.min(start.clientX, event.clientX) - corner.x}px`,
        top: `${Math.min(start.clientY, event.clientY) - corner.y}px`,
        width: `${Math.abs(event.clientX - start.clientX)}px`,
        height: `${Math.abs(event.clientY - start.clientY)}px`,
      });
    } else {
      this.#point(event, false);
    }
  }

  /** @param {PointerEvent} event */
  #release(event) {
    const start = this.#dragStart ?? event;
    this.#dragStart = null;
    this.#band.hidden = true;
    const [a, b] = [this.#spot(start), this.#spot(event)];
    const drag = Math.min(
      Math.abs(event.clientX - start.clientX),
      Math.abs(event.clientY - start.clientY),
    );
    if (drag < LEAST_DRAG_PIXELS) {
      this.#point(event, true);
    } else {
      this.#zoomTo({
        left: Math.min(a.x, b.x),
        right: Math.max(a.x, b.x),
        top: Math.min(a.time, b.time),
        bottom: Math.max(a.time, b.time),
      });
    }
  }

  /** @param {WheelEvent} event */
  #wheel(event) {
    event.preventDefault();
    const { x, time } = this.#spot(event);
    const { left, right, top, bottom } = this.#window;
    const factor = 1.25 ** Math.sign(event.deltaY);
    this.#zoomTo({
      left: x + (left - x) * factor,
      right: x + (right - x) * factor,
      top: time + (top - time) * factor,
      bottom: time + (bottom - time) * factor,
    });
  }

  /** @param {Zoom} wanted */
  #zoomTo(wanted) {
    const whole = this.#whole;
    const zoom = {
      left: Math.max(wanted.left, whole.left),
      right: Math.min(wanted.right, whole.right),
      top: Math.max(wanted.top, whole.top),
      bottom: Math.min(wanted.bottom, whole.bottom),
    };
    if (
      zoom.right - zoom.left > 0.1 &&
      zoom.bottom - zoom.top > (whole.bottom - whole.top) / 5000
    ) {
      this.#display.setZoom(JSON.stringify(zoom) === JSON.stringify(whole) ? null : zoom);
    }
  }

  /**
   * @param {PointerEvent} event
   * @param {boolean} clicked
   */
  #point(event, clicked) {
    const { x, time } = this.#spot(event);
    const last = (this.#shown?.guide.count ?? 0) - 1;
    this.onpoint(Math.max(0, Math.min(Math.floor(x), last)), time, clicked);
  }
}
