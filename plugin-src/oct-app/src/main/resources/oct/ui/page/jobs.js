// The Jobs view. The server owns the jobs, and the page only asks how they are.

/** @import {Job, Mode, Prospect, Run, Stage} from "./api.js" */
import { api } from "./api.js";
import { choose, pickFile } from "./dialogs.js";
import { button, coalesced, find, guarded, make, messageOf, note } from "./dom.js";
import { clock } from "./format.js";

const POLL_MS = 500;
const RETRY_MS = 2000;

export class JobList {
  refresh = coalesced(() => this.#fetch());
  /** @type {Map<number, JobCard>} */
  #cards = new Map();
  #timer = 0;
  #view;

  /** @param {(job: Job) => unknown} view */
  constructor(view) {
    this.#view = view;
    find("button", "open-report").onclick = guarded(openReport);
  }

  /**
   * Starts a job, unless the user thinks better of it, and says whether it did.
   *
   * @param {Run} run
   */
  async run(run) {
    const prospect = await api.prospect(run);
    const isSettled = !prospect.tiles.length || (run.mode === "RESUME" && prospect.resumable);
    const mode = isSettled ? run.mode : await askAboutTiles(prospect);
    const replace = prospect.replaced.length > 0;
    if (mode === null || (replace && !(await askToReplace(prospect.replaced)))) {
      return false;
    }
    await api.run({ ...run, mode, replace });
    await this.refresh();
    return true;
  }

  async #fetch() {
    clearTimeout(this.#timer);
    try {
      this.#show(await api.jobs());
      note(find("p", "jobs-note"), "");
    } catch (fault) {
      note(find("p", "jobs-note"), `${messageOf(fault)} Asking again…`, true);
      this.#timer = setTimeout(this.refresh, RETRY_MS);
    }
  }

  /** @param {Job[]} jobs */
  #show(jobs) {
    for (const job of jobs.toReversed()) {
      const card = this.#cards.get(job.id) ?? new JobCard(job);
      this.#cards.set(job.id, card);
      card.update(job, () => this.#actions(job));
    }
    const running = jobs.filter(({ status }) => ["RUNNING", "STOPPING"].includes(status.state));
    Object.assign(find("span", "running"), {
      textContent: running.length,
      hidden: !running.length,
    });
    find("p", "no-jobs").hidden = jobs.length > 0;
    if (running.length) {
      this.#timer = setTimeout(this.refresh, POLL_MS);
    }
  }

  /** @param {Job} job */
  #actions(job) {
    const { id, flows, input, output } = job;
    const { state } = job.status;
    /** @param {(id: number) => Promise<Job>} request */
    const asking = (request) => () => request(id).then(this.refresh);
    const primary = { className: "primary" };
    if (state === "RUNNING" || state === "STOPPING") {
      return [button(state === "RUNNING" ? "Cancel" : "Kill", asking(api.cancel))];
    }
    if (flows.length === 0) {
      const link = { href: api.reportAddress(output), target: "_blank", rel: "noopener" };
      const open = make("a", { ...link, className: "button primary" }, "Open report");
      return state === "FINISHED" ? [open] : [];
    }
    if (state === "FINISHED") {
      return [
        ...(input ? [button("Make QC report", asking(api.report))] : []),
        button("View result", () => this.#view(job), primary),
      ];
    }
    return [
      button("Start again", () => this.run({ flows, mode: "RESTART", job: id })),
      button("Resume", () => this.run({ flows, mode: "RESUME", job: id }), primary),
    ];
  }
}

export async function openReport() {
  const name = await pickFile("Open a report", "report");
  if (name !== null) {
    window.open(api.reportAddress(name), "_blank", "noopener");
  }
}

/**
 * @param {Prospect} prospect
 * @returns {Promise<Mode | null>}
 */
function askAboutTiles({ tiles, resumable }) {
  /** @type {{label: string, help: string, value: Mode}[]} */
  const [resume, discard] = [
    { label: "Resume", help: "Keep them, and compute only the rest.", value: "RESUME" },
    {
      label: "Discard them",
      help: resumable ? "Compute them again." : "They were made with other settings.",
      value: "RESTART",
    },
  ];
  return choose(
    `An earlier run has left ${tiles.join(" and ")}`,
    resumable ? [resume, discard] : [discard],
  );
}

/** @param {string[]} outputs */
function askToReplace(outputs) {
  const help = "Each stays as it is until its successor is complete.";
  return choose(`Replace ${outputs.join(" and ")}?`, [{ label: "Replace", help, value: true }]);
}

/** A job's card changes in place, so that a click or a selection in its log outlasts a poll. */
class JobCard {
  #state = make("span");
  #time = make("span", { className: "hint" });
  #actions = make("span", { className: "tools" });
  #stages = make("div", { className: "stages" });
  #log = make("pre", { className: "log", tabIndex: 0, ariaLabel: "Log" });
  /** When each stage was first seen, and how far it was. @type {Map<string, [number, number]>} */
  #firstSeen = new Map();

  /** @param {Job} job */
  constructor({ id, flows, output }) {
    const title = flows.length ? `${flows.join(", ")} → ${output}` : `QC report → ${output}`;
    const head = [make("h2", {}, `${id}. ${title}`), this.#state, this.#time, this.#actions];
    find("div", "job-list").prepend(
      make(
        "article",
        { className: "card job", id: `job-${id}` },
        make("div", { className: "bar" }, ...head),
        this.#stages,
        this.#log,
      ),
    );
  }

  /**
   * @param {Job} job
   * @param {() => HTMLElement[]} actions
   */
  update({ status: { state, seconds, stages, log } }, actions) {
    const name = state.toLowerCase();
    if (this.#state.textContent !== name) {
      Object.assign(this.#state, { textContent: name, className: `state ${name}` });
      this.#actions.replaceChildren(...actions());
    }
    this.#time.textContent = clock(seconds);
    this.#stages.replaceChildren(
      ...stages.map((stage) => this.#meter(stage, state === "RUNNING" ? seconds : NaN)),
    );
    const text = log.join("\n");
    const box = this.#log;
    if (box.textContent !== text) {
      const isAtEnd = box.scrollTop + box.clientHeight >= box.scrollHeight - 4;
      box.textContent = text;
      box.scrollTop = isAtEnd ? box.scrollHeight : box.scrollTop;
    }
  }

  /**
   * @param {Stage} stage
   * @param {number} now in seconds, or NaN once the job has ended
   */
  #meter({ name, done, total }, now) {
    const share = total > 0 ? done / total : 1;
    const [since, first] = this.#firstSeen.get(name) ?? [now, share];
    this.#firstSeen.set(name, share < first ? [now, share] : [since, first]);
    const left = ((now - since) * (1 - share)) / (share - first);
    const rest = left > 0 && Number.isFinite(left) ? `, ${clock(left)} left` : "";
    return make(
      "label",
      {},
      make("span", {}, name, make("small", {}, `${Math.floor(100 * share)} %${rest}`)),
      make("progress", { value: share }),
    );
  }
}
