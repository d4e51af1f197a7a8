// All that the viewer shows, and its place in the address, to which a reload or a link returns.

/** @import {Files, Input, Sight, SightKind} from "./api.js" */

/**
 * @typedef {object} ViewState
 * @property {Files} files
 * @property {Sight} sight
 * @property {typeof CHOICES} choices
 */

/** What the controls start from. A clip that is empty follows the picture. */
const CHOICES = {
  compare: "flip",
  side: "a",
  agc: "",
  band: "",
  clip: "",
  spectrum: "",
  attribute: "VELOCITY",
  nmo: "yes",
  map: "FOLD",
};

/** @type {SightKind[]} */
const KINDS = ["FRAME", "RECORD", "BIN", "SECTION", "STACK", "SLICE"];

/**
 * @param {string} hash
 * @returns {ViewState}
 */
export function stateIn(hash) {
  const given = new URLSearchParams(hash.replace(/^[^?]*/, ""));
  /** @param {string} name */
  const number = (name) =>
    given.get(name) && Number.isFinite(Number(given.get(name))) ? Number(given.get(name)) : null;
  /** @type {(side: string) => Input | null} */
  const input = (side) => {
    const file = given.get(side);
    const options = [...given].filter(([name]) => name.startsWith(`${side}.`));
    return file
      ? { ...Object.fromEntries(options.map(([name, value]) => [name.slice(2), value])), file }
      : null;
  };
  const [x, y] = [number("x"), number("y")];
  return {
    files: { a: input("a"), b: input("b"), parameters: given.get("p"), velocities: given.get("v") },
    sight: {
      kind: KINDS.find((kind) => kind === given.get("show")) ?? "FRAME",
      gather: Math.round(number("gather") ?? 1) - 1,
      midpoint: x === null || y === null ? null : { x, y },
      record: number("record"),
      alongCrossline: given.get("along") === "crossline",
      traceClass: Math.round(number("class") ?? 1) - 1,
      time: number("time"),
    },
    choices: { ...CHOICES, ...Object.fromEntries([...given].filter(([name]) => name in CHOICES)) },
  };
}

/** @param {ViewState} state */
export function hashOf({ files, sight, choices }) {
  /** @type {(side: string, input: Input | null) => [string, string][]} */
  const ofInput = (side, input) =>
    Object.entries(input ?? {}).map(([name, value]) => [
      name === "file" ? side : `${side}.${name}`,
      value,
    ]);
  const place = {
    p: files.parameters,
    v: files.velocities,
    show: sight.kind,
    gather: sight.gather ? sight.gather + 1 : null,
    x: sight.midpoint?.x,
    y: sight.midpoint?.y,
    record: sight.record,
    along: sight.alongCrossline ? "crossline" : null,
    class: sight.traceClass ? sight.traceClass + 1 : null,
    time: sight.time,
  };
  const usual = new Map(Object.entries(CHOICES));
  return `#view?${new URLSearchParams([
    ...ofInput("a", files.a),
    ...ofInput("b", files.b),
    ...Object.entries(place).flatMap(([name, value]) =>
      value === null || value === undefined ? [] : [[name, String(value)]],
    ),
    ...Object.entries(choices).filter(([name, value]) => usual.get(name) !== value),
  ])}`;
}

/**
 * Where some typed text leads. Two numbers are an inline and a crossline, and one is what it is named.
 *
 * @param {string} text
 * @param {string} by what a bare number is
 * @returns {Partial<Record<"inline" | "crossline" | "cdp" | "record" | "gather", number>>}
 */
export function placeIn(text, by) {
  const pair = /^\s*(-?\d{1,9})\s*[,;/\s]\s*(-?\d{1,9})\s*$/.exec(text);
  const one = /^\s*(inline|crossline|cdp|record|gather)?\s*(-?\d{1,10})\s*$/i.exec(text);
  if (pair) {
    return { inline: Number(pair[1]), crossline: Number(pair[2]) };
  }
  if (one) {
    return { [one[1]?.toLowerCase() ?? by]: Number(one[2]) };
  }
  throw new Error("Type an inline and a crossline, as in 8,7, or one number, as in CDP 120.");
}

/**
 * The low and the high cut of some typed text. Either may be left out.
 *
 * @param {string} text
 */
export function bandIn(text) {
  const band = /^\s*(?:(\d+(?:\.\d+)?)?\s*[-:,\s]\s*(\d+(?:\.\d+)?)?)?\s*$/.exec(text);
  if (!band) {
    throw new Error("Band-pass: give two frequencies in Hz, as in 8:40.");
  }
  return { lowCut: Number(band[1] ?? 0), highCut: Number(band[2] ?? 0) };
}
