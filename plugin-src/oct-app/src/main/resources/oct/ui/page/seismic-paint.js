// How traces, attributes and their axes are drawn. The pen counts from the corner of the plot.

/** @import {Ruler, Zoom} from "./api.js" */
/** @import {Box} from "./canvas.js" */
/** @import {Legend} from "./colours.js" */
/** @import {Traces} from "./traces.js" */
import { drawAxes, raster, roundValues } from "./canvas.js";
import { GAP_COLOUR, GREYS, UNSOUND_COLOUR, colourOf } from "./colours.js";
import { brief } from "./format.js";

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Box} box
 * @param {Zoom} window
 * @param {Traces} traces
 * @param {number} clip
 */
export function drawDensity(pen, box, { left, right, top, bottom }, traces, clip) {
  const first = Math.max(0, Math.floor(left));
  const count = Math.min(traces.count, Math.ceil(right)) - first;
  pen.fillStyle = GAP_COLOUR;
  pen.fillRect(0, 0, box.width, box.height);
  if (count > 0) {
    const rows = Math.ceil(box.height * devicePixelRatio);
    const image = raster(count, rows, (x, y) => {
      const value = traces.at(first + x, top + ((y + 0.5) / rows) * (bottom - top));
      return traces.live[first + x] ? GREYS(0.5 + (0.5 * value) / clip) : null;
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
export function drawWiggles(pen, box, { left, right, top, bottom }, traces, clip) {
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
 * Marks each sample that is NaN or infinite, large enough to be seen.
 *
 * @param {CanvasRenderingContext2D} pen
 * @param {Box} box
 * @param {Zoom} window
 * @param {Traces} traces
 */
export function drawUnsound(pen, box, { left, right, top, bottom }, traces) {
  const width = box.width / (right - left);
  const height = (box.height * traces.interval) / (bottom - top);
  pen.fillStyle = `rgb(${UNSOUND_COLOUR.join()})`;
  for (const place of traces.unsound) {
    const sample = (place % traces.length) - 0.5 + (traces.start - top) / traces.interval;
    const x = (Math.floor(place / traces.length) - left) * width;
    pen.fillRect(x, sample * height, Math.max(3, width), Math.max(3, height));
  }
}

/**
 * An attribute is never interpolated, since a value beside "no event" would be made up.
 *
 * @param {CanvasRenderingContext2D} pen
 * @param {Box} box
 * @param {Zoom} window
 * @param {{traces: Traces, legend: Legend}} attribute
 * @param {number} opacity
 */
export function drawAttribute(pen, box, { left, right, top, bottom }, { traces, legend }, opacity) {
  const rows = Math.ceil(box.height);
  const image = raster(Math.max(1, traces.count), rows, (x, y) => {
    const value = traces.nearest(x, top + ((y + 0.5) / rows) * (bottom - top));
    return Number.isFinite(value) ? colourOf(legend, value) : null;
  });
  const spacing = box.width / (right - left);
  pen.save();
  Object.assign(pen, { imageSmoothingEnabled: false, globalAlpha: opacity });
  pen.drawImage(image, -left * spacing, 0, traces.count * spacing, box.height);
  pen.restore();
}

/**
 * This one alone counts from the corner of the canvas.
 *
 * @param {CanvasRenderingContext2D} pen
 * @param {Box} box
 * @param {Zoom} window
 * @param {Ruler} ruler
 * @param {boolean} labelsTimes
 */
export function drawGatherAxes(pen, box, { left, right, top, bottom }, ruler, labelsTimes) {
  const { title, values, groups } = ruler;
  /** @param {number} trace */
  const xOf = (trace) => box.left + ((trace - left) / (right - left)) * box.width;
  const traces = roundValues(left - 0.5, right - 0.5, box.width / 44, 1)
    .filter((trace) => trace in values)
    .map((trace) => ({
      at: xOf(trace + 0.5),
      label: brief(values[trace], Math.abs(values[trace]) < 1000 ? 3 : 7).replace(
        /^(-?\d{4,})\..*/,
        "$1",
      ),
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
  Object.assign(pen, { textAlign: "center", textBaseline: "bottom" });
  for (const { name, first, count } of groups) {
    const [from, to] = [xOf(Math.max(left, first)), xOf(Math.min(right, first + count))];
    if (to > from) {
      pen.fillText(name, (from + to) / 2, box.top - 3, Math.max(1, to - from - 6));
    }
    if (to > from && first > Math.max(0, left)) {
      pen.fillRect(from - 1, box.top - 14, 2, box.height + 14);
    }
  }
}
