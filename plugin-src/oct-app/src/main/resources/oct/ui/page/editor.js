// The Build view: the flows' outline, and what ties the form, the plan and the preview together.

/** @import {Catalogue, Draft, Finding, Module, Verdict} from "./api.js" */
import { api } from "./api.js";
import { Bench } from "./bench.js";
import { choice, choose, pickFile } from "./dialogs.js";
import { button, coalesced, find, guarded, icon, make, toast } from "./dom.js";
import { Drafts, commentsIn, move, parameterOf } from "./drafts.js";
import { FormView } from "./form.js";

const TYPING_PAUSE_MS = 350;

export class Editor {
  #drafts = new Drafts();
  #form = new FormView(find("form", "form"), this.#drafts, () => this.#changed());
  #bench = new Bench((settings) => this.#keep(settings));
  #check = coalesced(() => this.#review());
  /** @type {Verdict} */
  #verdict = { findings: [], unit: "" };
  /** @type {Draft | Module | undefined} */
  #selected;
  #timer = 0;
  #catalogue;
  #navigate;

  /**
   * @param {Catalogue} catalogue
   * @param {() => void} navigate shows the view that now applies
   * @param {(flows: string[]) => Promise<void>} run
   */
  constructor(catalogue, navigate, run) {
    this.#catalogue = catalogue;
    this.#navigate = navigate;
    find("div", "templates").append(
      ...catalogue.templates.map((template) =>
        choice(titleOf(template), summaryOf(template), () => this.#addTemplate(template)),
      ),
    );
    find("button", "start-open").onclick = guarded(() => this.#addFile());
    find("button", "add-flow").onclick = guarded(() => this.#addFlow());
    find("button", "new").onclick = guarded(() => this.#close(this.#drafts.flows));
    find("button", "save").onclick = guarded(async () => toast(`Saved ${await this.#save()}`));
    find("button", "run").onclick = guarded(async () => {
      await this.#save();
      await run(this.#drafts.flows.map((flow) => flow.name));
    });
    this.#rearranged();
  }

  get isEmpty() {
    return this.#drafts.flows.length === 0;
  }

  /** How the flows read a dataset, so that the viewer can read it alike. @param {string} file */
  inputOf(file) {
    for (const flow of this.#drafts.flows) {
      for (const module of flow.modules) {
        const value = (/** @type {string} */ name) => this.#drafts.get(flow, module, name);
        if (module.id === "input" && value("file") === file) {
          const given = module.parameters.map(({ name }) => [name, value(name)]);
          return { ...Object.fromEntries(given.filter(([, text]) => text)), file };
        }
      }
    }
    return { file };
  }

  /** Checks again, since the folder may have changed. */
  refresh() {
    return this.#check();
  }

  async #addFlow() {
    const picked = await choose("Add a flow", [
      {
        label: "Open a flow file…",
        help: "From the builder's folder.",
        value: () => this.#addFile(),
      },
      ...this.#catalogue.templates.map((template) => ({
        label: titleOf(template),
        help: summaryOf(template),
        value: () => this.#addTemplate(template),
      })),
    ]);
    await picked?.();
  }

  async #addFile() {
    const name = await pickFile("Open a flow file", "flow");
    if (name !== null && !this.#drafts.flows.some((flow) => flow.name === name)) {
      const flow = await api.open(name);
      this.#drafts.markSaved(flow);
      this.#drafts.add(flow);
      this.#rearranged(flow.modules[0]);
    }
  }

  /** Adds a template, and those that the comments say it needs. @param {Draft} first */
  async #addTemplate(first) {
    const taken = [...(await api.files("")), ...this.#drafts.flows].map(({ name }) => name);
    const { templates } = this.#catalogue;
    /** @type {(template: Draft, words: string) => boolean} */
    const says = (template, words) => commentsIn(template.margins.before).join(" ").includes(words);
    const replaced = templates.find(({ name }) => says(first, `in place of ${name}`));
    const before = templates.find((other) => replaced && says(other, `${replaced.name} after it`));
    const after = templates.filter(({ name }) => says(first, `${name} after it`));
    const flows = structuredClone([...(before && this.isEmpty ? [before] : []), first, ...after]);
    for (const flow of flows) {
      const stem = flow.name.replace(/\.xml$/, "");
      for (let copy = 2; taken.includes(flow.name); copy++) {
        flow.name = `${stem}-${copy}.xml`;
      }
      this.#drafts.add(flow);
    }
    this.#rearranged(flows[0].modules[0]);
  }

  /** @param {Draft} flow */
  async #addModule(flow) {
    const form = await choose(
      "Add a module",
      this.#catalogue.modules.map((value) => ({ label: value.label, help: value.help, value })),
    );
    if (form) {
      // After the selected module, but a flow must still end in its output.
      const selected = flow.modules.findIndex((module) => module === this.#selected);
      const last = flow.modules.length - (flow.modules.at(-1)?.id === "output" ? 1 : 0);
      const place = form.source ? 0 : selected < 0 ? last : Math.min(selected + 1, last);
      this.#drafts.addModule(flow, form.id, place);
      this.#rearranged(flow.modules[place]);
    }
  }

  /** @param {Draft[]} flows */
  async #close(flows) {
    const unsaved = flows.filter((flow) => !this.#drafts.isSaved(flow)).map((flow) => flow.name);
    const discard = { label: "Discard the changes", help: unsaved.join(", "), value: true };
    if (unsaved.length === 0 || (await choose("Close without saving?", [discard]))) {
      this.#drafts.flows = this.#drafts.flows.filter((flow) => !flows.includes(flow));
      this.#rearranged();
    }
  }

  async #save() {
    try {
      for (const flow of this.#drafts.flows) {
        flow.revision = (await api.save(flow)).revision;
        this.#drafts.markSaved(flow);
      }
    } finally {
      this.#drafts.remember();
      this.#drawOutline();
    }
    return this.#drafts.flows.map((flow) => flow.name).join(" and ");
  }

  /** Gives a preview's settings to the module that chose them. @param {string[][]} settings */
  #keep(settings) {
    for (const flow of this.#drafts.flows) {
      const module = flow.modules.find(({ id, enabled }) => enabled && id === "oct-estimation");
      if (module) {
        const fields = this.#formOf(module)?.fields ?? [];
        settings
          .filter(([name]) => fields.some(({ id, kind }) => id === name && kind !== "DATASET"))
          .forEach(([name, value]) => this.#drafts.set(flow, module, name, value));
        this.#rearranged(module);
        return;
      }
    }
    toast("These settings are stored in the parameter dataset already.");
  }

  /** After modules or flows have come, gone or moved. @param {Draft | Module} [select] */
  #rearranged(select = this.#selected) {
    const all = this.#drafts.flows.flatMap((flow) => [...flow.modules, flow]);
    this.#verdict = { ...this.#verdict, findings: [] };
    this.#select(all.find((one) => one === select) ?? all[0]);
    this.#changed();
    if (this.isEmpty) {
      this.#bench.clear();
    }
    this.#navigate();
  }

  #changed() {
    this.#drafts.remember();
    this.#bench.outdate();
    this.#showVerdict(true);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.#check, TYPING_PAUSE_MS);
  }

  async #review() {
    const asked = JSON.stringify(this.#drafts.flows);
    const verdict = await api.check(this.#drafts.flows);
    if (asked === JSON.stringify(this.#drafts.flows) && !this.isEmpty) {
      this.#verdict = { ...verdict, unit: verdict.unit || this.#verdict.unit };
      this.#showVerdict(false);
      const sound = verdict.findings.every(({ warning }) => warning);
      this.#bench.update(sound ? structuredClone(this.#drafts.flows) : null);
    }
  }

  /** @param {Draft | Module | undefined} item */
  #select(item) {
    const element = find("form", "form");
    const scroll = item === this.#selected ? element.scrollTop : 0;
    this.#selected = item;
    for (const flow of this.#drafts.flows) {
      const module = flow.modules.find((one) => one === item);
      if (module) {
        this.#form.showModule(flow, module, this.#formOf(module));
      } else if (flow === item) {
        this.#form.showFlow(flow);
      }
    }
    this.#showFindings();
    element.scrollTop = scroll;
  }

  #showFindings() {
    this.#form.showFindings(this.#findingsOf(this.#selected), this.#verdict.unit);
    this.#drawOutline();
  }

  /** @param {boolean} pending */
  #showVerdict(pending) {
    const { findings } = this.#verdict;
    const faults = findings.filter(({ warning }) => !warning);
    const first = faults[0] ?? findings[0];
    const line = find("p", "verdict");
    line.className = pending ? "" : faults.length ? "wrong" : first ? "doubtful" : "sound";
    if (pending || !first) {
      line.textContent = pending ? "Checking…" : "Ready to run";
    } else {
      const count = `${faults.length} ${faults.length === 1 ? "thing" : "things"} to mend`;
      const show = () => {
        this.#select(this.#subjectOf(first));
        this.#form.focus(first.parameter);
      };
      line.replaceChildren(button(faults.length ? count : "An output exists already", show));
    }
    find("button", "run").disabled = pending || faults.length > 0;
    if (!pending) {
      this.#showFindings();
    }
  }

  #drawOutline() {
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
        { className: `row title ${this.#classOf(flow)}` },
        button(name, () => this.#select(flow), { className: "name", title: flow.name }),
        this.#arrangers(flows, place, "flow", () => this.#close([flow])),
      ),
      make("ol", {}, ...flow.modules.map((module, at) => this.#moduleRow(flow, module, at))),
      button("+ Add module", () => this.#addModule(flow), { className: "add" }),
    );
  }

  /**
   * @param {Draft} flow
   * @param {Module} module
   * @param {number} place
   */
  #moduleRow(flow, module, place) {
    const label = this.#formOf(module)?.label ?? module.id;
    const enabled = make("input", {
      type: "checkbox",
      checked: module.enabled,
      title: "Enabled",
      ariaLabel: `Enable ${label}`,
      onchange: () => {
        module.enabled = !module.enabled;
        this.#rearranged();
      },
    });
    const remove = () => {
      flow.modules.splice(place, 1);
      this.#rearranged();
    };
    const name = button(label, () => this.#select(module), { className: "name" });
    if (parameterOf(module, "file")) {
      name.append(make("small", {}, this.#drafts.get(flow, module, "file")));
    }
    return make(
      "li",
      { className: `row ${this.#classOf(module)} ${module.enabled ? "" : "off"}` },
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
      this.#rearranged();
    };
    return make(
      "span",
      { className: "arrangers" },
      icon("↑", `Move ${what} up`, shift(-1), place === 0),
      icon("↓", `Move ${what} down`, shift(1), place === list.length - 1),
      icon("×", `Remove ${what}`, remove),
    );
  }

  /** @param {Draft | Module} item */
  #classOf(item) {
    const findings = this.#findingsOf(item);
    const state = findings.some(({ warning }) => !warning) ? "wrong" : "doubtful";
    return `${findings.length ? state : ""} ${item === this.#selected ? "selected" : ""}`;
  }

  /** @param {Draft | Module | undefined} item */
  #findingsOf(item) {
    return this.#verdict.findings.filter((finding) => this.#subjectOf(finding) === item);
  }

  /** @param {Finding} finding */
  #subjectOf(finding) {
    const flow = this.#drafts.flows[finding.flow];
    return flow.modules[finding.module] ?? flow;
  }

  /** @param {Module} module */
  #formOf(module) {
    return this.#catalogue.modules.find((form) => form.id === module.id);
  }
}

/** @param {Draft} template */
function titleOf(template) {
  return template.name
    .replace(/^\d+-|\.xml$/g, "")
    .replaceAll("-", " ")
    .replace(/\b(nmo|agc|cmp)\b|^./g, (letters) => letters.toUpperCase());
}

/** @param {Draft} template */
function summaryOf(template) {
  return commentsIn(template.margins.before)[0] ?? "";
}
