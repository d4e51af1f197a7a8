package oct.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import oct.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DescriptorTest {
  private static final Descriptor DESCRIPTOR = Descriptor.load();

  @Test
  void everyParameterHasHelpOneDeclarationAndADefaultThatPassesItsOwnCheck() {
    for (ModuleSpec module : DESCRIPTOR.modules()) {
      assertThat(module.parameters()).extracting(ParameterSpec::id).doesNotHaveDuplicates();
      for (ParameterSpec spec : module.parameters()) {
        assertThat(spec.help()).as(spec.id()).endsWith(".");
        spec.defaultValue()
            .ifPresent(
                value ->
                    assertThat(ValueCheck.canonical(spec, new Setting(value, spec.id())))
                        .isEqualTo(value));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          velocity          | 1.5e3 : 4500.0    | 1500:4500
          origin            | −12.5, +6500000   | -12.5,6500000
          bins              | 3.0,4             | 3,4
          offsets           | -100:100:25       | -100:100:25
          midpoint-aperture | 0=100, 2000 = 200 | 0=100,2000=200
          engine            | OpenCL            | opencl
          reciprocity       | FALSE             | no
          """)
  void readsValuesAsPeopleTypeThem(String name, String typed, String meant) {
    assertThat(estimation(name, typed).text(name)).contains(meant);
  }

  @Test
  void apertureTimesAreMilliseconds() {
    var aperture = estimation("offset-aperture", "0=100,2000=200").aperture("offset-aperture");
    assertThat(aperture.orElseThrow().radiusAt(1.0)).isEqualTo(150);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          velocty           | 1:2          | Did you mean velocity?
          velocity          | 4500:1500    | is reversed
          velocity          | 1500         | numbers as MIN:MAX
          velocity          | 0:1500       | must be above 0
          window            | 2,5          | decimals take a point
          window            | NaN          | Give a number (ms)
          window            | 40d          | Give a number (ms)
          origin            | 1e999,0      | numbers as X,Y
          origin            | 1,2,3        | numbers as X,Y
          bins              | 2.5,3        | whole numbers
          threads           | 0            | at least 1
          offsets           | 0:100:0      | a step above 0
          midpoint-aperture | 500=1,100=2  | do not rise
          midpoint-aperture | 0=100,2=200  | in seconds
          midpoint-aperture | 0=100,200    | pairs such as
          midpoint-aperture | 100,200      | pairs such as
          midpoint-aperture | 0=100,900=-1 | above 0
          engine            | cuda         | auto, opencl, java
          """)
  void refusesWithTheCause(String name, String typed, String cause) {
    assertThatThrownBy(() -> estimation(name, typed))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("--" + name)
        .hasMessageContaining(cause);
  }

  @Test
  void namesARequiredParameterThatIsMissing() {
    ModuleSpec stack = DESCRIPTOR.module("oct-stack").orElseThrow();
    assertThatThrownBy(() -> stack.configure("here", Map.of()))
        .hasMessageStartingWith("here: OCT Stack needs a value for \"parameters\"");
  }

  @Test
  void aPluginsAttributesAndDefaultsAreReadAsAUsersValuesAre() {
    assertThat(configured("type='flag' default='on'").flag("p")).contains(true);
    assertThat(configured("type='integer' default='1e3'").integer("p")).contains(1000);
    assertThatThrownBy(() -> configured("type='number' default='1,5'"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("M: the default of p", "decimals take a point");
    assertThatThrownBy(() -> configured("type='number' required='yes'"))
        .hasMessageContaining("needs a value");
    assertThatThrownBy(() -> configured("type='number' required='ture'"))
        .hasMessageContainingAll("shop.xml, line 2: required", "neither yes nor no");
  }

  /** The values of a plugin's module, when the user gives none for its one parameter. */
  private static Parameters configured(String attributes) {
    String plugin =
        """
        <plugin version="1"><module id="m" label="M" class="shop.M">
        <parameter id="p" label="P" %s/></module></plugin>
        """
            .formatted(attributes);
    Descriptor descriptor = Descriptor.of(List.of(XmlFile.parse("shop.xml", plugin)));
    return descriptor.module("m").orElseThrow().configure("test", Map.of()).parameters();
  }

  private static Parameters estimation(String name, String value) {
    return DESCRIPTOR
        .module("oct-estimation")
        .orElseThrow()
        .configure("test", Map.of(name, new Setting(value, "--" + name)))
        .parameters();
  }
}
