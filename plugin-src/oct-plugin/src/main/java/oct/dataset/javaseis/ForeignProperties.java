package oct.dataset.javaseis;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import oct.dataset.Carried;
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
            && Set.of(Geometry.NAME).containsAll(foreign.childNames())
            && Geometry.hasOnlyWhatIsWritten(foreign.child(Geometry.NAME));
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
    Parset geometry = foreign.child(Geometry.NAME);
    boolean stillTrue =
        Geometry.unit(geometry).equals(Optional.of(framework.unit()))
            && Geometry.grid(geometry, framework.binGrid()).equals(framework.binGrid());
    if (!stillTrue) {
      foreign = foreign.with(Geometry.NAME, custom.child(Geometry.NAME).over(geometry));
    }
    return written.with(PARSET, foreign.over(custom)).toXml(root);
  }
}
