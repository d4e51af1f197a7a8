// The previews of a gather. They stay, so that settings can be compared on one clip.

/** @import {Draft, Point, Preview} from "./api.js" */
/** @import {Shown} from "./seismic-plot.js" */
import { api } from "./api.js";
import { Display, levelOf } from "./display.js";
import { button, coalesced, find, guarded, make, messageOf, note, switcher } from "./dom.js";
import { brief } from "./format.js";
import { SeismicPlot } from "./seismic-plot.js";
import { Traces } from "./traces.js";

/**
 * @typedef {object} Kept
 * @property {number} number
 * @property {string} change what sets it apart from the one before
 * @property {Draft[]} flows
 * @property {Preview} preview
 * @property {Record<"before" | "regular" | "difference" | "after", Traces>} traces
 * @property {number} seconds
 */

const NO_PREVIEW = "A preview runs these flows on the data near one bin, and writes nothing.";
const MOST_KEPT = 8;
const MOST_ABREAST = 4;
const POLL_MS = 300;

export class Previews {
  #display = new Display(find("span", "preview-tools"));
  #plots = Array.from({ length: MOST_ABREAST }, () => new SeismicPlot(this.#display));
  #layout = switcher({ one: "One preview", all: "Side by side" }, (layout) =>
    this.#show(this.#chosen, layout === "all"),
  );
  #run = coalesced(() => this.#fetch());
  /** @type {Kept[]} */
  #kept = [];
  /** @type {Kept | undefined} */
  #chosen;
  #isAbreast = false;
  /** @type {Draft[] | null} */
  #flows = null;
  /** @type {Point | null} */
  #midpoint = null;
  #mark;

  /**
   * @param {(point: Point | null) => void} mark shows a midpoint on the map
   * @param {(settings: string[][], flows: Draft[]) => void} keep
   */
  constructor(mark, keep) {
    this.#mark = mark;
    find("span", "preview-layout").append(this.#layout.element);
    find("button", "try").onclick = guarded(this.#run);
    find("button", "stop").onclick = guarded(api.cancelPreview);
    find("button", "flip-preview").onclick = () => {
      const all = this.#comparable;
      this.#show(all[(all.findIndex((one) => one === this.#chosen) + 1) % all.length], false);
    };
    find("button", "keep").onclick = guarded(() => {
      const settings = this.#chosen?.preview.summary.Settings ?? "";
      keep(
        [...settings.matchAll(/--(\S+) (\S+)/g)].map((match) => match.slice(1)),
        this.#chosen?.flows ?? [],
      );
    });
    const enlarge = find("button", "enlarge");
    enlarge.onclick = () => {
      enlarge.ariaPressed = String(find("div", "preview").classList.toggle("enlarged"));
    };
  }

  clear() {
    this.#kept = [];
    this.#midpoint = null;
    this.#show(undefined, false);
  }

  /** @param {Draft[] | null} flows null if they are not known to be sound */
  update(flows) {
    this.#flows = flows;
    find("button", "try").disabled = !flows;
    this.#showList();
  }

  /** @param {Point} point */
  at(point) {
    this.#midpoint = point;
    this.#mark(point);
    this.#run();
  }

  async #fetch() {
    const flows = this.#flows;
    if (!flows) {
      return;
    }
    const start = performance.now();
    const timer = setInterval(() => api.previewStage().then(showStage, () => {}), POLL_MS);
    setBusy(true);
    try {
      const preview = await api.preview(flows, this.#midpoint);
      if (preview) {
        const last = this.#kept.at(-1);
        const [before, regular, difference, after] = [
          preview.before,
          preview.regular,
          preview.difference,
          preview.after,
        ].map((panel) => new Traces(panel));
        const kept = {
          number: (last?.number ?? 0) + 1,
          change: last ? changeBetween(last.flows, flows) : "",
          flows,
          preview,
          traces: { before, regular, difference, after },
          seconds: (performance.now() - start) / 1000,
        };
        this.#kept = [...this.#kept, kept].slice(-MOST_KEPT);
        this.#show(kept, this.#isAbreast);
      }
    } catch (fault) {
      note(find("p", "preview-note"), messageOf(fault), true);
    } finally {
      clearInterval(timer);
      setBusy(false);
    }
  }

  /** Those of the chosen one's bin. */
  get #comparable() {
    const place = JSON.stringify(this.#chosen?.preview.midpoint);
    return this.#kept.filter(({ preview }) => JSON.stringify(preview.midpoint) === place);
  }

  /**
   * @param {Kept | undefined} chosen
   * @param {boolean} isAbreast
   */
  #show(chosen, isAbreast) {
    this.#chosen = chosen;
    this.#isAbreast = isAbreast;
    this.#layout.show(isAbreast ? "all" : "one");
    this.#mark(chosen?.preview.midpoint ?? null);
    document
      .querySelectorAll("#preview .with-preview")
      .forEach((part) => part.toggleAttribute("hidden", !chosen));
    note(find("p", "preview-note"), chosen ? "" : NO_PREVIEW);
    this.#showList();
    if (chosen) {
      const all = this.#comparable;
      // The recorded traces hardly change, so a result that is too weak or too strong shows as such.
      const shared = all.flatMap(({ traces }) => [traces.before, traces.regular]);
      this.#display.fit(
        levelOf(shared.map((traces) => traces.magnitudes())),
        chosen.traces.regular.count,
      );
      const pictures = isAbreast
        ? all.slice(-MOST_ABREAST).map((one) => this.#resultOf(one, nameOf(one)))
        : this.#panelsOf(chosen);
      find("div", "panels").replaceChildren(...pictures.map((_, i) => this.#plots[i].element));
      pictures.forEach((picture, i) =>
        this.#plots[i].show({
          ...picture,
          sharesTimes: i > 0,
          sharesBar: i + 1 < pictures.length && picture.level === pictures[i + 1].level,
        }),
      );
      showFacts(chosen);
    }
  }

  /**
   * @param {Kept} kept
   * @returns {Shown[]}
   */
  #panelsOf(kept) {
    const { before, regular, difference } = kept.traces;
    const later = kept.preview.modulesAfter.join(", ");
    return [
      { title: "Before", traces: before, guide: regular },
      { title: later ? "After OCT Spread" : "After", traces: regular, guide: regular },
      { title: "Difference", traces: difference, guide: regular },
      ...(later ? [this.#resultOf(kept, `After ${later}`)] : []),
    ];
  }

  /**
   * Later modules may change the amplitudes, so their results share a clip only with their like.
   *
   * @param {Kept} kept
   * @param {string} title
   * @returns {Shown}
   */
  #resultOf({ preview, traces }, title) {
    const later = preview.modulesAfter.join();
    const alike = this.#comparable.filter((other) => other.preview.modulesAfter.join() === later);
    const level = later
      ? levelOf(alike.map((other) => other.traces.after.magnitudes()))
      : undefined;
    return { title, traces: traces.after, guide: traces.after, level };
  }

  #showList() {
    const chosen = this.#chosen;
    find("span", "preview-list").replaceChildren(
      ...this.#kept.map((kept) => {
        const isOther = kept.preview.scoredOn !== chosen?.preview.scoredOn;
        return button(
          nameOf(kept) + (isOther ? " (other traces)" : ""),
          () => this.#show(kept, false),
          {
            ariaPressed: String(kept === chosen),
          },
        );
      }),
    );
    find("button", "flip-preview").disabled = this.#comparable.length < 2;
    find("span", "preview-age").hidden =
      !chosen || (this.#flows !== null && !changeBetween(chosen.flows, this.#flows));
  }
}

/** @param {boolean} isBusy */
function setBusy(isBusy) {
  find("div", "preview").ariaBusy = String(isBusy);
  find("button", "stop").hidden = !isBusy;
  find("label", "preview-progress").hidden = !isBusy;
  showStage(null);
}

/** @param {import("./api.js").Stage | null} stage */
function showStage(stage) {
  find("span", "preview-stage").textContent = stage?.name ?? "Starting";
  find("progress", "preview-meter").value = stage ? stage.done / Math.max(1, stage.total) : 0;
}

/** @param {Kept} kept */
function nameOf({ number, change, preview: { score } }) {
  const scored = score === null ? "no score" : `${score.toFixed(2)} dB`;
  return `${number}: ${scored}${change && `, ${change}`}`;
}

/** @param {Kept} kept */
function showFacts({ preview, traces, seconds }) {
  const summary = find("span", "preview-summary");
  summary.title = preview.summary.Settings ?? "";
  summary.textContent = [
    `Midpoint ${brief(preview.midpoint.x, 9)}, ${brief(preview.midpoint.y, 9)}`,
    `${traces.before.live.filter(Boolean).length} of its ${preview.recorded} recorded traces shown`,
    `${seconds.toFixed(1)} s`,
  ].join(" · ");
  const meaning =
    preview.score === null
      ? "Too few traces lie near this gather to score it."
      : `The score is the energy of ${preview.scored} recorded traces that were kept out, over the error of their prediction by OCT Spread. Higher is better, and noise limits it.`;
  find("p", "preview-meaning").textContent =
    `${meaning} A whole job sees more data, and may tune otherwise.`;
  find("ul", "preview-warnings").replaceChildren(
    ...preview.warnings.map((text) => make("li", {}, text)),
  );
}

/**
 * The first few values that differ between two states of the flows, or nothing.
 *
 * @param {Draft[]} before
 * @param {Draft[]} after
 */
function changeBetween(before, after) {
  const [old, now] = [before, after].map(valuesOf);
  const changes = [...new Set([...now.keys(), ...old.keys()])]
    .filter((key) => old.get(key) !== now.get(key))
    .map((key) => `${key.replace(/.*\//, "").replaceAll("-", " ")} ${now.get(key) ?? "removed"}`);
  return [...new Set(changes)].slice(0, 2).join(", ") + (changes.length > 2 ? ", …" : "");
}

/** All that bears on their result, by flow, module and name. @param {Draft[]} flows */
function valuesOf(flows) {
  /** @type {Map<string, string>} */
  const values = new Map();
  flows.forEach(({ variables, modules }, flow) => {
    variables.forEach(({ name, value }) => values.set(`${flow}/${name}`, value));
    const enabled = modules.filter((module) => module.enabled);
    enabled.forEach(({ id, parameters }, place) => {
      values.set(`${flow}/${id}`, `as step ${place + 1}`);
      parameters
        .filter(({ value }) => value)
        .forEach(({ name, value }) => values.set(`${flow}/${id}/${name}`, value));
    });
  });
  return values;
}
