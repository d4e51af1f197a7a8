// Values over the survey, in cells or at points, and perhaps the output's bins over them.

/** @import {Grid, Point} from "./api.js" */
/** @import {Box} from "./canvas.js" */
/** @import {Legend} from "./colours.js" */
import { begin, drawAxes, drawColourBar, raster, roundValues } from "./canvas.js";
import { UNSOUND_COLOUR, colourOf } from "./colours.js";
import { brief } from "./format.js";

/**
 * @typedef {object} Mapped
 * @property {string} unit of the coordinates
 * @property {Grid | null} cells
 * @property {ArrayLike<number>} values NaN for an empty cell, and infinity for one that holds no number
 * @property {{at: Point, value: number}[]} points
 * @property {Legend} legend
 * @property {{grid: Grid | null, points: Point[]}} [output]
 */

const OUTPUT_COLOUR = "#e8590c";
const MARGIN = { left: 74, right: 68, top: 8, bottom: 38 };

/** A 2D line would be too thin to see at its true width. */
const THINNEST_PIXELS = 10;

export class MapPlot {
  /** @type {Mapped | null} */
  #shown = null;
  /** @type {Point | null} */
  #marked = null;
  /** From the survey to the canvas, about the centre of both. */
  #view = { centre: { x: 0, y: 0 }, middle: { x: 0, y: 0 }, scale: 1 };
  #canvas;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {(point: Point) => void} picked
   */
  constructor(canvas, picked) {
    this.#canvas = canvas;
    new ResizeObserver(() => this.#draw()).observe(canvas);
    canvas.onclick = (event) => picked(this.#toSurvey(event.offsetX, event.offsetY));
  }

  /** @param {Mapped} shown */
  show(shown) {
    this.#shown = shown;
    const { label, range } = shown.legend;
    this.#canvas.ariaLabel = `${label}, from ${brief(range[0], 4)} to ${brief(range[1], 4)}`;
    this.#draw();
  }

  /** @param {Point | null} point */
  mark(point) {
    this.#marked = point;
    this.#draw();
  }

  #draw() {
    const pen = begin(this.#canvas);
    const shown = this.#shown;
    if (!pen || !shown) {
      return;
    }
    const box = {
      left: MARGIN.left,
      top: MARGIN.top,
      width: this.#canvas.clientWidth - MARGIN.left - MARGIN.right,
      height: this.#canvas.clientHeight - MARGIN.top - MARGIN.bottom,
    };
    const output = shown.output ?? { grid: null, points: [] };
    this.#fit(box, [
      ...[shown.cells, output.grid].flatMap((grid) => (grid ? cornersOf(grid) : [])),
      ...shown.points.map(({ at }) => at),
      ...output.points,
    ]);
    pen.save();
    pen.beginPath();
    pen.rect(box.left, box.top, box.width, box.height);
    pen.clip();
    this.#drawValues(pen, shown);
    this.#drawOutput(pen, output);
    pen.restore();
    this.#drawAxes(pen, box, shown.unit);
    drawColourBar(pen, box, shown.legend);
  }

  /**
   * @param {Box} box
   * @param {Point[]} points
   */
  #fit(box, points) {
    const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
    const [west, east] = [Math.min(...xs), Math.max(...xs)];
    const [south, north] = [Math.min(...ys), Math.max(...ys)];
    this.#view = {
      centre: { x: (west + east) / 2, y: (south + north) / 2 },
      middle: { x: box.left + box.width / 2, y: box.top + box.height / 2 },
      scale: 0.96 * Math.min(box.width / (east - west || 1), box.height / (north - south || 1)),
    };
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Mapped} shown
   */
  #drawValues(pen, { cells, values, points, legend }) {
    const side = Math.max(2.5, Math.min(7, 200 / Math.sqrt(points.length)));
    for (const { at, value } of points) {
      const { x, y } = this.#toCanvas(at);
      pen.fillStyle = `rgb(${colourOf(legend, value).join()})`;
      pen.fillRect(x - side / 2, y - side / 2, side, side);
    }
    if (!cells) {
      return;
    }
    const image = raster(cells.crosslines, cells.inlines, (x, y) => {
      const value = values[y * cells.crosslines + x];
      return Number.isNaN(value)
        ? null
        : Number.isFinite(value)
          ? colourOf(legend, value)
          : UNSOUND_COLOUR;
    });
    pen.save();
    this.#enter(pen, cells);
    pen.imageSmoothingEnabled = false;
    pen.drawImage(image, 0, 0);
    pen.restore();
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {{grid: Grid | null, points: Point[]}} output
   */
  #drawOutput(pen, { grid, points }) {
    Object.assign(pen, { strokeStyle: OUTPUT_COLOUR, fillStyle: OUTPUT_COLOUR });
    for (const { x, y } of points.map((point) => this.#toCanvas(point))) {
      pen.fillRect(x - 1, y - 1, 2.5, 2.5);
    }
    if (grid) {
      const { crosslines, inlines } = grid;
      /** @type {(width: number, trace: () => void) => void} */
      const stroke = (width, trace) => {
        pen.save();
        this.#enter(pen, grid);
        pen.beginPath();
        trace();
        pen.restore();
        pen.lineWidth = width;
        pen.stroke();
      };
      const sides = [grid.alongInline, grid.acrossInline].map(({ x, y }) => Math.hypot(x, y));
      // Bins too small to tell apart would only hide the fold.
      if (Math.min(...sides) * this.#view.scale >= 5) {
        stroke(0.4, () => {
          for (let x = 0; x < crosslines; x += 2) pen.rect(x, 0, 1, inlines);
          for (let y = 0; y < inlines; y += 2) pen.rect(0, y, crosslines, 1);
        });
      }
      stroke(2, () => pen.rect(0, 0, crosslines, inlines));
    }
    if (this.#marked) {
      const { x, y } = this.#toCanvas(this.#marked);
      pen.beginPath();
      pen.arc(x, y, 4.5, 0, 2 * Math.PI);
      Object.assign(pen, { fillStyle: "#ffd43b", strokeStyle: "#000", lineWidth: 1.2 });
      pen.fill();
      pen.stroke();
    }
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Box} box
   * @param {string} unit
   */
  #drawAxes(pen, box, unit) {
    const low = this.#toSurvey(box.left, box.top + box.height);
    const high = this.#toSurvey(box.left + box.width, box.top);
    const xs = roundValues(low.x, high.x, box.width / 70);
    const ys = roundValues(low.y, high.y, box.height / 40);
    drawAxes(
      pen,
      box,
      {
        title: `x (${unit})`,
        ticks: xs.map((x) => ({ at: this.#toCanvas({ x, y: 0 }).x, label: brief(x, 10) })),
      },
      {
        title: `y (${unit})`,
        ticks: ys.map((y) => ({ at: this.#toCanvas({ x: 0, y }).y, label: brief(y, 10) })),
      },
    );
  }

  /**
   * Makes the pen count in a grid's bins, from the outer corner of the first.
   *
   * @param {CanvasRenderingContext2D} pen
   * @param {Grid} grid
   */
  #enter(pen, { origin, alongInline: along, acrossInline: across, inlines }) {
    const { scale } = this.#view;
    const { x, y } = this.#toCanvas(origin);
    const width = inlines * Math.hypot(across.x, across.y) * scale;
    pen.transform(along.x * scale, -along.y * scale, across.x * scale, -across.y * scale, x, y);
    pen.translate(-0.5, (inlines - 1) / 2);
    pen.scale(1, Math.max(1, THINNEST_PIXELS / width));
    pen.translate(0, -inlines / 2);
  }

  /** @param {Point} point */
  #toCanvas({ x, y }) {
    const { centre, middle, scale } = this.#view;
    return { x: middle.x + (x - centre.x) * scale, y: middle.y - (y - centre.y) * scale };
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  #toSurvey(x, y) {
    const { centre, middle, scale } = this.#view;
    return { x: centre.x + (x - middle.x) / scale, y: centre.y - (y - middle.y) / scale };
  }
}

/** @param {Grid} grid */
function cornersOf({ origin, alongInline, acrossInline, crosslines, inlines }) {
  return [-0.5, crosslines - 0.5].flatMap((i) =>
    [-0.5, inlines - 0.5].map((j) => ({
      x: origin.x + i * alongInline.x + j * acrossInline.x,
      y: origin.y + i * alongInline.y + j * acrossInline.y,
    })),
  );
}
