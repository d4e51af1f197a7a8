// A gather as wiggles or as density, with zoom by dragging or by the wheel.

/** @import {Box} from "./canvas.js" */
/** @import {Display, Zoom} from "./display.js" */
/** @import {Traces} from "./traces.js" */
import { begin, drawAxes, drawColourBar, raster, roundValues } from "./canvas.js";
import { make } from "./dom.js";
import { brief } from "./format.js";

/** @typedef {{x: number, time: number}} Spot Trace i covers x from i to i + 1. */

const GAP_COLOUR = "#fdf3dc";
const MARGIN = { times: 52, side: 10, bar: 70, top: 6, bottom: 38 };
const LEAST_DRAG_PIXELS = 6;

/** Peaks are black, as on paper. The grey levels of a screen are close to even to the eye. */
const GREY_LEVELS = Array.from({ length: 256 }, (_, i) => [255 - i, 255 - i, 255 - i]);
/** @param {number} share */
const grey = (share) => GREY_LEVELS[Math.max(0, Math.min(255, Math.floor(share * 256)))];

export class SeismicPlot {
  /** Told of the trace under the pointer. @type {(trace: number, time: number, clicked: boolean) => void} */
  onpoint = () => {};
  #caption = make("figcaption");
  #canvas = make("canvas", { role: "img" });
  #band = make("div", { className: "band", hidden: true });
  /** @type {{traces: Traces, guide: Traces} | null} */
  #shown = null;
  /** @type {PointerEvent | null} */
  #dragStart = null;
  #display;
  #scales;

  /**
   * @param {HTMLElement} parent
   * @param {Display} display
   * @param {{times: boolean, bar: boolean}} scales those that it shows, and does not share
   */
  constructor(parent, display, scales) {
    this.#display = display;
    this.#scales = scales;
    const canvas = this.#canvas;
    const stage = make("div", { className: "stage" }, canvas, this.#band);
    const className = `${scales.times ? "timed" : ""} ${scales.bar ? "barred" : ""}`;
    parent.append(make("figure", { className }, this.#caption, stage));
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

  /**
   * @param {Traces} traces
   * @param {string} title
   * @param {Traces} guide whose extent and labels the axes take
   */
  show(traces, title, guide = traces) {
    this.#shown = { traces, guide };
    this.#caption.textContent = title;
    this.#canvas.ariaLabel = title;
    this.#draw();
  }

  /** @returns {Box} */
  get #box() {
    const left = this.#scales.times ? MARGIN.times : MARGIN.side;
    const right = this.#scales.bar ? MARGIN.bar : MARGIN.side;
    return {
      left,
      top: MARGIN.top,
      width: this.#canvas.clientWidth - left - right,
      height: this.#canvas.clientHeight - MARGIN.top - MARGIN.bottom,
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
    const { clip, wiggle } = this.#display;
    pen.save();
    pen.beginPath();
    pen.rect(box.left, box.top, box.width, box.height);
    pen.clip();
    pen.translate(box.left, box.top);
    if (wiggle) {
      drawWiggles(pen, box, this.#window, this.#shown.traces, clip);
    } else {
      drawDensity(pen, box, this.#window, this.#shown.traces, clip);
    }
    pen.restore();
    drawGatherAxes(pen, box, this.#window, this.#shown.guide, this.#scales.times);
    if (this.#scales.bar && !wiggle) {
      drawColourBar(pen, box, "Amplitude", [-clip, clip], grey);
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
    const last = (this.#shown?.traces.count ?? 0) - 1;
    this.onpoint(Math.max(0, Math.min(Math.floor(x), last)), time, clicked);
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Box} box
 * @param {Zoom} window
 * @param {Traces} traces
 * @param {number} clip
 */
function drawDensity(pen, box, { left, right, top, bottom }, traces, clip) {
  const first = Math.max(0, Math.floor(left));
  const count = Math.min(traces.count, Math.ceil(right)) - first;
  pen.fillStyle = GAP_COLOUR;
  pen.fillRect(0, 0, box.width, box.height);
  if (count > 0) {
    const rows = Math.ceil(box.height * devicePixelRatio);
    const image = raster(count, rows, (x, y) => {
      const value = traces.at(first + x, top + ((y + 0.5) / rows) * (bottom - top));
      return traces.live[first + x] ? grey(0.5 + (0.5 * value) / clip) : null;
    });
    const spacing = box.width / (right - left);
    pen.imageSmoothingEnabled = spacing < 1;
    pen.drawImage(image, (first - left) * spacing, 0, count * spacing, box.height);
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Box} box
 * @param {Zoom} window
 * @param {Traces} traces
 * @param {number} clip
 */
function drawWiggles(pen, box, { left, right, top, bottom }, traces, clip) {
  const spacing = box.width / (right - left);
  // Traces closer than a few pixels would be solid black, so some are left out.
  const stride = Math.ceil(2.5 / spacing);
  const swing = Math.min(stride * spacing, 60);
  const last = Math.min(traces.count, right + 1);
  for (let trace = Math.max(0, Math.floor(left) - 1); trace < last; trace += stride) {
    const zero = (trace + 0.5 - left) * spacing;
    if (traces.live[trace]) {
      const line = new Path2D();
      const peaks = new Path2D();
      peaks.moveTo(zero, 0);
      for (let y = 0; y <= box.height; y++) {
        const value = traces.at(trace, top + (y / box.height) * (bottom - top)) / clip;
        const x = zero + swing * Math.max(-1.5, Math.min(1.5, 0.9 * value));
        line.lineTo(x, y);
        peaks.lineTo(Math.max(zero, x), y);
      }
      peaks.lineTo(zero, box.height);
      Object.assign(pen, { fillStyle: "#111", strokeStyle: "#111", lineWidth: 0.7 });
      pen.stroke(line);
      pen.fill(peaks);
    } else {
      pen.save();
      Object.assign(pen, { fillStyle: GAP_COLOUR, globalCompositeOperation: "destination-over" });
      pen.fillRect(zero - spacing / 2, 0, spacing + 0.5, box.height);
      pen.restore();
    }
  }
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Box} box
 * @param {Zoom} window
 * @param {Traces} guide
 * @param {boolean} labelsTimes
 */
function drawGatherAxes(pen, box, { left, right, top, bottom }, guide, labelsTimes) {
  const { title, values } = guide.labels();
  const traces = roundValues(left - 0.5, right - 0.5, box.width / 44, 1)
    .filter((trace) => trace in values)
    .map((trace) => ({
      at: box.left + ((trace + 0.5 - left) / (right - left)) * box.width,
      label: brief(values[trace], Math.abs(values[trace]) < 1000 ? 3 : 4),
    }));
  const times = roundValues(top, bottom, box.height / 40).map((time) => ({
    at: box.top + ((time - top) / (bottom - top)) * box.height,
    label: labelsTimes ? brief(time) : "",
  }));
  drawAxes(
    pen,
    box,
    { title, ticks: traces },
    { title: labelsTimes ? "Time (ms)" : "", ticks: times },
  );
}
