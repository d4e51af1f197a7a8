// The viewer: a dataset, a second to compare at the same place, and parameters to draw over them.

/** @import {Files, Input, Move, Point, Sight, View} from "./api.js" */
/** @import {ViewState} from "./view-state.js" */
import { api } from "./api.js";
import { choose, pickFile } from "./dialogs.js";
import { Display } from "./display.js";
import { coalesced, find, guarded, messageOf, note } from "./dom.js";
import { openReport } from "./jobs.js";
import { ViewControls, bareNumberOf } from "./view-controls.js";
import { ViewMap } from "./view-map.js";
import { ViewScreen } from "./view-screen.js";
import { bandIn, hashOf, placeIn, stateIn } from "./view-state.js";

const NOTHING = "Choose any JavaSeis, SEG-Y or SU dataset above.";
const WHOLE = { left: -1e9, right: 1e9, top: -1e9, bottom: 1e9 };

/** The choices that the page can honour without the server. */
const LOCAL = ["side", "clip", "map"];

export class Viewer {
  #display = new Display(find("span", "view-tools"));
  #screen = new ViewScreen(this.#display, (point) => this.#look({ midpoint: point }));
  #map = new ViewMap(
    (point) => this.#goToPoint(point),
    () => this.#view?.axis === null && this.#load(),
  );
  #load = coalesced(() => this.#fetch());
  /** What is asked for. */
  #state = stateIn("");
  /** The last state that had a picture, to which a place that does not exist falls back. */
  #good = this.#state;
  /** @type {Move} */
  #move = {};
  /** @type {View | null} */
  #view = null;
  #controls;
  #inputOf;

  /**
   * @param {(file: string) => Input} inputOf says how to read a dataset
   * @param {() => void} showJobs
   */
  constructor(inputOf, showJobs) {
    this.#inputOf = inputOf;
    this.#controls = new ViewControls(
      {
        look: (sight, move) => this.#look(sight, move),
        choose: (choices) => this.#choose(choices),
        goTo: (text) => this.#goTo(text),
        flip: () => this.#flip(),
        level: () => this.#display.level,
      },
      this.#display,
    );
    /** @type {Record<string, () => unknown>} */
    const actions = {
      "pick-a": () => this.#pick("a", "Dataset to view"),
      "pick-b": () => this.#pick("b", "Dataset to compare with"),
      "pick-p": () => this.#pick("parameters", "Parameters to draw over the data"),
      "pick-v": async () => {
        const velocities = await pickFile("Velocities of the stack", "dataset", "file");
        return velocities !== null && this.#use({ velocities });
      },
      "clear-b": () => this.#use({ b: null }),
      "clear-p": () => this.#use({ parameters: null }),
      "clear-v": () => this.#use({ velocities: null }),
      swap: () => this.#use({ a: this.#state.files.b, b: this.#state.files.a }, true),
      "view-report": () => this.#report(showJobs),
    };
    Object.entries(actions).forEach(
      ([id, action]) => (find("button", id).onclick = guarded(action)),
    );
    this.#display.addEventListener("zoom", () => this.#state.choices.spectrum && this.#load());
    this.#show(NOTHING);
  }

  /**
   * Shows a result, with its input to compare.
   *
   * @param {Input} a
   * @param {Input | null} b
   */
  open(a, b) {
    const state = stateIn("");
    location.hash = hashOf({ ...state, files: { ...state.files, a, b } });
  }

  /** Follows the address. The bare tab keeps what was shown. */
  refresh() {
    if (location.hash.includes("?")) {
      this.#state = stateIn(location.hash);
      this.#display.setZoom(null);
    }
    this.#map.forget();
    find("div", "screen").focus();
    return this.#load();
  }

  /**
   * A parameter dataset is drawn over the data, whichever button it was picked with.
   *
   * @param {"a" | "b" | "parameters"} role
   * @param {string} title
   */
  async #pick(role, title) {
    const file = await pickFile(title, "dataset");
    if (file === null) {
      return;
    }
    const { holdsParameters } = await api.dataset(file).catch(() => ({ holdsParameters: false }));
    if (holdsParameters || role === "parameters") {
      const { a } = this.#state.files;
      this.#change({
        sight: { ...this.#state.sight, kind: a ? this.#state.sight.kind : "SECTION" },
      });
      this.#use({ parameters: file });
    } else {
      this.#change({ choices: { ...this.#state.choices, side: role } });
      const hasPlace = this.#state.files.b !== null || this.#state.files.parameters !== null;
      if (role === "a" && !hasPlace) {
        this.#change({ sight: stateIn("").sight });
        this.#display.setZoom(null);
      }
      this.#use({ [role]: this.#inputOf(file) }, role === "a" && hasPlace);
    }
    find("div", "screen").focus();
  }

  /**
   * @param {Partial<Files>} files
   * @param {boolean} holdsPlace whether A changes, and must be shown where the old one was
   */
  #use(files, holdsPlace = false) {
    const { sight } = this.#state;
    if (holdsPlace && (sight.kind === "FRAME" || sight.kind === "RECORD")) {
      const anchor = this.#view?.sight.anchor;
      this.#change({ sight: { ...sight, kind: this.#view?.isBin ? "BIN" : "FRAME", anchor } });
    }
    this.#change({ files: { ...this.#state.files, ...files } });
    this.#load();
  }

  /** @param {Partial<ViewState>} part */
  #change(part) {
    this.#state = { ...this.#state, ...part };
  }

  /**
   * @param {Partial<Sight>} sight
   * @param {Move} move
   */
  #look(sight, move = {}) {
    const now = this.#state.sight;
    if (sight.kind && sight.kind !== now.kind) {
      this.#display.setZoom(null);
    }
    this.#change({ sight: { ...now, ...sight } });
    this.#move = {
      ...this.#move,
      ...move,
      step: Math.max(-1e9, Math.min(1e9, (this.#move.step ?? 0) + (move.step ?? 0))),
    };
    this.#load();
  }

  /** A stored gather cannot be had by its place, so the bin's is shown. @returns {Sight["kind"]} */
  get #placedKind() {
    const { kind } = this.#state.sight;
    return kind === "FRAME" || kind === "RECORD" ? "BIN" : kind;
  }

  /** @param {Point} midpoint */
  #goToPoint(midpoint) {
    this.#look({ kind: this.#placedKind, midpoint });
  }

  /** @param {string} text */
  #goTo(text) {
    try {
      const { gather, record, ...bin } = placeIn(text, bareNumberOf(this.#state.sight));
      if (gather !== undefined) {
        this.#look({ kind: "FRAME", gather: gather - 1 });
      } else if (record !== undefined) {
        this.#look({ kind: "RECORD", record, gather: 0 });
      } else {
        this.#look({ kind: this.#placedKind }, bin);
      }
      find("input", "gather").value = "";
      find("div", "screen").focus();
    } catch (fault) {
      this.#show(messageOf(fault), true);
    }
  }

  /** @param {Partial<ViewState["choices"]>} choices */
  #choose(choices) {
    this.#change({ choices: { ...this.#state.choices, ...choices } });
    if (Object.keys(choices).every((name) => LOCAL.includes(name))) {
      this.#good = { ...this.#good, choices: { ...this.#good.choices, ...choices } };
      this.#show();
    } else {
      this.#load();
    }
  }

  #flip() {
    const { compare, side } = this.#state.choices;
    if (this.#state.files.b) {
      this.#choose(compare === "flip" ? { side: side === "a" ? "b" : "a" } : { compare: "flip" });
    }
  }

  async #fetch() {
    const asked = this.#state;
    const move = this.#move;
    const { files, sight, choices } = asked;
    this.#move = {};
    if (!files.a && !files.parameters) {
      this.#take(null, asked);
      this.#show(NOTHING);
      return;
    }
    find("div", "screen").ariaBusy = "true";
    try {
      const view = await api.view(files, {
        ...move,
        sight,
        processing: { agc: Number(choices.agc) || 0, ...bandIn(choices.band) },
        attribute: choices.attribute,
        skipsNmo: choices.nmo === "no",
        difference: choices.compare === "difference",
        spectrum: choices.spectrum ? (this.#display.zoom ?? WHOLE) : null,
      });
      // What was changed meanwhile is yet to be fetched, and goes on from here.
      const newer = Object.entries(this.#state.sight).filter(
        ([name, value]) => value !== Reflect.get(sight, name),
      );
      this.#change({ sight: { ...view.sight, anchor: null, ...Object.fromEntries(newer) } });
      this.#good = this.#state;
      this.#take(view, asked);
      this.#show();
    } catch (fault) {
      if (this.#view && JSON.stringify(files.a) === JSON.stringify(this.#good.files.a)) {
        this.#state = this.#good;
      } else {
        this.#take(null, asked);
      }
      this.#show(messageOf(fault), true);
    } finally {
      find("div", "screen").ariaBusy = "false";
    }
  }

  /**
   * @param {View | null} view
   * @param {ViewState} state
   */
  #take(view, state) {
    this.#view = view;
    this.#screen.take(view, state);
  }

  #show(remark = "", isFault = false) {
    const view = this.#view;
    const ofB = view?.sides[1]?.fault;
    note(
      find("p", "view-note"),
      remark || (ofB ? `B cannot be shown. ${ofB}` : ""),
      isFault || Boolean(ofB),
    );
    this.#screen.draw(this.#state);
    this.#controls.show(this.#state, view, this.#screen.level);
    this.#map.show(view ? this.#state : stateIn(""), view?.isLarge ?? false);
    if (!find("main", "view").hidden && (this.#state.files.a || this.#state.files.parameters)) {
      history.replaceState(null, "", hashOf(this.#state));
    }
  }

  /** @param {() => void} showJobs */
  async #report(showJobs) {
    const { a, b, parameters } = this.#state.files;
    const make = async () => {
      await api.reportOn(a?.file ?? "", b, parameters);
      showJobs();
    };
    const picked = await choose("QC report", [
      ...(a
        ? [
            {
              label: `Make one of ${a.file}`,
              help: `Beside ${b?.file ?? "the input of the job that made it"}.`,
              value: make,
            },
          ]
        : []),
      { label: "Open one…", help: "From the builder's folder.", value: openReport },
    ]);
    await picked?.();
  }
}
