package oct.targets;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import oct.flow.Notes;
import oct.flow.Parameters;
import oct.survey.Numbers;

/**
 * The offset vectors of every bin: offsets at each azimuth, offsets along the line, or
 * offset-vector tiles.
 *
 * @param azimuths from source to receiver at a positive offset, in degrees clockwise from +y; with
 *     none, the offsets lie along the inline
 * @param across for tiles, their offsets towards the next inline
 * @param isRecorded whether each trace has an azimuth of its own. The fan's then only tells the two
 *     sides of a split spread apart.
 */
record Fan(Offsets offsets, List<Double> azimuths, Optional<Offsets> across, boolean isRecorded) {
  static Fan radial(Offsets offsets, List<Double> azimuths) {
    return new Fan(offsets, azimuths, Optional.empty(), false);
  }

  static Fan tiles(Offsets along, Offsets across) {
    return new Fan(along, List.of(), Optional.of(across), false);
  }

  static Fan storedIn(Parameters notes) {
    Offsets offsets = Offsets.of(notes.numbers("grid-offsets").orElseThrow());
    return new Fan(
        offsets,
        notes.numbers("grid-azimuths").stream().flatMapToDouble(Arrays::stream).boxed().toList(),
        notes.numbers("grid-crossline-offsets").map(Offsets::of),
        notes.flag(RecordedAzimuths.NAME).orElse(false));
  }

  Fan recorded() {
    return new Fan(offsets, azimuths, across, true);
  }

  int tracesPerFrame() {
    return offsets.count() * across.orElse(Offsets.ZERO).count();
  }

  int framesPerBin() {
    return Math.max(1, azimuths.size());
  }

  /** The least step between two offsets of a frame. */
  double step() {
    return Math.min(offsets.step(), across.filter(rows -> rows.count() > 1).orElse(offsets).step());
  }

  Notes notes() {
    Notes notes = new Notes().put("grid-offsets", offsets.asNote());
    if (isRecorded) {
      notes.put(RecordedAzimuths.NAME, "yes");
    }
    across.ifPresent(rows -> notes.put("grid-crossline-offsets", rows.asNote()));
    return azimuths.isEmpty() ? notes : notes.put("grid-azimuths", Numbers.exact(",", degrees()));
  }

  Notes options() {
    if (across.isPresent()) {
      return new Notes()
          .put("inline-offsets", offsets.asOption())
          .put("crossline-offsets", across.get().asOption());
    }
    Notes options = new Notes().put("offsets", offsets.asOption());
    if (isRecorded) {
      return options.put(RecordedAzimuths.NAME, "yes");
    }
    return azimuths.isEmpty() ? options : options.put("azimuths", Numbers.brief(",", degrees()));
  }

  private double[] degrees() {
    return azimuths.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
