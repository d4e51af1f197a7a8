// The server's routes, and the shapes of what they exchange.

/**
 * @typedef {{x: number, y: number}} Point
 * @typedef {{before: string, after: string}} Margins
 * @typedef {{name: string, value: string, margins: Margins}} Value
 * @typedef {{id: string, enabled: boolean, parameters: Value[], margins: Margins, inside: string}} Module
 * @typedef {{name: string, revision: string, variables: Value[], modules: Module[], margins: Margins, inside: string}} Draft
 * @typedef {"FLAG" | "CHOICE" | "TEXT" | "DATASET" | "OUTPUT"} Kind
 * @typedef {{id: string, label: string, section: string, kind: Kind, form: string, unit: string, choices: string[], byDefault: string, required: boolean, help: string}} Field
 * @typedef {{id: string, label: string, help: string, source: boolean, fields: Field[]}} Form
 * @typedef {{folder: string, modules: Form[], templates: Draft[], jobs: JobTemplate[]}} Catalogue
 * @typedef {{title: string, help: string, flows: string[]}} JobTemplate
 * @typedef {{name: string, kind: string, bytes: number}} Item
 * @typedef {{flow: number, module: number, parameter: string, message: string, warning: boolean}} Finding
 * @typedef {{findings: Finding[], unit: string, names: string[], reused: number}} Verdict
 * @typedef {{origin: Point, alongInline: Point, acrossInline: Point, crosslines: number, inlines: number}} Grid
 * @typedef {{traces: number, samples: number, bytes: number}} Size
 * @typedef {{unit: string, map: {cells: Grid, fold: number[]}, grid: Grid | null, points: Point[], geometry: string, input: Size, output: Size, freeBytes: number}} Plan
 * @typedef {{name: string, description: string, values: (number | null)[]}} Column
 * @typedef {{length: number, start: number, interval: number, unit: string, samples: string, live: boolean[], headers: Column[]}} Panel
 * @typedef {{midpoint: Point, recorded: number, before: Panel, after: Panel, difference: Panel, summary: Record<string, string>, regular: Panel, modulesAfter: string[], score: number | null, scored: number, scoredOn: string, warnings: string[]}} Preview
 * @typedef {{number: number, count: number, format: string, warnings: string[], note: string, panel: Panel}} Gather The answer of the route gather.
 * @typedef {Record<string, string> & {file: string}} Input The parameters of an Input module.
 * @typedef {"RUN" | "RESUME" | "RESTART"} Mode
 * @typedef {"RUNNING" | "STOPPING" | "CANCELLED" | "FAILED" | "FINISHED"} State
 * @typedef {{name: string, done: number, total: number}} Stage
 * @typedef {{id: number, flows: string[], input: Input | null, output: string, parameters: string | null, status: {state: State, seconds: number, stages: Stage[], log: string[]}}} Job
 * @typedef {{flows: string[], mode: Mode, job?: number, replace?: boolean}} Run
 * @typedef {{tiles: string[], resumable: boolean, replaced: string[]}} Prospect
 * @typedef {{a: Input | null, b: Input | null, parameters: string | null, velocities: string | null}} Files
 * @typedef {"FRAME" | "RECORD" | "BIN" | "SECTION" | "STACK" | "SLICE"} SightKind
 * @typedef {{kind: SightKind, gather: number, anchor?: object | null, midpoint: Point | null, record: number | null, alongCrossline: boolean, traceClass: number, time: number | null}} Sight
 * @typedef {{step?: number, inline?: number, crossline?: number, cdp?: number}} Move
 * @typedef {{left: number, right: number, top: number, bottom: number}} Zoom In traces and ms.
 * @typedef {{processing: {agc: number, lowCut: number, highCut: number}, attribute: string, skipsNmo: boolean, difference: boolean, spectrum: Zoom | null}} Look
 * @typedef {{label: string, unit: string, cells: Grid | null, values: string, points: {at: Point, value: number}[]}} MapPicture
 * @typedef {{step: number, amplitudes: number[]}} Spectrum
 * @typedef {{format: string, warnings: string[], note: string, fault: string, panel: Panel | null, slice: MapPicture | null, spectrum: Spectrum | null}} Side
 * @typedef {{title: string, values: number[], groups: {name: string, first: number, count: number}[]}} Ruler
 * @typedef {{name: string, unit: string, low: number | null, high: number | null, panel: Panel | null, slice: MapPicture | null}} Overlay
 * @typedef {{sight: Sight, gathers: number, place: string, isBin: boolean, classes: string[], axis: Ruler | null, sides: Side[], difference: Side | null, overlay: Overlay | null, isLarge: boolean}} View
 */

/**
 * Routes are relative, so each request carries the token of the page's own address.
 *
 * @template T
 * @param {string} route
 * @param {object} [body]
 * @returns {Promise<T>}
 */
async function ask(route, body) {
  const request = body && {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
  };
  const response = await fetch(`api/${route}`, request).catch(() => {
    throw new Error("The builder does not answer. Is oct ui still running?");
  });
  const answer = await response.json();
  if (!response.ok) {
    throw new Error(answer.error);
  }
  return answer;
}

/** @param {string} name */
const named = (name) => `?${new URLSearchParams({ name })}`;

export const api = {
  /** @type {() => Promise<Catalogue>} */
  catalogue: () => ask("catalogue"),
  /** @type {(folder: string) => Promise<Item[]>} */
  files: (folder) => ask(`files${named(folder)}`),
  /** @type {(name: string) => Promise<Draft>} */
  open: (name) => ask(`flow${named(name)}`),
  /** @type {(flow: Draft) => Promise<{revision: string}>} */
  save: (flow) => ask("flow", flow),
  /** @type {(flows: Draft[]) => Promise<Verdict>} */
  check: (flows) => ask("check", { flows }),
  /** @type {(flows: Draft[]) => Promise<Plan>} */
  plan: (flows) => ask("plan", { flows }),
  /** @type {(flows: Draft[], midpoint: Point | null) => Promise<Preview | null>} */
  preview: (flows, midpoint) => ask("preview", { flows, midpoint }),
  /** @type {() => Promise<object>} */
  cancelPreview: () => ask("preview/cancel", {}),
  /** @type {() => Promise<Stage | null>} */
  previewStage: () => ask("preview/stage"),
  /** @type {(name: string) => Promise<{holdsParameters: boolean}>} */
  dataset: (name) => ask(`dataset${named(name)}`),
  /** @type {(files: Files, order: Look & Move & {sight: Sight}) => Promise<View>} */
  view: (files, order) => ask("view", { files, order }),
  /** @type {(files: Files, quantity: string, ofB: boolean) => Promise<MapPicture>} */
  map: (files, quantity, ofB) => ask("map", { files, quantity, ofB }),
  /** @type {() => Promise<Job[]>} */
  jobs: () => ask("jobs"),
  /** @type {(run: Run) => Promise<Job>} */
  run: (run) => ask("jobs", run),
  /** @type {(run: Run) => Promise<Prospect>} */
  prospect: (run) => ask("prospect", run),
  /** @type {(result: string, recorded: Input | null, parameters: string | null) => Promise<Job>} */
  reportOn: (result, recorded, parameters) => ask("report", { result, recorded, parameters }),
  /** @type {(id: number) => Promise<Job>} */
  cancel: (id) => ask(`jobs/${id}/cancel`, {}),
  /** @type {(id: number) => Promise<Job>} */
  report: (id) => ask(`jobs/${id}/report`, {}),
  /** @type {(name: string) => string} */
  reportAddress: (name) => `report${named(name)}`,
};
