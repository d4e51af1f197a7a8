package oct.synthetic;

import static oct.survey.StandardHeaders.CHAN;
import static oct.survey.StandardHeaders.FFID;
import static oct.survey.StandardHeaders.LIVE;
import static oct.survey.StandardHeaders.OFFSET;
import static oct.survey.StandardHeaders.REC_XD;
import static oct.survey.StandardHeaders.REC_YD;
import static oct.survey.StandardHeaders.SOU_XD;
import static oct.survey.StandardHeaders.SOU_YD;
import static oct.survey.StandardHeaders.TRC_TYPE;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import oct.dataset.Datasets;
import oct.dataset.format.DatasetWriter;
import oct.dataset.format.SampleFormat;
import oct.dataset.format.WriteOptions;
import oct.survey.Axis;
import oct.survey.Frame;
import oct.survey.Framework;
import oct.survey.Hash;
import oct.survey.Header;
import oct.survey.HeaderLayout;
import oct.survey.LengthUnit;
import oct.survey.Position;
import oct.survey.TimeAxis;
import oct.survey.Trace;

/** A modelled survey, in metres. A trace's noise depends only on the seed and its position. */
public record Survey(
    Response earth, Layout layout, TimeAxis time, Noise noise, long seed, Hillside ground) {
  private static final HeaderLayout HEADERS =
      new HeaderLayout(List.of(TRC_TYPE, FFID, CHAN, OFFSET, SOU_XD, SOU_YD, REC_XD, REC_YD));

  /** More would only wait for the one thread that writes, each with a frame in memory. */
  private static final int MOST_THREADS = 8;

  public Survey(Response earth, Layout layout, TimeAxis time, Noise noise, long seed) {
    this(earth, layout, time, noise, seed, Hillside.FLAT);
  }

  /** The same survey, recorded on that ground. */
  public Survey on(Hillside other) {
    return new Survey(earth, layout, time, noise, seed, other);
  }

  /** One of so many runs of its shots, from 0. They keep their numbers. */
  public Survey part(int part, int parts) {
    return new Survey(
        earth,
        new Layout(
            layout.frames(),
            layout.tracesPerFrame(),
            shot ->
                (long) shot * parts / layout.frames() == part
                    ? layout.frame().apply(shot)
                    : List.of()),
        time,
        noise,
        seed,
        ground);
  }

  /** A survey with white noise of that standard deviation. */
  public Survey(Response earth, Layout layout, TimeAxis time, double noise, long seed) {
    this(earth, layout, time, Noise.white(noise), seed);
  }

  /** The same earth at other positions, without noise. */
  public Survey truthAt(Layout other) {
    return new Survey(earth, other, time, Noise.NONE, seed, ground);
  }

  public Framework framework() {
    List<Axis> axes =
        List.of(
            Axis.counting("CHANNEL", layout.tracesPerFrame()),
            Axis.counting("SOURCE", layout.frames()));
    return Framework.of(time, axes, HEADERS.with(ground.fields()), LengthUnit.METRES);
  }

  /** Writes the survey. A dataset of that name is replaced. */
  public void writeTo(Path file) {
    writeTo(file, new WriteOptions(true, SampleFormat.FLOAT), frames -> {});
  }

  /** Writes each frame while the next ones are modelled, and tells how many have been written. */
  public void writeTo(Path file, WriteOptions options, IntConsumer progress) {
    int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
    ExecutorService modellers = Executors.newFixedThreadPool(threads);
    try (DatasetWriter writer = Datasets.create(file, framework(), options)) {
      Queue<CompletableFuture<Frame>> ahead = new ArrayDeque<>();
      for (int written = 0; written < layout.frames(); written++) {
        while (ahead.size() < Math.min(threads + 1, layout.frames() - written)) {
          int number = written + ahead.size();
          ahead.add(CompletableFuture.supplyAsync(() -> frame(number), modellers));
        }
        writer.write(ahead.remove().join());
        progress.accept(written + 1);
      }
      writer.commit();
    } finally {
      modellers.shutdownNow();
    }
  }

  private Frame frame(int number) {
    List<Trace> traces = new ArrayList<>();
    HeaderLayout words = framework().headers();
    for (Position position : layout.frame().apply(number)) {
      float[] samples = earth.trace(position, ground.atDatum(position, time));
      noise.addTo(samples, new SplittableRandom(Hash.of(seed, position)));
      traces.add(new Trace(header(words, position, number, traces.size()), samples));
    }
    return new Frame(number, traces);
  }

  private Header header(HeaderLayout words, Position position, int frame, int trace) {
    Header header = new Header(words);
    ground.label(header, position);
    header.set(TRC_TYPE, LIVE);
    header.set(FFID, frame + 1);
    header.set(CHAN, trace + 1);
    header.set(OFFSET, position.offset());
    header.set(SOU_XD, position.source().x());
    header.set(SOU_YD, position.source().y());
    header.set(REC_XD, position.receiver().x());
    header.set(REC_YD, position.receiver().y());
    return header;
  }
}
