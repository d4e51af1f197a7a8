// The viewer's fields and keys. Each only says what is to change.

/** @import {Move, Sight, SightKind, View} from "./api.js" */
/** @import {Display} from "./display.js" */
/** @import {ViewState} from "./view-state.js" */
import { find, make, switcher } from "./dom.js";
import { whole } from "./format.js";

/**
 * @typedef {object} Steering What the controls ask of the viewer.
 * @property {(sight: Partial<Sight>, move?: Move) => void} look
 * @property {(choices: Partial<ViewState["choices"]>) => void} choose
 * @property {(text: string) => void} goTo
 * @property {() => void} flip
 * @property {() => number} level the clip that the picture has now
 */

const USUAL_AGC_MS = "500";
const FAR = 1e9;

/** What a bare number means in each kind of picture. @type {Record<SightKind, string>} */
const BARE_NUMBER = {
  FRAME: "gather",
  RECORD: "record",
  BIN: "cdp",
  SECTION: "inline",
  STACK: "inline",
  SLICE: "cdp",
};

/** @param {Sight} sight */
export const bareNumberOf = ({ kind, alongCrossline }) =>
  BARE_NUMBER[kind] === "inline" && alongCrossline ? "crossline" : BARE_NUMBER[kind];

export class ViewControls {
  #compare;

  /**
   * @param {Steering} viewer
   * @param {Display} display
   */
  constructor(viewer, display) {
    const { look, choose } = viewer;
    this.#compare = switcher(
      { flip: "One at a time", side: "Side by side", difference: "Difference" },
      (compare) => choose({ compare }),
    );
    find("span", "compare").append(this.#compare.element);
    find("button", "flip").onclick = viewer.flip;
    find("button", "previous").onclick = () => look({}, { step: -1 });
    find("button", "next").onclick = () => look({}, { step: 1 });
    onChange("select", "kind", ({ value }) =>
      look({ kind: /** @type {SightKind} */ (value), gather: 0 }),
    );
    onChange("select", "along", ({ value }) => look({ alongCrossline: value === "crossline" }));
    onChange("select", "class", ({ selectedIndex }) => look({ traceClass: selectedIndex }));
    onChange(
      "input",
      "time",
      ({ valueAsNumber }) => Number.isFinite(valueAsNumber) && look({ time: valueAsNumber }),
    );
    onChange("select", "attribute", ({ value }) => choose({ attribute: value }));
    onChange("select", "quantity", ({ value }) => choose({ map: value }));
    onChange("input", "nmo", ({ checked }) => choose({ nmo: checked ? "yes" : "no" }));
    onChange("input", "agc", ({ checked }) =>
      choose({ agc: checked ? find("input", "agc-window").value || USUAL_AGC_MS : "" }),
    );
    onChange("input", "agc-window", ({ value }) => choose({ agc: value }));
    onChange("input", "band", ({ value }) => choose({ band: value }));
    onChange("input", "lock", ({ checked }) =>
      choose({ clip: checked ? viewer.level().toPrecision(4) : "" }),
    );
    onChange("input", "clip", ({ valueAsNumber }) =>
      choose({ clip: valueAsNumber > 0 ? String(valueAsNumber) : "" }),
    );
    onChange("input", "spectrum", ({ checked }) => choose({ spectrum: checked ? "yes" : "" }));
    const place = find("input", "gather");
    place.addEventListener("keydown", ({ key }) => key === "Enter" && viewer.goTo(place.value));
    /** @type {(step: number) => () => void} */
    const by = (step) => () => look({}, { step });
    listen({
      arrowleft: by(-1),
      arrowright: by(1),
      pageup: by(-10),
      pagedown: by(10),
      home: by(-FAR),
      end: by(FAR),
      arrowup: () => display.amplify(1),
      arrowdown: () => display.amplify(-1),
      w: () => display.setWiggle(!display.wiggle),
      f: viewer.flip,
      " ": viewer.flip,
      0: () => display.setZoom(null),
    });
  }

  /**
   * @param {ViewState} state
   * @param {View | null} view
   * @param {number} level
   */
  show({ files, sight, choices }, view, level) {
    const { kind } = sight;
    const hasB = view?.sides[1]?.fault === "";
    const names = {
      a: files.a?.file ?? "Choose a dataset…",
      b: files.b?.file ?? "Compare with…",
      p: files.parameters ?? "Parameters…",
    };
    for (const [side, name] of Object.entries(names)) {
      const picker = find("button", `pick-${side}`);
      picker.replaceChildren(make("b", {}, side.toUpperCase()), name);
      picker.ariaCurrent = String(view !== null && side === (hasB ? choices.side : "a"));
    }
    find("button", "pick-b").disabled = !files.a;
    find("button", "pick-v").textContent = files.velocities ?? "Velocities…";
    const shown = {
      "clear-b": files.b,
      "clear-p": files.parameters,
      "clear-v": files.velocities,
      swap: files.b,
      comparing: hasB,
      attribute: files.parameters,
      along: kind === "SECTION" || kind === "STACK",
      class: kind === "SECTION" || kind === "SLICE",
      "time-box": kind === "SLICE",
      stacking: kind === "STACK",
      "spectrum-box": kind !== "SLICE",
      gathers: kind === "FRAME" && view,
    };
    Object.entries(shown).forEach(([id, isShown]) =>
      document.getElementById(id)?.toggleAttribute("hidden", !isShown),
    );
    this.#compare.show(/** @type {"flip"} */ (choices.compare));
    const classes = find("select", "class");
    if (view && [...classes.options].map(({ text }) => text).join() !== view.classes.join()) {
      classes.replaceChildren(...view.classes.map((name) => new Option(name)));
    }
    classes.selectedIndex = sight.traceClass;
    find("select", "kind").value = kind;
    find("select", "along").value = sight.alongCrossline ? "crossline" : "inline";
    find("select", "attribute").value = choices.attribute;
    find("select", "quantity").value = choices.map;
    find("input", "nmo").checked = choices.nmo === "yes";
    find("input", "agc").checked = choices.agc !== "";
    find("input", "lock").checked = choices.clip !== "";
    find("input", "spectrum").checked = choices.spectrum !== "";
    find("input", "gather").placeholder =
      `inline,crossline or ${bareNumberOf(sight).replace("cdp", "CDP")}`;
    find("span", "gathers").textContent =
      `${whole(sight.gather + 1)} of ${whole(view?.gathers ?? 0)}`;
    const texts = {
      time: sight.time ?? "",
      band: choices.band,
      clip: choices.clip || level.toPrecision(4),
      "agc-window": choices.agc || USUAL_AGC_MS,
    };
    for (const [id, text] of Object.entries(texts)) {
      const field = find("input", id);
      field.value = field === document.activeElement ? field.value : String(text);
    }
  }
}

/**
 * @template {"input" | "select"} K
 * @param {K} tag
 * @param {string} id
 * @param {(control: HTMLElementTagNameMap[K]) => unknown} action
 */
function onChange(tag, id, action) {
  const control = find(tag, id);
  control.addEventListener("change", () => action(control));
}

/** A field or a list keeps all its keys, and a button or a box its Space. @param {Record<string, (() => void) | undefined>} actions */
function listen(actions) {
  document.addEventListener("keydown", (event) => {
    const owners =
      event.key === " " ? "input, select, button, a" : "input:not([type=checkbox]), select";
    const isTaken = event.target instanceof Element && event.target.matches(owners);
    const isElsewhere = find("main", "view").hidden || document.querySelector("dialog");
    const action = actions[event.key.toLowerCase()];
    if (action && !isTaken && !isElsewhere && !event.ctrlKey && !event.altKey && !event.metaKey) {
      event.preventDefault();
      action();
    }
  });
}
