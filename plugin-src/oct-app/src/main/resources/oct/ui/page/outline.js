// The list of the flows and their modules.

/** @import {Draft, Module} from "./api.js" */
/** @import {Drafts} from "./drafts.js" */
import { button, find, icon, make } from "./dom.js";
import { move, parameterOf } from "./drafts.js";

/**
 * @typedef {object} Editing What the list asks of the editor.
 * @property {(item: Draft | Module) => void} select
 * @property {(item: Draft | Module) => string} classOf
 * @property {(flow: Draft) => unknown} close
 * @property {(flow: Draft) => unknown} addModule
 * @property {(flow: Draft, place: number, label: string) => void} remove
 * @property {() => void} rearranged
 */

export class Outline {
  #drafts;
  #editor;

  /**
   * @param {Drafts} drafts
   * @param {Editing} editor
   */
  constructor(drafts, editor) {
    this.#drafts = drafts;
    this.#editor = editor;
  }

  draw() {
    const outline = find("div", "outline");
    const focused = [...outline.querySelectorAll("button, input")].findIndex(
      (control) => control === document.activeElement,
    );
    outline.replaceChildren(...this.#drafts.flows.map((flow, place) => this.#flowBox(flow, place)));
    const control = outline.querySelectorAll("button, input")[focused];
    if (control instanceof HTMLElement) {
      control.focus();
    }
  }

  /**
   * @param {Draft} flow
   * @param {number} place
   */
  #flowBox(flow, place) {
    const { flows } = this.#drafts;
    const name = flow.name + (this.#drafts.isSaved(flow) ? "" : " •");
    return make(
      "section",
      { className: "flow" },
      make(
        "div",
        { className: `row title ${this.#editor.classOf(flow)}` },
        button(name, () => this.#editor.select(flow), { className: "name", title: flow.name }),
        this.#arrangers(flows, place, "flow", () => this.#editor.close(flow)),
      ),
      make("ol", {}, ...flow.modules.map((module, at) => this.#moduleRow(flow, module, at))),
      button("+ Add module", () => this.#editor.addModule(flow), { className: "add" }),
    );
  }

  /**
   * @param {Draft} flow
   * @param {Module} module
   * @param {number} place
   */
  #moduleRow(flow, module, place) {
    const label = this.#drafts.formOf(module)?.label ?? module.id;
    const enabled = make("input", {
      type: "checkbox",
      checked: module.enabled,
      title: "Enabled",
      ariaLabel: `Enable ${label}`,
      onchange: () => {
        module.enabled = !module.enabled;
        this.#editor.rearranged();
      },
    });
    const remove = () => this.#editor.remove(flow, place, label);
    const name = button(label, () => this.#editor.select(module), { className: "name" });
    if (parameterOf(module, "file")) {
      name.append(make("small", {}, this.#drafts.get(flow, module, "file")));
    }
    return make(
      "li",
      { className: `row ${this.#editor.classOf(module)} ${module.enabled ? "" : "off"}` },
      enabled,
      name,
      this.#arrangers(flow.modules, place, label, remove),
    );
  }

  /**
   * @param {unknown[]} list
   * @param {number} place
   * @param {string} what
   * @param {() => unknown} remove
   */
  #arrangers(list, place, what, remove) {
    /** @param {number} step */
    const shift = (step) => () => {
      move(list, place, place + step);
      this.#editor.rearranged();
    };
    return make(
      "span",
      { className: "arrangers" },
      icon("↑", `Move ${what} up`, shift(-1), place === 0),
      icon("↓", `Move ${what} down`, shift(1), place === list.length - 1),
      icon("×", `Remove ${what}`, remove),
    );
  }
}
