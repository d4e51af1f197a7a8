// The map beside the viewer's pictures. A click on it goes there.

/** @import {Point} from "./api.js" */
/** @import {ViewState} from "./view-state.js" */
import { api } from "./api.js";
import { BLUES, legendFor } from "./colours.js";
import { coalesced, find, messageOf, note } from "./dom.js";
import { MapPlot } from "./map-plot.js";
import { floatsIn } from "./traces.js";

export class ViewMap {
  #load = coalesced(() => this.#fetch());
  /** @type {Parameters<typeof api.map> | null} */
  #wanted = null;
  #drawn = "";
  #plot;
  #loaded;

  /**
   * @param {(point: Point) => void} picked
   * @param {() => void} loaded hears that the dataset has been indexed
   */
  constructor(picked, loaded) {
    this.#plot = new MapPlot(find("canvas", "view-map"), picked);
    this.#loaded = loaded;
    find("button", "index").onclick = this.#load;
  }

  /** Has the next map made afresh, since the files may have changed. */
  forget() {
    this.#drawn = "";
  }

  /**
   * @param {ViewState} state
   * @param {boolean} waits whether the user must ask for the map, since it would take long
   */
  show({ files, sight, choices }, waits) {
    this.#plot.mark(sight.midpoint);
    const ofB = choices.compare === "flip" && choices.side === "b";
    this.#wanted = files.a || files.parameters ? [files, choices.map, ofB] : null;
    find("button", "index").hidden = !waits;
    if (this.#wanted && !waits) {
      this.#load();
    } else {
      this.#tell("");
    }
  }

  async #fetch() {
    const asked = JSON.stringify(this.#wanted);
    if (!this.#wanted || asked === this.#drawn) {
      return;
    }
    const quantity = this.#wanted[1];
    find("div", "map-box").ariaBusy = "true";
    try {
      const picture = await api.map(...this.#wanted);
      const values = floatsIn(picture.values);
      const legend = legendFor(picture.label, [
        ...values,
        ...picture.points.map(({ value }) => value),
      ]);
      find("div", "map-stage").hidden = false;
      note(find("p", "map-note"), "");
      this.#plot.show({
        ...picture,
        values,
        legend:
          quantity === "FOLD" ? { ...legend, range: [0, legend.range[1]], colours: BLUES } : legend,
      });
      this.#loaded();
    } catch (fault) {
      this.#tell(messageOf(fault));
    } finally {
      this.#drawn = asked;
      find("div", "map-box").ariaBusy = "false";
    }
  }

  /** @param {string} text in place of the map */
  #tell(text) {
    this.#drawn = "";
    find("div", "map-stage").hidden = true;
    note(find("p", "map-note"), text);
  }
}
