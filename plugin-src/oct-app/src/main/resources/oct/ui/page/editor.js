// The Build view: what ties the outline, the form, the plan and the previews together.

/** @import {Catalogue, Draft, Finding, Module, Verdict} from "./api.js" */
import { api } from "./api.js";
import { Bench } from "./bench.js";
import { choice, choose, pickFile } from "./dialogs.js";
import { button, coalesced, find, guarded, toast } from "./dom.js";
import { Drafts, commentsIn } from "./drafts.js";
import { FormView } from "./form.js";
import { Outline } from "./outline.js";

const TYPING_PAUSE_MS = 350;

export class Editor {
  #drafts;
  #form;
  #outline;
  #bench = new Bench((settings, flows) => this.#keep(settings, flows));
  #check = coalesced(() => this.#review());
  /** @type {Verdict} */
  #verdict = { findings: [], unit: "", names: [], reused: 0 };
  /** @type {{flow: Draft, place: number, label: string, module: Module}[]} */
  #removed = [];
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
    this.#drafts = new Drafts(catalogue.modules);
    this.#form = new FormView(find("form", "form"), this.#drafts, () => this.#changed());
    this.#outline = new Outline(this.#drafts, {
      select: (item) => this.#select(item),
      classOf: (item) => this.#classOf(item),
      close: (flow) => this.#close([flow]),
      addModule: (flow) => this.#addModule(flow),
      remove: (flow, place, label) => this.#remove(flow, place, label),
      rearranged: () => this.#rearranged(),
    });
    find("div", "templates").append(
      ...catalogue.jobs.map(({ title, help, flows }) =>
        choice(title, help, () => this.#addTemplates(flows)),
      ),
    );
    window.addEventListener("focus", this.#check);
    window.addEventListener("beforeunload", (event) => {
      if (!this.#drafts.flows.every((flow) => this.#drafts.isSaved(flow))) {
        event.preventDefault();
      }
    });
    find("button", "undo").onclick = () => this.#undo();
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
        value: () => this.#addTemplates([template.name]),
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

  /** Each gets a name that is free. @param {string[]} names */
  async #addTemplates(names) {
    const taken = [...(await api.files("")), ...this.#drafts.flows].map(({ name }) => name);
    const flows = structuredClone(
      names.flatMap((name) => this.#catalogue.templates.filter((one) => one.name === name)),
    );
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

  /**
   * Gives a preview's settings to the module that chose them. It fills only the fields that were
   * empty then and still are, and no aperture if another has been changed since.
   *
   * @param {string[][]} settings
   * @param {Draft[]} previewed
   */
  #keep(settings, previewed) {
    const [now, then] = [this.#drafts.flows, previewed].map((flows) =>
      flows
        .flatMap((flow) => flow.modules.map((module) => ({ flow, module })))
        .find(({ module }) => module.enabled && module.id === "oct-estimation"),
    );
    if (!now || !then) {
      toast("These settings are stored in the parameter dataset already.");
      return;
    }
    /** @type {(place: {flow: Draft, module: Module}, name: string) => string} */
    const value = ({ flow, module }, name) => this.#drafts.get(flow, module, name);
    const fields = this.#drafts.formOf(now.module)?.fields ?? [];
    const newer = fields.filter(({ id }) => value(now, id) !== value(then, id));
    /** @param {string} name */
    const isOutdated = (name) =>
      newer.some(
        ({ id }) =>
          id === name || id === "preset" || [id, name].every((one) => /aperture/.test(one)),
      );
    settings
      .filter(([name]) => fields.some(({ id, kind }) => id === name && kind !== "DATASET"))
      .filter(([name]) => !value(now, name) && !isOutdated(name))
      .forEach(([name, text]) => this.#drafts.set(now.flow, now.module, name, text));
    if (newer.length) {
      toast(`What you have typed since stays: ${newer.map(({ label }) => label).join(", ")}.`);
    }
    this.#rearranged(now.module);
  }

  /** After modules or flows have come, gone or moved. @param {Draft | Module} [select] */
  #rearranged(select = this.#selected) {
    const all = this.#drafts.flows.flatMap((flow) => [...flow.modules, flow]);
    this.#verdict = { ...this.#verdict, findings: [] };
    this.#removed = this.#removed.filter(({ flow }) => this.#drafts.flows.includes(flow));
    this.#select(all.find((one) => one === select) ?? all[0]);
    this.#changed();
    if (this.isEmpty) {
      this.#bench.clear();
    }
    this.#navigate();
  }

  #changed() {
    this.#drafts.remember();
    this.#bench.update(null);
    this.#showVerdict(true);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(this.#check, TYPING_PAUSE_MS);
  }

  async #review() {
    const asked = JSON.stringify(this.#drafts.flows);
    const verdict = await api.check(this.#drafts.flows);
    if (asked === JSON.stringify(this.#drafts.flows) && !this.isEmpty) {
      const ofNames = verdict.names
        .map((message, flow) => ({
          flow,
          module: -1,
          parameter: "flow-name",
          message,
          warning: false,
        }))
        .filter(({ message }) => message);
      const findings = [...verdict.findings, ...ofNames];
      this.#verdict = { ...verdict, findings, unit: verdict.unit || this.#verdict.unit };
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
        this.#form.showModule(flow, module, this.#drafts.formOf(module));
      } else if (flow === item) {
        this.#form.showFlow(flow, () => this.#reload(flow));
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
    const [first] = faults;
    const line = find("p", "verdict");
    line.className = pending ? "" : first ? "wrong" : "sound";
    if (pending || !first) {
      const reused = this.#drafts.flows.slice(0, this.#verdict.reused).map(({ name }) => name);
      const rest = reused.length ? `, with what ${reused.join(" and ")} made before` : "";
      line.textContent = pending ? "Checking…" : `Ready to run${rest}`;
    } else {
      const count = `${faults.length} ${faults.length === 1 ? "thing" : "things"} to mend`;
      const show = () => {
        this.#select(this.#subjectOf(first));
        this.#form.focus(first.parameter);
      };
      line.replaceChildren(button(count, show));
    }
    find("button", "run").disabled = pending || faults.length > 0;
    if (!pending) {
      this.#showFindings();
    }
  }

  #drawOutline() {
    this.#outline.draw();
    const undo = find("button", "undo");
    undo.hidden = this.#removed.length === 0;
    undo.textContent = `Undo: remove ${this.#removed.at(-1)?.label}`;
  }

  /**
   * @param {Draft} flow
   * @param {number} place
   * @param {string} label
   */
  #remove(flow, place, label) {
    this.#removed.push({ flow, place, label, module: flow.modules.splice(place, 1)[0] });
    this.#rearranged();
  }

  #undo() {
    const last = this.#removed.pop();
    last?.flow.modules.splice(last.place, 0, last.module);
    this.#rearranged(last?.module);
  }

  /** @param {Draft} flow */
  async #reload(flow) {
    const stored = await api.open(flow.name);
    const drop = { label: "Reload it", help: "What you have changed here is lost.", value: true };
    if (this.#drafts.isSaved(flow) || (await choose(`Reload ${flow.name} from disk?`, [drop]))) {
      this.#drafts.markSaved(stored);
      this.#drafts.flows.splice(this.#drafts.flows.indexOf(flow), 1, stored);
      this.#rearranged(stored);
    }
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
