// The form of one module, made from the descriptor's fields, or that of a flow.

/** @import {Draft, Field, Finding, Form, Module} from "./api.js" */
/** @import {Drafts} from "./drafts.js" */
import { pickFile } from "./dialogs.js";
import { button, icon, make } from "./dom.js";
import { commentsIn, parameterOf } from "./drafts.js";

/** A form with more fields gets buttons that jump to its sections. */
const MOST_IN_VIEW = 12;

/** The fields whose files may be text, under any name. */
const TAKE_TEXT = ["velocities", "guide", "polygon", "sps"];

/** @type {Field} */
const PLAIN = {
  id: "",
  label: "",
  section: "",
  kind: "TEXT",
  form: "",
  unit: "",
  choices: [],
  byDefault: "",
  required: false,
  help: "",
};

export class FormView {
  /** @type {Map<string, {row: HTMLElement, control: HTMLElement, message: HTMLElement}>} */
  #rows = new Map();
  /** @type {{label: HTMLElement, unit: string}[]} */
  #units = [];
  #general = make("p", { className: "message" });
  #element;
  #drafts;
  #changed;

  /**
   * @param {HTMLFormElement} element
   * @param {Drafts} drafts
   * @param {() => void} changed
   */
  constructor(element, drafts, changed) {
    this.#element = element;
    this.#drafts = drafts;
    this.#changed = changed;
    element.onsubmit = (event) => event.preventDefault();
  }

  /**
   * @param {Draft} flow
   * @param {Module} module
   * @param {Form | undefined} form
   */
  showModule(flow, module, form) {
    this.#begin(form?.label ?? module.id, form?.help ?? "", [
      module.margins.before,
      module.inside,
      module.margins.after,
    ]);
    const fields = form?.fields ?? [];
    // What the module does not know is shown too, so that it can be emptied.
    const strays = module.parameters
      .filter(({ name }) => !fields.some((field) => field.id === name))
      .map(({ name }) => ({ ...PLAIN, id: name, label: name, section: "Unknown" }));
    const all = [...fields, ...strays];
    for (const section of new Set(all.map((field) => field.section))) {
      const rows = all
        .filter((field) => field.section === section)
        .map((field) => this.#parameterRow(flow, module, field));
      this.#element.append(
        section === form?.label
          ? make("div", {}, ...rows)
          : make("details", { open: true }, make("summary", {}, section), ...rows),
      );
    }
    const sections = [...this.#element.querySelectorAll("details")];
    if (all.length > MOST_IN_VIEW) {
      const jumps = sections.map((section) =>
        button(section.firstChild?.textContent ?? "", () => {
          section.open = true;
          section.scrollIntoView();
        }),
      );
      this.#general.after(make("div", { className: "jumps" }, ...jumps));
    }
  }

  /**
   * @param {Draft} flow
   * @param {() => unknown} reload
   */
  showFlow(flow, reload) {
    this.#begin("Flow file", "", [flow.margins.before, flow.inside, flow.margins.after]);
    const help = "Where Save writes it, within the builder's folder. oct run executes this file.";
    const field = { ...PLAIN, id: "flow-name", label: "File name", form: "FLOW.xml", help };
    const original = { name: flow.name, revision: flow.revision };
    const name = this.#row(field, flow.name, (value) =>
      Object.assign(flow, value === original.name ? original : { name: value, revision: "" }),
    );
    const variables = flow.variables.map((variable) => {
      const help = commentsIn(variable.margins.before, variable.margins.after).join(" ");
      const own = { ...PLAIN, id: `variable-${variable.name}`, label: variable.name, help };
      return this.#row(own, variable.value, (value) =>
        this.#drafts.setVariable(variable.name, value),
      );
    });
    this.#element.append(name, button("Reload from disk", reload));
    if (variables.length) {
      const title = make("summary", {}, "Variables, shared by name among the flows");
      this.#element.append(make("details", { open: true }, title, ...variables));
    }
  }

  /**
   * Puts each finding beside its field. It leaves the fields alone, since the user may be typing.
   *
   * @param {Finding[]} findings
   * @param {string} lengthUnit
   */
  showFindings(findings, lengthUnit) {
    for (const [id, { row, control, message }] of this.#rows) {
      const finding = findings.find(({ parameter }) => parameter === id);
      message.textContent = finding?.message ?? "";
      row.classList.toggle("wrong", finding?.warning === false);
      row.classList.toggle("doubtful", finding?.warning === true);
      control.ariaInvalid = String(finding?.warning === false);
    }
    this.#general.textContent = findings
      .filter(({ parameter }) => !this.#rows.has(parameter))
      .map(({ message }) => message)
      .join(" ");
    for (const { label, unit } of this.#units) {
      label.textContent = lengthUnit
        ? unit.replace("length", lengthUnit)
        : unit.includes("length")
          ? `${unit.replace("length", "m")} or ${unit.replace("length", "ft")}`
          : unit;
    }
  }

  /** @param {string} parameter */
  focus(parameter) {
    this.#rows.get(parameter)?.control.focus();
  }

  /**
   * @param {string} title
   * @param {string} help
   * @param {string[]} margins
   */
  #begin(title, help, margins) {
    this.#rows.clear();
    this.#units = [];
    this.#element.replaceChildren(
      make("h2", {}, title),
      make("p", { className: "help" }, help),
      ...remarks(margins),
      this.#general,
    );
  }

  /**
   * @param {Draft} flow
   * @param {Module} module
   * @param {Field} field
   */
  #parameterRow(flow, module, field) {
    const drafts = this.#drafts;
    const isAlone = make("input", { type: "checkbox" });
    const row = this.#row(field, drafts.get(flow, module, field.id), (value) =>
      drafts[isAlone.checked ? "set" : "setShared"](flow, module, field.id, value),
    );
    const sharers = drafts.sharers(flow, module, field.id);
    if (sharers.length) {
      const own = drafts.get(flow, module, field.id);
      isAlone.checked = sharers.some(
        (other) => drafts.get(other.flow, other.module, field.id) !== own,
      );
      const label = make("label", {}, isAlone, " Only here, and not wherever these data are read");
      row.append(make("p", { className: "help shared" }, label));
    }
    const variable = drafts.variableBehind(flow, module, field.id);
    if (variable) {
      const title = "A variable: every field that uses it changes with this one.";
      row.querySelector("label")?.append(make("code", { title }, `\${${variable.name}}`));
    }
    const margins = parameterOf(module, field.id)?.margins;
    row.append(...remarks(margins ? [margins.before, margins.after] : []));
    return row;
  }

  /**
   * @param {Field} field
   * @param {string} value
   * @param {(value: string) => unknown} store
   */
  #row(field, value, store) {
    /** @param {string} text */
    const change = (text) => {
      store(text);
      this.#changed();
    };
    const control = controlOf(field, value, change);
    control.id = `field-${field.id}`;
    const unit = make("span", { className: "unit" });
    const message = make("p", { className: "message", id: `message-${field.id}` });
    control.setAttribute("aria-describedby", message.id);
    const browse = async () => {
      const name = await pickFile(
        field.label,
        "dataset",
        ...(TAKE_TEXT.includes(field.id) ? ["file"] : []),
      );
      if (name !== null) {
        control.value = name;
        change(name);
      }
    };
    const isPath = ["DATASET", "OUTPUT"].includes(field.kind);
    const row = make(
      "div",
      { className: "field" },
      make("label", { htmlFor: control.id }, field.label + (field.required ? " *" : "")),
      make(
        "div",
        { className: "control" },
        control,
        field.unit !== "" && unit,
        isPath && icon("…", `Pick ${field.label.toLowerCase()}`, browse),
      ),
      message,
      make("p", { className: "help" }, field.help),
    );
    this.#rows.set(field.id, { row, control, message });
    this.#units.push({ label: unit, unit: field.unit });
    return row;
  }
}

/**
 * @param {Field} field
 * @param {string} value
 * @param {(value: string) => void} change
 */
function controlOf(field, value, change) {
  // A value that a box or a list cannot show, such as a misspelt one, stays text.
  if (field.kind === "FLAG" && /^(|true|false|yes|no|on|off|1|0)$/i.test(value)) {
    const yes = /^(true|yes|on|1)$/i;
    const box = make("input", { type: "checkbox", checked: yes.test(value || field.byDefault) });
    box.onchange = () =>
      change(box.checked === yes.test(field.byDefault) ? "" : String(box.checked));
    return box;
  }
  if (field.kind === "CHOICE" && ["", ...field.choices].includes(value)) {
    const blank = new Option(field.byDefault ? `${field.byDefault} (default)` : "not set", "");
    const list = make("select", {}, blank, ...field.choices.map((one) => new Option(one, one)));
    list.value = value;
    list.onchange = () => change(list.value);
    return list;
  }
  // A form of one word, such as R, says less than the label does.
  const spelling = /[,:=.]/.test(field.form) ? field.form : field.required ? "" : "not set";
  const placeholder = field.byDefault ? `${field.byDefault} (default)` : spelling;
  const text = make("input", { type: "text", value, placeholder, spellcheck: false });
  text.oninput = () => change(text.value);
  return text;
}

/** @param {string[]} margins */
function remarks(margins) {
  const title = "A comment in the flow file";
  return commentsIn(...margins).map((text) => make("p", { className: "remark", title }, text));
}
