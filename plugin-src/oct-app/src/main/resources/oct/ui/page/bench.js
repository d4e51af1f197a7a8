// What the flows would do: the grid over the fold map, the job's size, and previews of one gather.

/** @import {Draft, Plan, Size} from "./api.js" */
import { api } from "./api.js";
import { BLUES } from "./colours.js";
import { coalesced, find, make, messageOf, note } from "./dom.js";
import { bytes, whole } from "./format.js";
import { MapPlot } from "./map-plot.js";
import { Previews } from "./previews.js";

const NO_PLAN = "The map appears once the input is chosen and the forms are sound.";

export class Bench {
  /** @type {MapPlot} */
  #map = new MapPlot(find("canvas", "map"), (point) => this.#previews.at(point));
  #plan = coalesced(() => this.#fetchPlan());
  #previews;
  /** @type {Draft[] | null} */
  #flows = null;

  /** @param {(settings: string[][], flows: Draft[]) => void} keep takes what a preview of some flows tuned */
  constructor(keep) {
    this.#previews = new Previews((point) => this.#map.mark(point), keep);
    this.clear();
  }

  clear() {
    this.update(null);
    this.#previews.clear();
    find("div", "plan-body").hidden = true;
    note(find("p", "plan-note"), NO_PLAN);
  }

  /** @param {Draft[] | null} flows null if they are not sound, or have yet to be checked */
  update(flows) {
    this.#flows = flows;
    this.#previews.update(flows);
    if (flows) {
      this.#plan();
    } else {
      find("div", "plan-body").classList.add("stale");
    }
  }

  async #fetchPlan() {
    const body = find("div", "plan-body");
    const remark = find("p", "plan-note");
    if (!this.#flows) {
      return;
    }
    if (body.hidden) {
      note(remark, "Reading the trace headers…");
    }
    try {
      const plan = await api.plan(this.#flows);
      const { cells, fold } = plan.map;
      const most = fold.reduce((a, b) => Math.max(a, b), 1);
      note(remark, "");
      body.hidden = false;
      body.classList.toggle("stale", !this.#flows);
      this.#map.show({
        unit: plan.unit,
        cells,
        values: fold.map((count) => count || NaN),
        points: [],
        legend: { label: "Fold (traces a bin)", range: [0, most], colours: BLUES },
        output: plan,
      });
      find("dl", "size").replaceChildren(...sizeOf(plan));
    } catch (fault) {
      body.hidden = true;
      note(remark, messageOf(fault));
    }
  }
}

/** @param {Plan} plan */
function sizeOf(plan) {
  /** @param {Size} size */
  const words = (size) => `${whole(size.traces)} traces of ${whole(size.samples)} samples`;
  const fits = plan.output.bytes < plan.freeBytes;
  // The geometry comes as options, each of which gets a line.
  const geometry = plan.geometry.replace(/ \([\d,]+ traces\)/, "").split(/ (?=--)/);
  const rows = [
    ["Input", `${words(plan.input)}, ${bytes(plan.input.bytes)}`],
    ["Output", `${words(plan.output)}, ${bytes(plan.output.bytes)}`],
    ["Free disk", bytes(plan.freeBytes) + (fits ? "" : ": too little for the output")],
    ...geometry.map((option) => {
      const [, name = "geometry", value] = /^(?:--(\S+) )?(.*)$/s.exec(option) ?? [];
      return [name[0].toUpperCase() + name.slice(1).replaceAll("-", " "), value];
    }),
  ];
  return rows.flatMap(([name, value]) => [
    make("dt", {}, name),
    make("dd", { className: name === "Free disk" && !fits ? "fault" : "" }, value),
  ]);
}
