import { api } from "./api.js";
import { find, guarded } from "./dom.js";
import { Editor } from "./editor.js";
import { JobList } from "./jobs.js";
import { Viewer } from "./viewer.js";

/** @type {Editor | undefined} */
let editor;

/** Shows the view that the address names. */
function navigate() {
  const tab = ["#view", "#jobs"].includes(location.hash) ? location.hash : "#build";
  const shown = tab === "#build" && editor?.isEmpty !== false ? "#start" : tab;
  document.querySelectorAll("main").forEach((main) => (main.hidden = `#${main.id}` !== shown));
  document.querySelectorAll("nav a").forEach((link) => {
    link.ariaCurrent = String(link.getAttribute("href") === tab);
  });
}

async function start() {
  const catalogue = await api.catalogue();
  find("span", "folder").textContent = catalogue.folder;
  const viewer = new Viewer((file) => editor?.inputOf(file) ?? { file });
  const jobs = new JobList((result, input) => {
    location.hash = "view";
    return viewer.open(result, input);
  });
  editor = new Editor(catalogue, navigate, async (flows) => {
    if (await jobs.run(flows, "RUN")) {
      location.hash = "jobs";
    }
  });
  window.onhashchange = () => {
    navigate();
    if (location.hash !== "#view") {
      (location.hash === "#jobs" ? jobs : editor)?.refresh();
    }
  };
  navigate();
  await jobs.refresh();
}

guarded(start)();
