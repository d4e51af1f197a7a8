// Elements are only ever made here, from nodes and text. No string is parsed as HTML.

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<Omit<HTMLElementTagNameMap[K], "innerHTML" | "outerHTML">>} properties
 * @param {...(Node | string | false)} children
 */
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter((child) => child !== false));
  return /** @type {HTMLElementTagNameMap[K]} */ (element);
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string} id
 */
export function find(tag, id) {
  const element = document.querySelector(`${tag}#${id}`);
  if (!element) {
    throw new Error(`The page has no ${tag} ${id}.`);
  }
  return /** @type {HTMLElementTagNameMap[K]} */ (element);
}

/**
 * @param {string} label
 * @param {() => unknown} action
 * @param {Partial<HTMLButtonElement>} properties
 */
export function button(label, action, properties = {}) {
  return make("button", { type: "button", onclick: guarded(action), ...properties }, label);
}

/**
 * A button that shows a sign, and has its name for a tooltip.
 *
 * @param {string} sign
 * @param {string} name
 * @param {() => unknown} action
 */
export function icon(sign, name, action, disabled = false) {
  return button(sign, action, { className: "icon", title: name, ariaLabel: name, disabled });
}

/**
 * A handler that tells the user if it fails. It passes over a second click while it is at work.
 *
 * @param {() => unknown} action
 */
export function guarded(action) {
  let isBusy = false;
  return async () => {
    if (isBusy) {
      return;
    }
    isBusy = true;
    try {
      await action();
    } catch (fault) {
      toast(messageOf(fault), true);
    } finally {
      isBusy = false;
    }
  };
}

/**
 * Buttons of which one is pressed.
 *
 * @template {string} T
 * @param {Record<T, string>} labels
 * @param {(value: T) => unknown} choose
 */
export function switcher(labels, choose) {
  const values = /** @type {T[]} */ (Object.keys(labels));
  const buttons = values.map((value) => button(labels[value], () => choose(value)));
  return {
    element: make("span", { className: "switch" }, ...buttons),
    /** @param {T} chosen */
    show: (chosen) => buttons.forEach((one, i) => (one.ariaPressed = String(values[i] === chosen))),
  };
}

/** @param {unknown} fault */
export function messageOf(fault) {
  return fault instanceof Error ? fault.message : String(fault);
}

let toastTimer = 0;

/** @param {string} message */
export function toast(message, isFault = false) {
  const box = find("div", "toast");
  Object.assign(box, { textContent: message, hidden: false, className: isFault ? "fault" : "" });
  box.onclick = () => (box.hidden = true);
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => (box.hidden = true), isFault ? 15000 : 3000);
}

/**
 * Shows a note, or hides it if there is none.
 *
 * @param {HTMLElement} element
 * @param {string} text
 */
export function note(element, text, isFault = false) {
  Object.assign(element, { textContent: text, hidden: !text });
  element.classList.toggle("fault", isFault);
}

/**
 * Runs a task again and again on demand, but never twice at once: demands that come during a run
 * become one more run. So a held key or quick typing cannot pile up requests.
 *
 * @param {() => Promise<void>} task
 */
export function coalesced(task) {
  let running = false;
  let wanted = false;
  return async () => {
    wanted = true;
    if (!running) {
      running = true;
      while (wanted) {
        wanted = false;
        await guarded(task)();
      }
      running = false;
    }
  };
}
