import { api } from "./api.js";
import { find, guarded } from "./dom.js";
import { Editor } from "./editor.js";
import { JobList } from "./jobs.js";
import { Viewer } from "./viewer.js";

/** @type {Editor | undefined} */
let editor;

/** The viewer keeps its place after its name. */
function tabShown() {
  return /^#(view|jobs)/.exec(location.hash)?.[0] ?? "#build";
}

/** Shows the view that the address names. */
function navigate() {
  const tab = tabShown();
  const shown = tab === "#build" && editor?.isEmpty !== false ? "#start" : tab;
  document.querySelectorAll("main").forEach((main) => (main.hidden = `#${main.id}` !== shown));
  document.querySelectorAll("nav a").forEach((link) => {
    link.ariaCurrent = String(link.getAttribute("href") === tab);
  });
}

async function start() {
  const catalogue = await api.catalogue();
  find("span", "folder").textContent = catalogue.folder;
  const showJobs = () => (location.hash = "jobs");
  const viewer = new Viewer((file) => editor?.inputOf(file) ?? { file }, showJobs);
  const jobs = new JobList(({ output, input }) => viewer.open({ file: output }, input));
  editor = new Editor(catalogue, navigate, async (flows) => {
    if (await jobs.run({ flows, mode: "RUN" })) {
      showJobs();
    }
  });
  window.onhashchange = () => {
    navigate();
    ({ "#view": viewer, "#jobs": jobs, "#build": editor })[tabShown()]?.refresh();
  };
  navigate();
  if (tabShown() === "#view") {
    viewer.refresh();
  }
  await jobs.refresh();
}

guarded(start)();
