// The flows being edited. They run in order, and share their variables by name, as with --set.

/** @import {Draft, Form, Margins, Module, Value} from "./api.js" */

const STORE = "oct-flows-1";

/** The parameter by which each module names recorded data. @type {Record<string, string>} */
const RECORDED = {
  input: "file",
  "keep-recorded": "file",
  "oct-spread": "recorded",
  nmo: "numbered-as",
  "inverse-nmo": "numbered-as",
};

/** @returns {Margins} */
const noMargins = () => ({ before: "", after: "" });

/** The text of the comments in some margins. @param {...string} margins */
export function commentsIn(...margins) {
  return [...margins.join("").matchAll(/<!--(.*?)-->/gs)]
    .flatMap((match) => match[1].split(/\n\s*\n/))
    .map((paragraph) => paragraph.replace(/\s+/g, " ").trim())
    .filter(Boolean);
}

export class Drafts {
  /** @type {Draft[]} */
  flows = [];

  /** What was last opened or saved, by name. @type {Record<string, string>} */
  saved = {};

  #forms;

  /** They outlast a reload of the page. @param {Form[]} forms */
  constructor(forms) {
    this.#forms = forms;
    Object.assign(this, JSON.parse(sessionStorage.getItem(STORE) ?? "{}"));
  }

  remember() {
    sessionStorage.setItem(STORE, JSON.stringify(this));
  }

  /** @param {Draft} flow */
  markSaved(flow) {
    this.saved[flow.name] = JSON.stringify(flow);
  }

  /** @param {Draft} flow */
  isSaved(flow) {
    return this.saved[flow.name] === JSON.stringify(flow);
  }

  /**
   * Adds a flow. Its variables take the values that those before it have, unless it is a file of
   * the user's that has its own.
   *
   * @param {Draft} flow
   */
  add(flow) {
    for (const variable of flow.variables) {
      const known = this.#variables(variable.name).find((other) => other.value);
      if (known && !(flow.revision && variable.value)) {
        variable.value = known.value;
      }
    }
    this.flows.push(flow);
    if (!flow.revision) {
      flow.modules.forEach((module) => this.#adopt(flow, module));
    }
  }

  /** @param {Module} module */
  formOf(module) {
    return this.#forms.find((form) => form.id === module.id);
  }

  /**
   * The other modules that read the same recorded data, and have that option of how to read them.
   *
   * @param {Draft} flow
   * @param {Module} module
   * @param {string} name
   */
  sharers(flow, module, name) {
    const reading = this.#forms.find(({ id }) => id === "input")?.fields ?? [];
    /** @type {(flow: Draft, module: Module) => string | undefined} */
    const data = (owner, reader) =>
      this.get(owner, reader, RECORDED[reader.id]) ||
      parameterOf(reader, RECORDED[reader.id])?.value;
    const own = data(flow, module);
    const isOption = name !== "file" && reading.some(({ id }) => id === name);
    return this.flows
      .flatMap((other) => other.modules.map((reader) => ({ flow: other, module: reader })))
      .filter((other) => own && isOption && other.module !== module)
      .filter((other) => data(other.flow, other.module) === own)
      .filter((other) => this.formOf(other.module)?.fields.some(({ id }) => id === name))
      .filter((other) => !this.variableBehind(other.flow, other.module, name))
      .filter(() => !this.variableBehind(flow, module, name));
  }

  /**
   * Sets a parameter, and the same option of all that read the same data.
   *
   * @param {Draft} flow
   * @param {Module} module
   * @param {string} name
   * @param {string} value
   */
  setShared(flow, module, name, value) {
    for (const one of [...this.sharers(flow, module, name), { flow, module }]) {
      this.set(one.flow, one.module, name, value);
    }
    if (name === RECORDED[module.id]) {
      this.#adopt(flow, module);
    }
  }

  /**
   * Gives a module the options with which others read its data already.
   *
   * @param {Draft} flow
   * @param {Module} module
   */
  #adopt(flow, module) {
    for (const { id } of this.formOf(module)?.fields ?? []) {
      const value = this.sharers(flow, module, id)
        .map((other) => this.get(other.flow, other.module, id))
        .find(Boolean);
      if (value && !this.get(flow, module, id)) {
        this.set(flow, module, id, value);
      }
    }
  }

  /**
   * @param {Draft} flow
   * @param {string} id
   * @param {number} place
   */
  addModule(flow, id, place) {
    flow.modules.splice(place, 0, {
      id,
      enabled: true,
      parameters: [],
      margins: noMargins(),
      inside: "",
    });
  }

  /**
   * The variable that is the whole value of a parameter. Its field then shows and edits that.
   *
   * @param {Draft} flow
   * @param {Module} module
   * @param {string} name
   */
  variableBehind(flow, module, name) {
    const use = /^\$\{([^}]*)\}$/.exec(parameterOf(module, name)?.value ?? "");
    return flow.variables.find((variable) => variable.name === use?.[1].trim().toLowerCase());
  }

  /**
   * @param {Draft} flow
   * @param {Module} module
   * @param {string} name
   */
  get(flow, module, name) {
    return (this.variableBehind(flow, module, name) ?? parameterOf(module, name))?.value ?? "";
  }

  /**
   * @param {Draft} flow
   * @param {Module} module
   * @param {string} name
   * @param {string} value
   */
  set(flow, module, name, value) {
    const variable = this.variableBehind(flow, module, name);
    const parameter = parameterOf(module, name);
    if (variable) {
      this.setVariable(variable.name, value);
    } else if (parameter) {
      parameter.value = value;
    } else {
      module.parameters.push({ name, value, margins: noMargins() });
    }
    // A field that was filled in here and emptied again leaves nothing in the file.
    module.parameters = module.parameters.filter((kept) => kept.value || kept.margins.before);
  }

  /**
   * @param {string} name
   * @param {string} value
   */
  setVariable(name, value) {
    this.#variables(name).forEach((variable) => (variable.value = value));
  }

  /** @param {string} name */
  #variables(name) {
    return this.flows.flatMap((flow) => flow.variables).filter((one) => one.name === name);
  }
}

/**
 * @param {Module} module
 * @param {string} name
 * @returns {Value | undefined}
 */
export function parameterOf(module, name) {
  return module.parameters.find((parameter) => parameter.name === name);
}

/**
 * @template T
 * @param {T[]} list
 * @param {number} from
 * @param {number} to
 */
export function move(list, from, to) {
  list.splice(to, 0, ...list.splice(from, 1));
}
