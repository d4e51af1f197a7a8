// What the maps and the plots share: a sharp canvas, axes and colour bars.

/** @import {Legend} from "./colours.js" */
import { brief } from "./format.js";

/**
 * @typedef {{left: number, top: number, width: number, height: number}} Box
 * @typedef {{at: number, label: string}} Tick A label, and its place in pixels.
 */

const INK = "#33404d";
const FONT = "11px system-ui, sans-serif";

/**
 * Clears a canvas, and sizes it to the screen's own pixels. It gives nothing while it is hidden.
 *
 * @param {HTMLCanvasElement} canvas
 */
export function begin(canvas) {
  const pen = canvas.getContext("2d");
  if (!pen || canvas.clientWidth < 120 || canvas.clientHeight < 80) {
    return null;
  }
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  pen.scale(devicePixelRatio, devicePixelRatio);
  Object.assign(pen, { font: FONT, fillStyle: INK, strokeStyle: INK });
  return pen;
}

/**
 * Round values in a range.
 *
 * @param {number} low
 * @param {number} high
 * @param {number} most
 */
export function roundValues(low, high, most, leastStep = 0) {
  const rough = Math.max((high - low) / Math.max(1, most), leastStep);
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * ([1, 2, 5].find((factor) => factor * decade >= rough) ?? 10);
  const first = Math.ceil(low / step - 1e-9);
  const length = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length: length > 0 ? length : 0 }, (_, i) => (first + i) * step);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Box} box
 * @param {{title: string, ticks: Tick[]}} across
 * @param {{title: string, ticks: Tick[]}} down
 */
export function drawAxes(pen, box, across, down) {
  const bottom = box.top + box.height;
  Object.assign(pen, { font: FONT, fillStyle: INK, strokeStyle: INK, lineWidth: 1 });
  pen.strokeRect(box.left - 0.5, box.top - 0.5, box.width + 1, box.height + 1);
  Object.assign(pen, { textAlign: "center", textBaseline: "top" });
  for (const { at, label } of across.ticks) {
    pen.fillRect(Math.round(at), bottom, 1, 4);
    pen.fillText(label, at, bottom + 7);
  }
  pen.fillText(across.title, box.left + box.width / 2, bottom + 22);
  Object.assign(pen, { textAlign: "right", textBaseline: "middle" });
  for (const { at, label } of down.ticks) {
    pen.fillRect(box.left - 4, Math.round(at), 4, 1);
    pen.fillText(label, box.left - 6, at);
  }
  const widest = Math.max(0, ...down.ticks.map(({ label }) => pen.measureText(label).width));
  drawUpright(pen, down.title, box.left - widest - 16, box.top + box.height / 2);
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Box} plot beside which the bar stands
 * @param {Legend} legend
 */
export function drawColourBar(pen, plot, { label: title, range: [low, high], colours: colour }) {
  const left = plot.left + plot.width + 10;
  const height = Math.min(plot.height, 220);
  for (let y = 0; y < height; y++) {
    pen.fillStyle = `rgb(${colour(1 - y / height).join()})`;
    pen.fillRect(left, plot.top + y, 10, 1);
  }
  pen.strokeRect(left - 0.5, plot.top - 0.5, 11, height + 1);
  Object.assign(pen, { fillStyle: INK, textAlign: "left", textBaseline: "middle" });
  const values = roundValues(low, high, Math.min(5, height / 24));
  const size = Math.max(high, -low);
  const isPlain = size >= 0.01 && size < 1e5;
  const labels = values.map((v) => (isPlain || v === 0 ? brief(v, 4) : v.toExponential(0)));
  values.forEach((value, i) =>
    pen.fillText(labels[i], left + 14, plot.top + (height * (high - value)) / (high - low)),
  );
  const widest = Math.max(0, ...labels.map((label) => pen.measureText(label).width));
  drawUpright(pen, title, left + widest + 24, plot.top + height / 2);
}

/**
 * An image with a colour for each pixel, or none.
 *
 * @param {number} width
 * @param {number} height
 * @param {(x: number, y: number) => number[] | null} colour
 */
export function raster(width, height, colour) {
  const image = new ImageData(width, height);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++, at += 4) {
      const rgb = colour(x, y);
      if (rgb) {
        image.data[at] = rgb[0];
        image.data[at + 1] = rgb[1];
        image.data[at + 2] = rgb[2];
        image.data[at + 3] = 255;
      }
    }
  }
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas;
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {string} text
 * @param {number} x
 * @param {number} y
 */
function drawUpright(pen, text, x, y) {
  pen.save();
  pen.translate(x, y);
  pen.rotate(-Math.PI / 2);
  Object.assign(pen, { textAlign: "center", textBaseline: "middle" });
  pen.fillText(text, 0, 0);
  pen.restore();
}
