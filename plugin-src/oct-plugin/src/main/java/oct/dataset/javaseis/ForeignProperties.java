package oct.dataset.javaseis;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import oct.dataset.format.Carried;
import oct.survey.Framework;

/** What other programs have put in CustomProperties, on its way from a dataset to its copy. */
final class ForeignProperties {
  static final String PARSET = "CustomProperties";

  private ForeignProperties() {}

  /** Their XML, unless there is nothing but what the writer would put there anyway. */
  static Optional<String> in(Parset custom) {
    Parset foreign = custom.without(OwnProperties::isOwn);
    boolean nothingMore =
        Set.of("Synthetic").containsAll(foreign.names())
            && !Boolean.parseBoolean(foreign.optionalText("Synthetic").orElse("false"))
            && Set.of(GeometryParset.NAME).containsAll(foreign.childNames())
            && GeometryParset.hasOnlyWhatIsWritten(foreign.child(GeometryParset.NAME));
    return nothingMore ? Optional.empty() : Optional.of(foreign.toXml(PARSET));
  }

  /** The XML of a FileProperties.xml, with what the framework carries added to it. */
  static String addTo(String xml, String root, Framework framework, Path file) {
    Optional<String> carried = Carried.CUSTOM_PROPERTIES.in(framework);
    if (carried.isEmpty()) {
      return xml;
    }
    Parset written = Parset.parse(file, xml);
    Parset custom = written.child(PARSET);
    Parset foreign = Parset.parse(file, carried.get()).without(OwnProperties::isOwn);
    Parset geometry = foreign.child(GeometryParset.NAME);
    boolean stillTrue =
        GeometryParset.unit(geometry).equals(Optional.of(framework.unit()))
            && GeometryParset.grid(geometry, framework.binGrid()).equals(framework.binGrid());
    if (!stillTrue) {
      foreign = foreign.with(GeometryParset.NAME, custom.child(GeometryParset.NAME).over(geometry));
    }
    return written.with(PARSET, foreign.over(custom)).toXml(root);
  }
}
