package oct.dataset.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import oct.Faults;
import oct.dataset.format.Carried;
import oct.dataset.format.ReadOptions;
import oct.dataset.storage.InputFile;
import oct.dataset.storage.Limits;
import oct.dataset.storage.Units;
import oct.survey.Framework;
import oct.survey.LengthUnit;
import oct.survey.TimeAxis;

/** All that one pass over a file's headers finds out. It holds no file, and can be shared. */
record HeaderScan(
    SegyLayout layout,
    Framing framing,
    HeaderDecoder decoder,
    Framework framework,
    String format,
    List<String> warnings) {

  static HeaderScan of(InputFile file, ReadOptions options) {
    SegyLayout layout = Recognizer.recognize(file, options.sampleFormat());
    Optional<FileHeader> header =
        layout.su() ? Optional.empty() : Optional.of(new FileHeader(file, layout.order()));
    RawHeaders raw = new RawHeaders(layout, options);
    Pass pass = new Pass(file, layout, raw);

    List<String> warnings = new ArrayList<>();
    pass.times.checkOneLength();
    checkComplete(file, layout, options, warnings);
    TimeAxis time = pass.times.axis(header, options, warnings);
    pass.coordinates.check(file.path(), options, warnings);
    LengthUnit unit =
        Units.settle(
            header.flatMap(FileHeader::unit),
            options,
            pass.coordinates.hasCoordinates() ? warnings::add : unneeded -> {});
    doubtAboutSamples(file, layout, header, options).ifPresent(warnings::add);
    if (pass.sensors.cardinality() > 1) {
      warnings.add(
          "it mixes sensors or components (trace ids " + pass.sensors + "). Separate them first.");
    }

    Framing framing = pass.framing(time.count());
    Limits.checkShape(file.path(), time.count(), framing.axes());
    HeaderDecoder decoder =
        new HeaderDecoder(layout, raw, pass.used, !pass.sensors.isEmpty(), time);
    return new HeaderScan(
        layout,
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
        describe(layout, header, framing),
        List.copyOf(warnings));
  }

  private static Map<String, String> carried(SegyLayout layout, Optional<FileHeader> header) {
    if (layout.su()) {
      return Map.of(Carried.SU_BYTE_ORDER.key(), byteOrder(layout));
    }
    return header
        .flatMap(FileHeader::text)
        .map(text -> Map.of(Carried.TEXT_HEADER.key(), text))
        .orElse(Map.of());
  }

  private static String byteOrder(SegyLayout layout) {
    return layout.order().equals(ByteOrder.BIG_ENDIAN) ? "big" : "little";
  }

  /** A warning if the samples are not read as they are labelled, or do not look so. */
  private static Optional<String> doubtAboutSamples(
      InputFile file, SegyLayout layout, Optional<FileHeader> header, ReadOptions options) {
    if (options.sampleFormat().isEmpty()) {
      return LabelCheck.doubt(file, layout);
    }
    Optional<SampleCode> label =
        layout.su()
            ? Optional.of(SampleCode.IEEE)
            : header.flatMap(found -> SampleCode.of(found.sampleCode()));
    return label
        .filter(code -> code != layout.code() && LabelCheck.doubt(file, layout).isPresent())
        .map(
            code ->
                options.overruling(
                    "input-format", code.description + " samples", layout.code().description));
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

  private static String describe(SegyLayout layout, Optional<FileHeader> header, Framing framing) {
    List<String> facts = new ArrayList<>();
    facts.add(header.map(found -> "SEG-Y rev " + found.revision()).orElse("SU"));
    facts.add(layout.code().description);
    facts.add(byteOrder(layout) + "-endian");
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

  /** The pass itself. */
  private static final class Pass {
    private final long traces;
    private final TimeCheck times;
    private final CoordinateCheck coordinates;
    private final Framing.Ensembles gathers;
    private final Framing.Ensembles records;
    private final BitSet sensors = new BitSet();

    /** A trace header with every bit set that is set in any. */
    private final ByteBuffer used;

    Pass(InputFile file, SegyLayout layout, RawHeaders raw) {
      traces = layout.completeTraces();
      times = new TimeCheck(file.path(), layout, raw);
      coordinates = new CoordinateCheck(raw);
      gathers = new Framing.Ensembles("CMP", "CDP gathers", layout.samples());
      records = new Framing.Ensembles("FFID", "field records", layout.samples());
      long[] bits = new long[Bytes.TRACE_HEADER / Long.BYTES];
      for (long trace = 0; trace < traces; trace++) {
        add(layout.header(file, trace, traces - trace), trace, bits);
      }
      used = ByteBuffer.allocate(Bytes.TRACE_HEADER).order(layout.order());
      used.asLongBuffer().put(bits);
    }

    private void add(ByteBuffer header, long trace, long[] bits) {
      for (int i = 0; i < bits.length; i++) {
        bits[i] |= header.getLong(Long.BYTES * i);
      }
      int id = header.getShort(Bytes.TRACE_ID);
      if (TraceWord.isSensor(id)) {
        sensors.set(id);
      }
      times.add(header, trace, TraceWord.isLive(id));
      if (TraceWord.isLive(id)) {
        coordinates.add(header, trace);
      }
      gathers.add(header.getInt(Bytes.CDP));
      records.add(header.getInt(Bytes.FIELD_RECORD));
    }

    /** A word that is the same throughout makes one ensemble, so the word that makes more wins. */
    Framing framing(int samples) {
      return Stream.of(gathers, records)
          .flatMap(ensembles -> ensembles.framing().stream())
          .max(Comparator.comparingLong(framing -> framing.axes().get(1).length()))
          .orElseGet(() -> Framing.inRuns(traces, samples));
    }
  }
}
