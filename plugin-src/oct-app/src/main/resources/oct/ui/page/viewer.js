// The viewer: the gathers of one dataset, and a second to flip to.

/** @import {Gather, Input} from "./api.js" */
import { api } from "./api.js";
import { pickFile } from "./dialogs.js";
import { Display } from "./display.js";
import { coalesced, find, guarded, make, messageOf, note } from "./dom.js";
import { brief, whole } from "./format.js";
import { SeismicPlot } from "./seismic-plot.js";
import { Traces } from "./traces.js";

/** The words that name a gather, where they are the same all through it. */
const NAMING_WORDS = { ILINE_NO: "inline", XLINE_NO: "crossline", CDP: "CDP", FFID: "record" };

export class Viewer {
  #display = new Display(find("span", "view-tools"));
  #plot = new SeismicPlot(find("div", "screen"), this.#display, { times: true, bar: true });
  #load = coalesced(() => this.#fetch());
  /** @type {[Input | null, Input | null]} */
  #inputs = [null, null];
  /** @type {(Gather & {traces: Traces})[]} */
  #gathers = [];
  #side = 0;
  #wanted = 0;
  #backwards = false;
  #pointer = { trace: 0, time: NaN, held: false };
  #inputOf;

  /** @param {(file: string) => Input} inputOf says how to read a dataset */
  constructor(inputOf) {
    this.#inputOf = inputOf;
    ["pick-a", "pick-b"].forEach((id, side) => {
      find("button", id).onclick = guarded(() => this.#pick(side));
    });
    find("button", "flip").onclick = () => this.#flip();
    find("button", "previous").onclick = () => this.#step(-1);
    find("button", "next").onclick = () => this.#step(1);
    find("input", "zeros").onchange = () => this.#showHeaders();
    const number = find("input", "gather");
    number.onchange = () => {
      this.#step((Math.round(number.valueAsNumber) || 1) - 1 - this.#wanted);
      number.blur();
    };
    this.#plot.onpoint = (trace, time, clicked) => this.#point(trace, time, clicked);
    document.addEventListener("keydown", (event) => this.#key(event));
    this.#show();
  }

  /**
   * @param {Input} input
   * @param {Input | null} beside
   */
  open(input, beside) {
    this.#inputs = [input, beside];
    this.#side = 0;
    this.#wanted = 0;
    this.#display.setZoom(null);
    return this.#load();
  }

  /** @param {number} side */
  async #pick(side) {
    const file = await pickFile(side ? "Dataset to flip to" : "Dataset to view", "dataset");
    if (file !== null && side === 0) {
      await this.open(this.#inputOf(file), this.#inputs[1]);
    } else if (file !== null) {
      this.#inputs[1] = this.#inputOf(file);
      this.#side = 1;
      await this.#load();
    }
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    const display = this.#display;
    /** @type {Record<string, (() => void) | undefined>} */
    const actions = {
      arrowleft: () => this.#step(-1),
      arrowright: () => this.#step(1),
      pageup: () => this.#step(-10),
      pagedown: () => this.#step(10),
      home: () => this.#step(-Infinity),
      end: () => this.#step(Infinity),
      arrowup: () => display.amplify(1),
      arrowdown: () => display.amplify(-1),
      w: () => display.setWiggle(!display.wiggle),
      f: () => this.#flip(),
      " ": () => this.#flip(),
      0: () => display.setZoom(null),
    };
    const action = actions[event.key.toLowerCase()];
    const isElsewhere =
      find("main", "view").hidden ||
      document.querySelector("dialog") ||
      event.target === find("input", "gather");
    if (action && !isElsewhere && !event.ctrlKey && !event.altKey && !event.metaKey) {
      event.preventDefault();
      action();
    }
  }

  /** @param {number} step */
  #step(step) {
    const last = (this.#gathers[0]?.count ?? 1) - 1;
    this.#wanted = Math.max(0, Math.min(this.#wanted + step, last));
    this.#backwards = step < 0;
    this.#load();
  }

  #flip() {
    this.#side = (this.#side + 1) % Math.max(1, this.#gathers.length);
    this.#show();
  }

  async #fetch() {
    const [input, beside] = this.#inputs;
    const asked = this.#wanted;
    if (!input) {
      return;
    }
    find("div", "screen").ariaBusy = "true";
    try {
      const gathers = await api.gather(input, beside, asked, this.#backwards);
      this.#gathers = gathers.map((gather) => ({ ...gather, traces: new Traces(gather.panel) }));
      this.#wanted = this.#wanted === asked ? gathers[0].number : this.#wanted;
      this.#display.fit(this.#gathers.map(({ traces }) => traces));
      this.#show();
    } catch (fault) {
      this.#gathers = [];
      this.#show();
      note(find("p", "view-note"), messageOf(fault), true);
    } finally {
      find("div", "screen").ariaBusy = "false";
    }
  }

  #show() {
    const shown = this.#gathers.at(this.#side);
    ["pick-a", "pick-b"].forEach((id, side) => {
      const name = this.#inputs[side]?.file ?? (side ? "Compare with…" : "Choose a dataset…");
      const picker = find("button", id);
      picker.replaceChildren(make("b", {}, "AB"[side]), name);
      picker.ariaCurrent = String(shown !== undefined && side === this.#side);
      picker.disabled = side === 1 && !this.#inputs[0];
    });
    find("button", "flip").disabled = this.#gathers.length < 2;
    find("div", "screen").classList.toggle("empty", !shown);
    note(find("p", "view-note"), shown ? "" : "Choose any JavaSeis, SEG-Y or SU dataset above.");
    if (shown) {
      const [first] = this.#gathers;
      const isBinned = shown.traces.count === first.traces.count && shown.note !== "";
      const name = `${"AB"[this.#side]}: ${this.#inputs[this.#side]?.file}`;
      const title = [name, shown.note || placeOf(shown.traces), countOf(shown.traces)];
      const guide = isBinned ? first.traces : shown.traces;
      this.#plot.show(shown.traces, title.filter(Boolean).join(" · "), guide);
      find("input", "gather").value = String(first.number + 1);
      find("span", "gathers").textContent = `of ${whole(first.count)}`;
    }
    find("p", "format").textContent = shown ? [shown.format, ...shown.warnings].join(". ") : "";
    this.#showHeaders();
  }

  /**
   * @param {number} trace
   * @param {number} time
   * @param {boolean} clicked
   */
  #point(trace, time, clicked) {
    const { held, trace: before } = this.#pointer;
    if (clicked || !held) {
      this.#pointer = { trace, time, held: clicked && !(held && trace === before) };
      this.#showHeaders();
    }
  }

  #showHeaders() {
    const traces = this.#gathers.at(this.#side)?.traces;
    const { time, held } = this.#pointer;
    const trace = Math.min(this.#pointer.trace, (traces?.count ?? 0) - 1);
    const table = find("table", "headers");
    find("h2", "trace-title").textContent =
      trace < 0 ? "Trace headers" : `Trace ${trace + 1}${held ? " (held)" : ""}`;
    if (!traces || trace < 0) {
      table.replaceChildren();
      return;
    }
    const showsZeros = find("input", "zeros").checked;
    const words = traces.headers
      .filter(({ values }) => values[trace] !== null && (showsZeros || values.some(Boolean)))
      .map(({ name, description, values }) => [
        name,
        brief(Number(values[trace]), 10),
        description,
      ]);
    const sample = Number.isNaN(time)
      ? ""
      : `${brief(traces.at(trace, time), 4)} at ${time.toFixed(0)} ms`;
    table.replaceChildren(
      ...[["Amplitude", sample, "Under the pointer"], ...words].map(([name, value, title]) =>
        make("tr", { title }, make("th", {}, name), make("td", {}, value)),
      ),
    );
  }
}

/** @param {Traces} traces */
function countOf({ live, count }) {
  const filled = live.filter(Boolean).length;
  return filled === count ? `${count} traces` : `${filled} of ${count} traces live`;
}

/** @param {Traces} traces */
function placeOf(traces) {
  return Object.entries(NAMING_WORDS)
    .map(([word, name]) => ({ name, values: [...new Set(traces.header(word))] }))
    .filter(({ values }) => values.length === 1 && values[0])
    .map(({ name, values }) => `${name} ${values[0]}`)
    .join(", ");
}
