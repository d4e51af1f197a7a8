package oct.spool;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import oct.survey.Position;
import oct.survey.Reach;
import oct.survey.Vector2;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SpoolTest {
  private static final Reach REACH = new Reach(225, 200);

  private final Scratch scratch = new Scratch();
  private final Random random = new Random(1);

  @AfterEach
  void removeScratch() {
    scratch.close();
  }

  @Test
  void findsWhatASearchOfEveryRecordFinds() {
    List<Position> all = IntStream.range(0, 150_000).mapToObj(i -> anywhere()).toList();
    List<Position> asked = List.of(anywhere(), anywhere(), anywhere());
    Spool spool = spool(all);

    List<Entry> found = spool.near(asked, REACH);

    assertThat(found).isNotEmpty().allMatch(entry -> spool.read(entry).getLong() == entry.number());
    assertThat(found.stream().map(Entry::position))
        .containsExactlyInAnyOrderElementsOf(
            all.stream().filter(p -> asked.stream().anyMatch(a -> REACH.joins(a, p))).toList());
  }

  @Test
  void tilesALargeGridOnceFullyAndCompactly() {
    List<Position> grid = grid(40, 40, 49);
    List<List<Entry>> tiles = tiles(grid);

    assertThat(tiles.stream().flatMap(List::stream).mapToLong(Entry::number).sorted().toArray())
        .isEqualTo(LongStream.range(0, grid.size()).toArray());
    assertThat(grid.size() / tiles.size()).isGreaterThan(180);
    for (List<Entry> tile : tiles) {
      Position first = tile.get(0).position();
      assertThat(tile)
          .hasSizeLessThanOrEqualTo(256)
          .allMatch(entry -> new Reach(300, 300).joins(first, entry.position()));
    }
  }

  @Test
  void fillsTheTilesOfALineWhateverItsOrder() {
    List<Position> line = grid(80, 1, 49);
    List<List<Position>> tiles = tilesOf(line);
    Collections.shuffle(line, random);

    assertThat(line.size() / tiles.size()).isGreaterThan(180);
    assertThat(tilesOf(line)).isEqualTo(tiles);
  }

  @Test
  void splitsATileWhoseHaloPassesTheBudget() {
    List<Position> line = grid(200, 1, 1);
    Collections.shuffle(line, random);
    Spool spool = spool(line);
    Halos<Position> halos =
        new Halos<>(spool, REACH, Entry::position, 1 << 20).withBudget(64 << 20);

    List<Position> results =
        halos.work(
            line,
            new Halos.Step<>(
                position -> position,
                (halo, part) -> {
                  assertThat(halo.size()).isLessThan(64);
                  assertThat(halo)
                      .containsAll(part)
                      .isEqualTo(spool.near(part, REACH).stream().map(Entry::position).toList());
                  return part;
                },
                Position::mirrored));

    assertThat(results).isEqualTo(line);
  }

  @Test
  void neverPartsABlock() {
    List<Position> line = grid(200, 1, 1);
    Halos<Position> halos =
        new Halos<>(spool(line), REACH, Entry::position, 1 << 20).withBudget(64 << 20);
    Function<Position, Position> leader = at -> line.get(line.indexOf(at) / 70 * 70);

    List<Integer> partSizes =
        halos.work(
            line,
            new Halos.Step<>(
                position -> position,
                leader,
                (halo, part) -> Collections.nCopies(part.size(), part.size()),
                position -> 0));

    assertThat(partSizes.subList(0, 140)).containsOnly(70);
  }

  @Test
  void keepsATileWholeWhereOneNodeNeedsNearlyAllOfItsHalo() {
    List<Position> bins = grid(10, 10, 1);
    Halos<Position> halos =
        new Halos<>(spool(bins), REACH, Entry::position, 1 << 20).withBudget(64 << 20);

    List<Integer> partSizes =
        halos.work(
            bins,
            new Halos.Step<>(
                position -> position,
                (halo, part) -> Collections.nCopies(part.size(), part.size()),
                position -> 0));

    assertThat(partSizes).containsOnly(100);
  }

  private List<List<Position>> tilesOf(List<Position> places) {
    return tiles(places).stream().map(tile -> tile.stream().map(Entry::position).toList()).toList();
  }

  private List<List<Entry>> tiles(List<Position> places) {
    List<List<Entry>> tiles = new ArrayList<>();
    Tiling.forEachTile(spool(places), REACH, 256, tiles::add);
    return tiles;
  }

  private Spool spool(List<Position> positions) {
    Spool spool = new Spool(scratch);
    for (Position position : positions) {
      spool.add(position, spool.size(), ScratchFile.buffer(Long.BYTES).putLong(0, spool.size()));
    }
    return spool;
  }

  private static List<Position> grid(int crosslines, int inlines, int offsets) {
    List<Position> grid = new ArrayList<>();
    for (int i = 0; i < crosslines * inlines * offsets; i++) {
      int crossline = i / offsets % crosslines;
      int inline = i / offsets / crosslines;
      grid.add(
          new Position(
              new Vector2(crossline, inline).times(20), new Vector2(i % offsets, 0).times(25)));
    }
    return grid;
  }

  private Position anywhere() {
    return new Position(
        new Vector2(random.nextDouble(6e5, 6.03e5), random.nextDouble(9e6, 9.003e6)),
        new Vector2(random.nextDouble(-1000, 1000), random.nextDouble(-1000, 1000)));
  }
}
