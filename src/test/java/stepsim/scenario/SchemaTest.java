package stepsim.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.input.Problems;
import stepsim.testing.Fabs;
import stepsim.testing.RandomEffects;

/** The schema for editors against the reader. */
class SchemaTest {
  private static final String LEAST =
      "steppers: [{stages: [{name: x, time: 1}]}]\nlots: {per-shift: 1}\n";
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
          .getSchema(ScenarioKeys.schema());

  @ParameterizedTest
  @CsvSource({
    "'', ''",
    "steppers.0., /definitions/stepper",
    "steppers.0.stages.0., /definitions/stage",
    "steppers.0.load., /definitions/time/anyOf/1",
    "steppers.0.load.gamma., /definitions/time/anyOf/1/properties/gamma",
    "steppers.0.load.weibull., /definitions/time/anyOf/1/properties/weibull",
    "steppers.0.failures., /definitions/failures",
    "steppers.0.maintenance., /definitions/maintenance",
    "steppers.0.robots., /definitions/robot",
    "lots., /properties/lots",
    "lots.qualified., /definitions/qualified",
    "tables., /properties/tables",
    "transport., /properties/transport",
    "stocker., /properties/stocker",
    "shifts., /properties/shifts",
    "scheduler., /properties/scheduler/anyOf/1",
    "costs., /properties/costs",
    "costs.port., /definitions/price"
  })
  void itHasTheVeryKeysThatTheReaderKnows(String path, String pointer) throws IOException {
    List<String> keys = new ArrayList<>();
    new ObjectMapper()
        .readTree(ScenarioKeys.schema())
        .at(pointer + "/properties")
        .fieldNames()
        .forEachRemaining(keys::add);

    assertThatThrownBy(() -> Fabs.scenario(LEAST, path + "zzzzzz=1"))
        .hasMessageContaining("The keys here are " + String.join(", ", keys) + ".");
  }

  @Test
  void everyScenarioThatComesWithStepsimIsValid() throws IOException {
    try (Stream<Path> files =
        Stream.concat(
            Files.walk(Path.of("scenarios")), Files.walk(Path.of("src/main/resources")))) {
      assertThat(files.filter(file -> file.toString().endsWith(".yaml")))
          .hasSizeGreaterThan(7)
          .allSatisfy(file -> assertThat(SCHEMA.validate(text(file), InputFormat.YAML)).isEmpty());
    }
  }

  @Property(tries = 200, seed = "76")
  void soIsEveryResolvedScenario(@ForAll long seed) {
    assertThat(
            SCHEMA.validate(
                new ScenarioText.Writer().of(RandomEffects.any(seed)).yaml(), InputFormat.YAML))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          replications: 100000               | true
          replications: 100001               | false
          replications: 1.5                  | false
          format: 2                          | false
          noise: 5%                          | true
          noise: 5                           | false
          emulator: guess                    | false
          scheduler: paco                    | true
          scheduler: best                    | false
          scheduler: {population: 3}         | false
          shifts: {length: 90 s, warm-up: auto} | true
          shifts: {length: 90 kg}            | false
          shifts: {length: -1}               | false
          shifts: {length: "1:30"}           | false
          costs: {wafer-value: 3}            | true
          costs: {port: {per-year: 3}}       | false
          goal: {x-factor: 2, load: 90%}     | true
          goal: {x-factor: 0.5}              | false
          start: 2026-01-05 06:00            | true
          x-tool: {anything: 1}              | true
          """)
  void theTwoAgreeOnAValue(String line, boolean allowed) {
    assertThat(SCHEMA.validate(LEAST + line, InputFormat.YAML).isEmpty())
        .as("schema")
        .isEqualTo(allowed);
    assertThat(new Problems().attempt(() -> Fabs.scenario(LEAST + line)).isPresent())
        .as("reader")
        .isEqualTo(allowed);
  }

  private static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
