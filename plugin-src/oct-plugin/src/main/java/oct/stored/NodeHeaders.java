package oct.stored;

import static oct.survey.HeaderField.Type.DOUBLE;
import static oct.survey.HeaderField.Type.INTEGER;

import java.util.List;
import oct.survey.Axis;
import oct.survey.Framework;
import oct.survey.Header;
import oct.survey.HeaderField;
import oct.survey.HeaderLayout;
import oct.survey.Position;
import oct.survey.StandardHeaders;
import oct.survey.Vector2;
import oct.targets.OutputHeaders;

/**
 * What parameter and stack datasets share: a frame for each node, a volume for each tile, and the
 * header words that say where the node is. A node's number is that of its frame.
 */
final class NodeHeaders {
  private static final HeaderField NODE = HeaderField.of("OCT_NODE", INTEGER, "Node in its tile");
  private static final HeaderField TILE = HeaderField.of("OCT_TILE", INTEGER, "Tile of nodes");
  private static final HeaderField MX = HeaderField.of("OCT_MX", DOUBLE, "Node midpoint x");
  private static final HeaderField MY = HeaderField.of("OCT_MY", DOUBLE, "Node midpoint y");
  private static final HeaderField OX = HeaderField.of("OCT_OX", DOUBLE, "Node full offset x");
  private static final HeaderField OY = HeaderField.of("OCT_OY", DOUBLE, "Node full offset y");

  static final HeaderLayout LAYOUT =
      OutputHeaders.STANDARD.with(List.of(NODE, TILE, MX, MY, OX, OY));

  private NodeHeaders() {}

  static List<Axis> axes(int traces, long nodesPerTile, long tiles) {
    return List.of(
        Axis.counting(StandardHeaders.SEQNO.name(), traces),
        Axis.counting(NODE.name(), nodesPerTile),
        Axis.counting(TILE.name(), tiles));
  }

  /** The header of a node's traces in a dataset, with the labels that another header has. */
  static Header of(long number, Position position, Header labels, Framework dataset) {
    Header header = OutputHeaders.at(position, dataset.headers());
    OutputHeaders.copyLabels(labels, header);
    long tile = number / dataset.framesPerVolume();
    header.set(NODE, (double) (number % dataset.framesPerVolume() + 1));
    header.set(TILE, (double) (tile + 1));
    header.set(MX, position.midpoint().x());
    header.set(MY, position.midpoint().y());
    header.set(OX, 2 * position.halfOffset().x());
    header.set(OY, 2 * position.halfOffset().y());
    return header;
  }

  /** A copy of a node's header for one of its traces, by its place from 0. */
  static Header copy(Header node, int place, int count) {
    Header header = node.extendedTo(node.layout());
    OutputHeaders.setPlace(header, place, count);
    return header;
  }

  static long number(Header header, long nodesPerTile) {
    return ((long) header.get(TILE) - 1) * nodesPerTile + (long) header.get(NODE) - 1;
  }

  static Position position(Header header) {
    return new Position(
        new Vector2(header.get(MX), header.get(MY)),
        new Vector2(header.get(OX), header.get(OY)).times(0.5));
  }
}
