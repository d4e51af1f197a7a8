package oct.modules;

import static oct.survey.StandardHeaders.CHAN;
import static oct.survey.StandardHeaders.FFID;
import static oct.survey.StandardHeaders.LIVE;
import static oct.survey.StandardHeaders.NMO_APLD;
import static oct.survey.StandardHeaders.OCT_DB;
import static oct.survey.StandardHeaders.OCT_DIST;
import static oct.survey.StandardHeaders.OCT_REC;
import static oct.survey.StandardHeaders.SOURCE;
import static oct.survey.StandardHeaders.TRC_TYPE;
import static oct.survey.StandardHeaders.TR_FOLD;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import oct.BadInputException;
import oct.carried.CarriedWords;
import oct.flow.FlowModule;
import oct.flow.ModuleContext;
import oct.flow.Notes;
import oct.flow.Volume;
import oct.plan.RecordedData;
import oct.plan.Workspace;
import oct.predictor.Options;
import oct.spool.Recordings;
import oct.spool.Scratch;
import oct.stored.Kind;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.GroundWord;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.HeaderLayout;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Reconstruction;
import oct.survey.StandardHeaders;
import oct.survey.Trace;
import oct.survey.Vector2;
import oct.targets.OutputHeaders;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;

/** Puts the recorded traces back among regularized ones, so that only the gaps are filled. */
public final class KeepRecorded implements FlowModule, Workspace.User {

  /** The words that say which recording a trace is. */
  private static final List<HeaderField> IDENTITY = List.of(FFID, CHAN, SOURCE);

  public static final String WITHOUT_TERMS =
      "The recorded traces have their station terms, so they cannot be kept among traces without them. Leave out keep-recorded, or station-terms remove.";

  private Scratch scratch = new Scratch();
  private @Nullable Originals originals;
  private BiConsumer<Header, Header> carried = (from, to) -> {};
  private long kept;
  private long computed;

  @Override
  public void workIn(Workspace place) {
    scratch = place.scratch();
  }

  private static RecordedData open(ModuleContext context, Framework flow) {
    return new RecordedData(context.parameters(), "file", flow);
  }

  private static Path file(ModuleContext context) {
    return context.parameters().path("file").orElseThrow();
  }

  @Override
  public void serialInit(ModuleContext context) {
    Kind.requireSeismic(context.input());
    Recordings.requireCoordinates(context.input());
    if (Options.removesStationTerms(Notes.in(context.input().properties()))) {
      throw new BadInputException(WITHOUT_TERMS);
    }
    try (RecordedData recorded = open(context, context.input())) {
      context.declareOutput(marked(context.input(), recorded.framework().headers()));
    }
  }

  private static Framework marked(Framework input, HeaderLayout recorded) {
    HeaderLayout layout =
        input
            .headers()
            .with(List.of(TRC_TYPE, TR_FOLD, OCT_DIST, OCT_DB, OCT_REC))
            .with(IDENTITY.stream().filter(word -> recorded.has(word.name())).toList());
    return new Framework(
        input.time(),
        input.axes(),
        layout,
        input.unit(),
        input.binGrid(),
        input.properties(),
        input.attachments());
  }

  @Override
  public boolean processVolume(ModuleContext context, Volume input, Volume output) {
    Framework given = input.framework();
    if (originals == null) {
      try (RecordedData recorded = open(context, given)) {
        originals =
            new Originals(
                recorded,
                given,
                context
                    .parameters()
                    .numbers("keep-within")
                    .map(radii -> new Reach(radii[0], radii[1] / 2)),
                scratch,
                context);
        carried =
            CarriedWords.noted(Notes.in(given.properties()), given.headers())
                .copier(recorded.framework().headers(), given.headers());
      }
    }
    Framework framework = marked(given, originals.layout());
    List<Frame> frames = new ArrayList<>();
    for (Frame frame : input.frames()) {
      Map<Integer, Trace> recorded =
          originals.standingFor(frame.traces().stream().map(Trace::header).toList());
      List<Trace> traces = new ArrayList<>();
      for (Trace trace : frame.traces()) {
        Trace original = recorded.get(traces.size());
        traces.add(
            original == null
                ? computed(trace, framework.headers())
                : kept(original, trace.header(), framework, context));
      }
      frames.add(new Frame(frame.number(), traces));
    }
    output.fill(framework, frames);
    return true;
  }

  private Trace computed(Trace trace, HeaderLayout layout) {
    Header header = trace.header().extendedTo(layout);
    header.set(TRC_TYPE, trace.header().get(TRC_TYPE, LIVE));
    header.set(OCT_DB, trace.header().get(OCT_DB, Reconstruction.NO_DECIBELS));
    header.set(OCT_REC, 0);
    computed += header.isLive() ? 1 : 0;
    return new Trace(header, trace.samples());
  }

  private Trace kept(Trace original, Header target, Framework output, ModuleContext context) {
    HeaderLayout layout = output.headers();
    Header own = original.header();
    if (target.isLive() && own.get(NMO_APLD, target.get(NMO_APLD)) != target.get(NMO_APLD)) {
      throw new BadInputException(
          file(context)
              + ": its traces and the regularized ones differ in whether NMO is applied. Keep the recorded traces at a place in the flow where the two agree.");
    }
    Header header = target.extendedTo(layout);
    for (HeaderField word : IDENTITY) {
      if (layout.has(word.name()) && !target.layout().has(word.name())) {
        header.set(word, own.get(word));
      }
    }
    Position recorded = own.position().orElseThrow();
    Position asked = target.position().orElseThrow();
    if (recorded.source().distanceTo(asked.source()) > Vector2.SAME_STATION
        || recorded.receiver().distanceTo(asked.receiver()) > Vector2.SAME_STATION) {
      OutputHeaders.moveTo(recorded, header);
    }
    for (HeaderField word :
        Stream.concat(
                GroundWord.ofStations().stream(),
                Stream.of(StandardHeaders.TOT_STAT, StandardHeaders.OCT_SURV))
            .toList()) {
      if (layout.has(word.name()) && own.layout().has(word.name())) {
        header.set(word, own.get(word));
      }
    }
    carried.accept(own, header);
    if (layout.has(StandardHeaders.TLIVE_S.name())) {
      OutputHeaders.copyMutes(original, header, output.time());
    }
    header.set(TRC_TYPE, LIVE);
    header.set(TR_FOLD, 1);
    header.set(OCT_DIST, 0);
    header.set(OCT_DB, -Reconstruction.NO_DECIBELS);
    header.set(OCT_REC, 1);
    kept++;
    return new Trace(header, original.samples());
  }

  @Override
  public void parallelFinish(ModuleContext context) {
    context.report(
        "Recorded traces",
        String.format(Locale.ROOT, "%,d kept, and %,d gaps filled", kept, computed));
    if (originals != null) {
      context.report("Not kept", originals.losses());
    }
    if (kept == 0) {
      LogManager.getLogger(KeepRecorded.class)
          .warn(
              "No recorded trace lies at an output trace, so none was kept. keep-within lets them lie farther off.");
    }
  }

  @Override
  public void close() {
    scratch.close();
  }
}
