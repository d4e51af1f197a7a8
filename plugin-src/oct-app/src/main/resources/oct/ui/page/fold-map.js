// The input's fold, with the output's bins over it.

/** @import {Grid, Plan, Point} from "./api.js" */
/** @import {Box} from "./canvas.js" */
import { begin, colourMap, drawAxes, drawColourBar, raster, roundValues } from "./canvas.js";
import { brief } from "./format.js";

const FOLD_COLOURS = colourMap("#dcecf4", "#08306b");
const OUTPUT_COLOUR = "#e8590c";
const MARGIN = { left: 74, right: 68, top: 8, bottom: 38 };

/** A 2D line would be too thin to see at its true width. */
const THINNEST_PIXELS = 10;

export class FoldMap {
  /** @type {Plan | null} */
  #plan = null;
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

  /** @param {Plan} plan */
  show(plan) {
    this.#plan = plan;
    this.#draw();
  }

  /** @param {Point | null} point */
  mark(point) {
    this.#marked = point;
    this.#draw();
  }

  #draw() {
    const pen = begin(this.#canvas);
    const plan = this.#plan;
    if (!pen || !plan) {
      return;
    }
    const box = {
      left: MARGIN.left,
      top: MARGIN.top,
      width: this.#canvas.clientWidth - MARGIN.left - MARGIN.right,
      height: this.#canvas.clientHeight - MARGIN.top - MARGIN.bottom,
    };
    this.#fit(box, [
      ...cornersOf(plan.map.cells),
      ...(plan.grid ? cornersOf(plan.grid) : plan.points),
    ]);
    const most = plan.map.fold.reduce((a, b) => Math.max(a, b), 1);
    pen.save();
    pen.beginPath();
    pen.rect(box.left, box.top, box.width, box.height);
    pen.clip();
    this.#drawFold(pen, plan, most);
    this.#drawOutput(pen, plan);
    pen.restore();
    this.#drawAxes(pen, box, plan.unit);
    drawColourBar(pen, box, "Fold (traces a bin)", [0, most], FOLD_COLOURS);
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
      scale: 0.96 * Math.min(box.width / (east - west), box.height / (north - south)),
    };
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Plan} plan
   * @param {number} most
   */
  #drawFold(pen, { map: { cells, fold } }, most) {
    const image = raster(cells.crosslines, cells.inlines, (x, y) => {
      const value = fold[y * cells.crosslines + x];
      return value > 0 ? FOLD_COLOURS(value / most) : null;
    });
    pen.save();
    this.#enter(pen, cells);
    pen.imageSmoothingEnabled = false;
    pen.drawImage(image, 0, 0);
    pen.restore();
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {Plan} plan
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
