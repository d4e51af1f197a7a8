package oct.dataset.segy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import oct.Faults;
import oct.dataset.format.Carried;
import oct.dataset.format.ReadOptions;
import oct.dataset.storage.InputFile;
import oct.dataset.storage.IntervalCheck;
import oct.dataset.storage.Limits;
import oct.dataset.storage.Units;
import oct.survey.Framework;
import oct.survey.LengthUnit;
import oct.survey.TimeAxis;

/** All that one pass over a file's headers finds out. It holds no file, and can be shared. */
record HeaderScan(
    SegyLayout layout,
    boolean weighted,
    Framing framing,
    HeaderDecoder decoder,
    Framework framework,
    String format,
    List<String> warnings) {

  static HeaderScan of(InputFile file, ReadOptions options) {
    SegyLayout found = Recognizer.recognize(file, options.sampleFormat());
    DomainCheck.checkUnpacked(file.path(), found);
    Optional<FileHeader> header =
        found.su() ? Optional.empty() : Optional.of(new FileHeader(file, found.order()));
    List<String> warnings = new ArrayList<>();
    SegyLayout layout = new LabelCheck(file, header, options, warnings).settle(found);
    RawHeaders asStated =
        new RawHeaders(
            layout, header.map(FileHeader::revision).orElse(0), options, LengthWords.STANDARD);
    RawHeaders raw = new FloatCheck(file, layout, asStated, options).settle(warnings);
    HeaderPass pass = new HeaderPass(file, layout, header, raw);

    pass.times.checkOneLength();
    checkComplete(file, layout, options, warnings);
    TimeAxis time = pass.times.axis(header, options, warnings);
    pass.timeScalars.check(options, warnings);
    pass.coordinates.check(file.path(), options, warnings);
    LengthUnit unit =
        Units.settle(
            header.flatMap(FileHeader::unit),
            options,
            pass.coordinates.hasCoordinates() ? warnings::add : unneeded -> {});
    if (options.sampleInterval().isEmpty()) {
      checkInterval(file, pass.interval, time, unit, warnings);
    }
    pass.weighting.doubt().ifPresent(warnings::add);
    if (pass.lines.contradictsTheMidpoints()) {
      warnings.add(
          "bytes 189 and 193 do not follow the midpoints, as line numbers would. They are not used as inline and crossline, and are kept as SEGY_189 and SEGY_193.");
    }
    if (pass.sensors.cardinality() > 1 && !options.selective()) {
      warnings.add(ofComponents(pass.sensors, options));
    }

    Framing framing = pass.framing(time.count());
    Limits.checkShape(file.path(), time.count(), framing.axes());
    HeaderDecoder decoder =
        new HeaderDecoder(raw, pass.words(), pass.hasCentres(), !pass.sensors.isEmpty(), time);
    return new HeaderScan(
        layout,
        pass.weighting.applies(),
        framing,
        decoder,
        new Framework(
            time,
            framing.axes(),
            decoder.layout(),
            unit,
            Optional.empty(),
            carried(layout, header),
            Map.of()),
        describe(layout, pass.weighting.applies(), header, framing),
        List.copyOf(warnings));
  }

  private static String ofComponents(BitSet ids, ReadOptions options) {
    return Faults.text(
        "it holds several components (trace ids %s). %s",
        ids,
        options.template()
            ? "All get the same prediction."
            : "To work on it, choose one, as with --select component=" + ids.nextSetBit(0) + ".");
  }

  private static Map<String, String> carried(SegyLayout layout, Optional<FileHeader> header) {
    if (layout.su()) {
      return Map.of(Carried.SU_BYTE_ORDER.key(), Bytes.nameOf(layout.order()));
    }
    return header
        .flatMap(FileHeader::text)
        .map(text -> Map.of(Carried.TEXT_HEADER.key(), text))
        .orElse(Map.of());
  }

  /**
   * The modules that follow moveout refuse such prestack data. Nothing would notice a velocity
   * volume.
   */
  private static void checkInterval(
      InputFile file, IntervalCheck check, TimeAxis time, LengthUnit unit, List<String> warnings) {
    boolean isTooFine = IntervalCheck.isFinerThanInTheField(time);
    if (isTooFine && !check.hasOffsets()) {
      throw Faults.in(file.path(), "%s", IntervalCheck.advice(time));
    }
    if (isTooFine || check.isImpossible(time, unit)) {
      warnings.add(IntervalCheck.advice(time));
    }
  }

  private static void checkComplete(
      InputFile file, SegyLayout layout, ReadOptions options, List<String> warnings) {
    long complete = layout.completeTraces();
    if (layout.leftOver() > 0) {
      String loss =
          Faults.text(
              "trace %d ends %d bytes early, at byte %d. The file looks cut short.",
              complete + 1, layout.traceBytes() - layout.leftOver(), layout.end());
      if (complete == 0) {
        throw Faults.in(file.path(), "%s Copy it again.", loss);
      }
      if (!options.keepCompleteTraces()) {
        throw Faults.in(
            file.path(),
            "%s Copy it again, or pass --keep-complete-traces to use the first %d.",
            loss,
            complete);
      }
      warnings.add(loss + " The first " + complete + " traces are used.");
    } else if (complete == 0) {
      throw Faults.in(file.path(), "it has SEG-Y headers but no traces. Copy or export it again.");
    }
  }

  private static String describe(
      SegyLayout layout, boolean weighted, Optional<FileHeader> header, Framing framing) {
    List<String> facts = new ArrayList<>();
    facts.add(header.map(found -> "SEG-Y rev " + found.revision()).orElse("SU"));
    facts.add(layout.code().description + (weighted ? " with trace weighting" : ""));
    facts.add(Bytes.nameOf(layout.order()) + "-endian");
    header
        .flatMap(FileHeader::textEncoding)
        .map(text -> text.equals(FileHeader.EBCDIC) ? "EBCDIC text" : "ASCII text")
        .ifPresent(facts::add);
    if (layout.start() > Bytes.FILE_HEADER) {
      long texts = (layout.start() - Bytes.FILE_HEADER) / Bytes.TEXT_HEADER;
      facts.add("extended text headers: " + texts);
    }
    if (layout.headerBytes() > Bytes.TRACE_HEADER) {
      facts.add("extra trace headers: " + (layout.headerBytes() / Bytes.TRACE_HEADER - 1));
    }
    facts.add("read as " + framing.description());
    return String.join(", ", facts);
  }
}
