/** @import {Item} from "./api.js" */
import { api } from "./api.js";
import { button, find, guarded, make } from "./dom.js";
import { bytes } from "./format.js";

/**
 * Asks something in a dialog. The answer is null if it is closed without one.
 *
 * @template T
 * @param {string} title
 * @param {(answer: (value: T) => void) => Node} content
 * @returns {Promise<T | null>}
 */
function ask(title, content) {
  const dialog = make("dialog");
  return new Promise((resolve) => {
    /** @param {T | null} value */
    const answer = (value) => {
      dialog.remove();
      resolve(value);
    };
    dialog.onclose = () => answer(null);
    const close = button("Cancel", () => answer(null));
    dialog.append(make("h2", {}, title), content(answer), make("footer", {}, close));
    document.body.append(dialog);
    dialog.showModal();
  });
}

/**
 * @template T
 * @param {string} title
 * @param {{label: string, help: string, value: T}[]} options
 * @returns {Promise<T | null>}
 */
export function choose(title, options) {
  return ask(title, (answer) =>
    make(
      "div",
      { className: "choices" },
      ...options.map(({ label, help, value }) => choice(label, help, () => answer(value))),
    ),
  );
}

/**
 * @param {string} label
 * @param {string} help
 * @param {() => unknown} action
 */
export function choice(label, help, action) {
  return make(
    "button",
    { type: "button", className: "choice", onclick: guarded(action) },
    make("strong", {}, label),
    make("span", {}, help),
  );
}

/**
 * Picks a file from the builder's folder.
 *
 * @param {string} title
 * @param {string[]} kinds of the files to offer first. Others are offered on demand.
 * @returns {Promise<string | null>}
 */
export function pickFile(title, ...kinds) {
  return ask(title, (answer) => {
    const place = make("p", { className: "hint" });
    const list = make("div", { className: "files" });
    const all = make("input", { type: "checkbox" });

    /** @param {string[]} folder */
    async function show(folder) {
      /** @param {Item} item */
      const row = (item) => {
        const path = [...folder, item.name];
        const isFolder = item.kind === "folder";
        const isJavaSeis = item.kind === "dataset" && !item.bytes;
        const detail = isFolder ? "folder" : isJavaSeis ? "JavaSeis" : bytes(item.bytes);
        return choice(item.name, detail, () => (isFolder ? show(path) : answer(path.join("/"))));
      };
      const items = (await api.files(folder.join("/"))).filter(
        ({ kind }) => kind !== "work" && (all.checked || [...kinds, "folder"].includes(kind)),
      );
      place.textContent = [find("span", "folder").textContent, ...folder].join("/");
      all.onchange = guarded(() => show(folder));
      list.replaceChildren(
        ...(folder.length ? [choice("..", "up", () => show(folder.slice(0, -1)))] : []),
        ...items.map(row),
        ...(items.length
          ? []
          : [make("p", { className: "note" }, `No ${kinds.join(" or ")} here.`)]),
      );
    }

    guarded(() => show([]))();
    return make(
      "div",
      {},
      place,
      list,
      make("label", { className: "hint" }, all, " Show all files"),
    );
  });
}
