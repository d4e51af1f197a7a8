// What the flows would do: the grid over the fold map, the job's size, and one gather.

/** @import {Draft, Plan, Point, Preview, Size} from "./api.js" */
import { api } from "./api.js";
import { Display } from "./display.js";
import { coalesced, find, guarded, make, messageOf, note } from "./dom.js";
import { FoldMap } from "./fold-map.js";
import { brief, bytes, whole } from "./format.js";
import { SeismicPlot } from "./seismic-plot.js";
import { Traces } from "./traces.js";

const NO_PLAN = "The map appears once the input is chosen and the forms are sound.";
const NO_PREVIEW = "A preview runs these settings on the data near one bin, and writes nothing.";
const WAITING = "Working. Settings that are left open are tuned first, which takes the longest.";

export class Bench {
  #display = new Display(find("span", "preview-tools"));
  #plots = [0, 1, 2].map(
    (i) => new SeismicPlot(find("div", "panels"), this.#display, { times: i === 0, bar: i === 2 }),
  );
  #map = new FoldMap(find("canvas", "map"), (point) => this.#pick(point));
  #plan = coalesced(() => this.#fetchPlan());
  #preview = coalesced(() => this.#fetchPreview());
  /** @type {Draft[] | null} */
  #flows = null;
  /** @type {Point | null} */
  #midpoint = null;
  /** @type {string[][]} */
  #settings = [];
  #previewed = "";

  /** @param {(settings: string[][]) => void} keep takes the names and values that were tuned */
  constructor(keep) {
    find("button", "try").onclick = this.#preview;
    find("button", "keep").onclick = guarded(() => keep(this.#settings));
    const enlarge = find("button", "enlarge");
    enlarge.onclick = () => {
      enlarge.ariaPressed = String(find("div", "preview").classList.toggle("enlarged"));
    };
    find("button", "stop").onclick = guarded(api.cancelPreview);
    this.clear();
  }

  clear() {
    this.#midpoint = null;
    this.#map.mark(null);
    this.update(null);
    find("div", "plan-body").hidden = true;
    note(find("p", "plan-note"), NO_PLAN);
    this.#showPreview(false, NO_PREVIEW);
  }

  /** The flows have changed, and have yet to be checked. */
  outdate() {
    this.#flows = null;
    find("button", "try").disabled = true;
    find("div", "panels").classList.add("stale");
    find("div", "plan-body").classList.add("stale");
  }

  /** @param {Draft[] | null} flows null if they are not sound */
  update(flows) {
    this.#flows = flows;
    find("button", "try").disabled = !flows;
    find("div", "panels").classList.toggle("stale", contentOf(flows) !== this.#previewed);
    if (flows) {
      this.#plan();
    } else {
      find("div", "plan-body").classList.add("stale");
    }
  }

  /** @param {Point} point */
  #pick(point) {
    this.#midpoint = point;
    this.#map.mark(point);
    this.#preview();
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
      note(remark, "");
      body.hidden = false;
      body.classList.toggle("stale", !this.#flows);
      this.#map.show(plan);
      find("dl", "size").replaceChildren(...sizeOf(plan));
    } catch (fault) {
      body.hidden = true;
      note(remark, messageOf(fault));
    }
  }

  async #fetchPreview() {
    const flows = this.#flows;
    if (!flows) {
      return;
    }
    const start = performance.now();
    const card = find("div", "preview");
    card.ariaBusy = "true";
    find("button", "stop").hidden = false;
    if (find("div", "panels").hidden) {
      note(find("p", "preview-note"), WAITING);
    }
    try {
      const preview = await api.preview(flows, this.#midpoint);
      this.#showPreview(preview !== null, preview ? "" : NO_PREVIEW);
      if (!preview) {
        return;
      }
      this.#previewed = contentOf(flows);
      find("div", "panels").classList.toggle("stale", contentOf(this.#flows) !== this.#previewed);
      this.#draw(preview, (performance.now() - start) / 1000);
    } catch (fault) {
      this.#showPreview(false, messageOf(fault), true);
    } finally {
      card.ariaBusy = "false";
      find("button", "stop").hidden = true;
    }
  }

  /**
   * @param {boolean} shown
   * @param {string} remark
   */
  #showPreview(shown, remark, isFault = false) {
    this.#previewed = "";
    find("div", "panels").hidden = !shown;
    find("div", "preview-foot").hidden = !shown;
    find("span", "preview-tools").hidden = !shown;
    note(find("p", "preview-note"), remark, isFault);
  }

  /**
   * @param {Preview} preview
   * @param {number} seconds
   */
  #draw(preview, seconds) {
    const [before, after, difference] = [preview.before, preview.after, preview.difference].map(
      (panel) => new Traces(panel),
    );
    this.#display.fit([before, after]);
    this.#plots[0].show(before, "Before", after);
    this.#plots[1].show(after, "After", after);
    this.#plots[2].show(difference, "Difference", after);
    this.#map.mark(preview.midpoint);
    const { Settings: settings = "", "Blind test": blind } = preview.summary;
    this.#settings = [...settings.matchAll(/--(\S+) (\S+)/g)].map((match) => match.slice(1));
    const summary = find("span", "preview-summary");
    summary.title = settings;
    summary.textContent = [
      `Midpoint ${brief(preview.midpoint.x, 9)}, ${brief(preview.midpoint.y, 9)}`,
      `${before.live.filter(Boolean).length} of its ${preview.recorded} recorded traces shown`,
      ...(blind ? [`blind test ${blind.split(",")[0]}`] : []),
      `${seconds.toFixed(1)} s`,
    ].join(" · ");
  }
}

/** What of some flows bears on their result. @param {Draft[] | null} flows */
function contentOf(flows) {
  return JSON.stringify(flows?.map(({ variables, modules }) => [variables, modules]) ?? null);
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
    ["Regular", `${words(plan.output)}, ${bytes(plan.output.bytes)}`],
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
