// The viewer's pictures: one dataset, both, or both and their difference, on one clip.

/** @import {MapPicture, Point, Side, View} from "./api.js" */
/** @import {Display} from "./display.js" */
/** @import {ViewState} from "./view-state.js" */
import { GREYS, legendFor } from "./colours.js";
import { levelOf } from "./display.js";
import { find, make } from "./dom.js";
import { whole } from "./format.js";
import { Inspector } from "./inspector.js";
import { MapPlot } from "./map-plot.js";
import { SeismicPlot } from "./seismic-plot.js";
import { SpectrumPlot } from "./spectrum-plot.js";
import { Traces, floatsIn, magnitudesOf } from "./traces.js";

/** @typedef {{name: string, letter: string, side: Side, traces: Traces | null, slice: Float32Array | null}} Picture */

export class ViewScreen {
  #inspector = new Inspector();
  #spectra = new SpectrumPlot(find("canvas", "spectra"));
  /** @type {View | null} */
  #view = null;
  /** @type {Picture[]} */
  #pictures = [];
  /** @type {Picture[]} */
  #shown = [];
  /** @type {{traces: Traces, legend: import("./colours.js").Legend, name: string, unit: string} | null} */
  #attribute = null;
  #level = 1;
  #display;
  #plots;
  #slices;

  /**
   * @param {Display} display
   * @param {(point: Point) => void} picked hears of a click on a time slice
   */
  constructor(display, picked) {
    this.#display = display;
    this.#plots = [0, 1, 2].map((place) => {
      const plot = new SeismicPlot(display);
      plot.onpoint = (trace, time, clicked) =>
        this.#inspector.point(this.#inspected(place), trace, time, clicked);
      return plot;
    });
    this.#slices = [0, 1, 2, 3].map(() => {
      const [caption, canvas] = [make("figcaption"), make("canvas", { role: "img" })];
      const element = make(
        "figure",
        { className: "slice" },
        caption,
        make("div", { className: "stage" }, canvas),
      );
      return { element, caption, map: new MapPlot(canvas, picked) };
    });
    display.addEventListener(
      "change",
      () => this.#view?.sight.kind === "SLICE" && this.#drawSlices(this.#view),
    );
  }

  /** The clip that the pictures would have of themselves. */
  get level() {
    return this.#level;
  }

  /**
   * @param {View | null} view
   * @param {ViewState} state
   */
  take(view, { files }) {
    this.#view = view;
    const names = [`A: ${files.a?.file}`, `B: ${files.b?.file}`];
    const sides = [...(view?.sides ?? []), ...(view?.difference ? [view.difference] : [])];
    this.#pictures = sides
      .map((side, i) => ({
        name: names[i] ?? "A − B",
        letter: ["A", "B", "A − B"][i],
        side,
        traces: side.panel && new Traces(side.panel),
        slice: side.slice && floatsIn(side.slice.values),
      }))
      .filter(({ side }) => !side.fault);
    this.#level = levelOf(
      this.#pictures
        .slice(0, 2)
        .map(
          ({ traces, slice }) => traces?.magnitudes() ?? magnitudesOf(slice ?? new Float32Array()),
        ),
    );
    const overlay = view?.overlay;
    this.#attribute = overlay?.panel
      ? {
          traces: new Traces(overlay.panel),
          legend: legendFor(labelOf(overlay), floatsIn(overlay.panel.samples), overlay),
          name: overlay.name,
          unit: overlay.unit,
        }
      : null;
  }

  /** @param {ViewState} state */
  draw({ choices }) {
    const view = this.#view;
    const [a, b] = this.#pictures;
    this.#shown =
      choices.compare === "flip"
        ? [(choices.side === "b" && b) || a].filter(Boolean)
        : this.#pictures;
    const guide = a?.traces ?? this.#attribute?.traces;
    this.#display.fit(Number(choices.clip) || this.#level, guide?.count ?? 0);
    if (view?.sight.kind === "SLICE") {
      this.#drawSlices(view);
    } else if (view && guide) {
      const all = this.#shown.length ? this.#shown : [null];
      place(all.map((_, i) => this.#plots[i].element));
      all.forEach((picture, i) =>
        this.#plots[i].show({
          title: picture ? titleOf(picture, view) : `${view.overlay?.name} · ${view.place}`,
          traces: picture?.traces ?? null,
          guide,
          ruler: view.axis,
          attribute: this.#attribute,
          sharesTimes: i > 0,
          sharesBar: i + 1 < all.length,
        }),
      );
    } else {
      place([]);
    }
    const curves = this.#pictures.flatMap(({ letter, side }) =>
      side.spectrum ? [{ name: letter, spectrum: side.spectrum }] : [],
    );
    find("div", "spectra-box").hidden = curves.length === 0;
    this.#spectra.show(curves);
    const side = this.#shown[0]?.side;
    find("p", "format").textContent = side ? [side.format, ...side.warnings].join(". ") : "";
    this.#inspector.show(this.#inspected(0));
  }

  /** @param {number} place */
  #inspected(place) {
    return { traces: this.#shown[place]?.traces ?? null, attribute: this.#attribute };
  }

  /** @param {View} view */
  #drawSlices(view) {
    const clip = this.#display.clip();
    /** @type {{title: string, picture: MapPicture | null, values: Float32Array, legend: import("./colours.js").Legend}[]} */
    const maps = this.#shown.map((one) => ({
      title: titleOf(one, view),
      picture: one.side.slice,
      values: one.slice ?? new Float32Array(),
      legend: { label: "Amplitude", range: [-clip, clip], colours: GREYS },
    }));
    if (view.overlay?.slice) {
      const values = floatsIn(view.overlay.slice.values);
      const legend = legendFor(labelOf(view.overlay), values, view.overlay);
      maps.push({
        title: `${view.overlay.name} · ${view.place}`,
        picture: view.overlay.slice,
        values,
        legend,
      });
    }
    place(maps.map((_, i) => this.#slices[i].element));
    maps.forEach(({ title, picture, values, legend }, i) => {
      const { caption, map } = this.#slices[i];
      caption.textContent = caption.title = title;
      map.show({
        unit: picture?.unit ?? "",
        cells: picture?.cells ?? null,
        values,
        points: [],
        legend,
      });
      map.mark(view.sight.midpoint);
    });
  }
}

/** Leaves those alone that are in place, since a drag on one would end. @param {HTMLElement[]} figures */
function place(figures) {
  const box = find("div", "figures");
  if (box.children.length !== figures.length || figures.some((one, i) => box.children[i] !== one)) {
    box.replaceChildren(...figures);
  }
}

/** @param {{name: string, unit: string}} attribute */
function labelOf({ name, unit }) {
  return unit ? `${name} (${unit})` : name;
}

/**
 * @param {Picture} picture
 * @param {View} view
 */
function titleOf({ name, side, traces, slice }, view) {
  const live = traces?.live.filter(Boolean).length;
  const unsound = traces?.unsound.length ?? slice?.filter((value) => value === Infinity).length;
  return [
    name,
    view.place,
    side.note,
    traces && (live === traces.count ? `${live} traces` : `${live} of ${traces.count} traces live`),
    unsound &&
      `NaN or infinity in ${whole(unsound)} ${unsound === 1 ? "sample" : "samples"}, marked in pink`,
  ]
    .filter(Boolean)
    .join(" · ");
}
