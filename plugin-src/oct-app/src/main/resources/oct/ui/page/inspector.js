// The headers of the trace under the pointer, and the values at its time.

/** @import {Traces} from "./traces.js" */
import { find, make } from "./dom.js";
import { brief } from "./format.js";

/** @typedef {{traces: Traces | null, attribute?: {traces: Traces, name: string, unit: string} | null}} Inspected */

export class Inspector {
  #pointer = { trace: 0, time: NaN, held: false };
  /** @type {Inspected} */
  #inspected = { traces: null };

  constructor() {
    find("input", "zeros").onchange = () => this.show(this.#inspected);
  }

  /**
   * A click holds a trace, and a second lets it go.
   *
   * @param {Inspected} inspected
   * @param {number} trace
   * @param {number} time
   * @param {boolean} clicked
   */
  point(inspected, trace, time, clicked) {
    const { held, trace: before } = this.#pointer;
    if (clicked || !held) {
      this.#pointer = { trace, time, held: clicked && !(held && trace === before) };
      this.show(inspected);
    }
  }

  /** @param {Inspected} inspected */
  show(inspected) {
    this.#inspected = inspected;
    const { traces, attribute } = inspected;
    const { time, held } = this.#pointer;
    const trace = Math.min(this.#pointer.trace, ((traces ?? attribute?.traces)?.count ?? 0) - 1);
    find("h2", "trace-title").textContent =
      trace < 0 ? "Trace headers" : `Trace ${trace + 1}${held ? " (held)" : ""}`;
    const rows = [];
    if (trace >= 0 && !Number.isNaN(time)) {
      const when = `at ${time.toFixed(0)} ms`;
      if (traces?.live[trace]) {
        const stored = traces.nearest(trace, time);
        rows.push([
          "Amplitude",
          `${Number.isFinite(stored) ? brief(traces.at(trace, time), 4) : stored} ${when}`,
        ]);
      }
      if (attribute) {
        const value = attribute.traces.nearest(trace, time);
        rows.push([
          attribute.name,
          `${Number.isNaN(value) ? "no event" : `${brief(value, 4)} ${attribute.unit}`} ${when}`,
        ]);
      }
    }
    const showsZeros = find("input", "zeros").checked;
    for (const { name, description, values } of trace < 0 ? [] : (traces?.headers ?? [])) {
      if (values[trace] !== null && (showsZeros || values.some(Boolean))) {
        rows.push([name, brief(Number(values[trace]), 10), description]);
      }
    }
    find("table", "headers").replaceChildren(
      ...rows.map(([name, value, title = "Under the pointer"]) =>
        make("tr", { title }, make("th", {}, name), make("td", {}, value)),
      ),
    );
  }
}
