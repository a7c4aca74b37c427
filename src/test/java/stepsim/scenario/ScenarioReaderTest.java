package stepsim.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.input.InputException;
import stepsim.model.EmulatorMode;
import stepsim.model.Logistics;
import stepsim.model.LotMix;
import stepsim.model.Scenario;
import stepsim.model.Shifts;
import stepsim.model.Stage;
import stepsim.model.Supply;
import stepsim.model.Tool;
import stepsim.scheduler.builtin.Schedulers;
import stepsim.testing.Fabs;

class ScenarioReaderTest {
  private static final String LEAST =
      """
      steppers:
        - stages:
            - {name: coat, time: 1}
            - {name: aligner, time: 2, mask: true}
      lots: {per-shift: 3}
      """;

  @Test
  void whatIsLeftOutHasItsDocumentedDefault() {
    Scenario scenario = Fabs.scenario(LEAST);

    Tool tool = scenario.fleet().groups().get(0).tool();
    assertThat(scenario.fleet().size()).isEqualTo(1);
    assertThat(tool).isEqualTo(new Tool(4, 0, 0, 0, Tool.UNLIMITED, tool.stages()));
    assertThat(scenario)
        .isEqualTo(
            new Scenario(
                "fab",
                scenario.fleet(),
                Logistics.UNLIMITED,
                0,
                0,
                new Supply.PerShift(3, new LotMix(new LotMix.Wafers(25), OptionalInt.empty())),
                new Shifts(OptionalInt.of(14), 43_200_000, 0),
                Optional.empty(),
                Schedulers.DEFAULT,
                EmulatorMode.TOOL,
                0.02,
                Optional.empty(),
                10,
                1));
  }

  @ParameterizedTest
  @CsvSource({
    "2.5, 150000",
    "90 s, 90000",
    "1.5 min, 90000",
    "12h, 43200000",
    "7 d, 604800000",
    "010, 600000",
    "0.0005 s, 1",
    "1.0004999 s, 1000",
    "1e-1, 6000"
  })
  void aDurationIsRoundedOnceToMilliseconds(String text, long millis) {
    assertThat(
            Fabs.scenario(LEAST, "steppers.0.load=" + text).fleet().groups().get(0).tool().load())
        .isEqualTo(millis);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          format=2                             | reads format 1
          steppers=[]                          | steppers has 0 entries
          steppers.0.load=1:30                 | steppers[0].load is "1:30", but it must be a time
          steppers.0.load=1,5                  | without a comma
          steppers.0.load=                     | steppers[0].load is empty
          steppers.0.load=1e99                 | at most 3650 d
          steppers.0.stages.1.chambers=2       | steppers[0].stages[1].chambers is 2, but the aligner must have one
          steppers.0.stages.0.mask=true        | "coat" is already this tool's one aligner
          steppers.0.stages.1.name=Coat        | already has a stage "coat"
          steppers.0.stages.0={name: x}        | needs the key "time"
          steppers.0.stages.0.time=[1, 2]      | write {uniform: [low, high]}
          steppers.0.stages.0.time.gauss=1     | unknown key "gauss"
          steppers.0.stages.0.time.triangular=[1, 3, 2] | must be [low, mode, high]
          steppers.0.stages.0.time.exponential=0 | at least 1 ms
          steppers.0.stages.0.time.normal.mean=1 | needs the key "sd"
          lots.yield=25                        | write 25%
          lots.yield=0                         | must be above 0
          lots={per-shift: 1, per-hour: 2}     | has both per-shift and per-hour
          lots={saturate: false}               | needs one of per-shift
          lots.per-hour=900000                 | the limit is 1,000,000
          lots.file=none.csv                   | there is no file
          shifts.warm-up=14                    | must be below shifts.count
          shifts.count=as-needed               | needs a lot list
          tolerance=1                          | could mean 1% or a hundred times as much
          noise=5                              | write 5%
          noise=2                              | could mean 2% or a hundred times as much
          steppers.0.load.empirical=[1,5, 2,5] | look like decimal ones
          lots.file="C:\\Users\\lots.csv"        | Windows path in single quotes
          scheduler.population=2.5             | must be a whole number from 4
          seed=1.5                               | must be a whole number
          """)
  void aBadValueIsRefusedWithItsKeyAndWhatIsAllowed(String setting, String cause) {
    assertThatThrownBy(() -> Fabs.scenario(LEAST, setting))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'\tnoise: 1'       | fab.yaml:6: this line has a tab",
        "noise: [1          | is not valid YAML",
        "noise: &a [*a]     | fab.yaml:6: the aliases here refer to themselves",
        "replicatons: 3     | fab.yaml:6: the scenario has an unknown key \"replicatons\". Did you"
            + " mean \"replications\"?"
      })
  void brokenYamlIsRefusedWithItsLine(String line, String cause) {
    assertThatThrownBy(() -> Fabs.scenario(LEAST + line))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void pastedSpacesAndFullWidthFormsReadAsPlainOnes() {
    assertThat(Fabs.scenario(LEAST + "noise:\u00A0５％"))
        .isEqualTo(Fabs.scenario(LEAST + "noise: 0.05"));
  }

  @Test
  void aToolThatTakesNoTimeCannotBeSaturated() {
    assertThatThrownBy(
            () ->
                Fabs.scenario(
                    LEAST, "steppers.0.stages=[{name: x, time: 0}]", "lots.saturate=true"))
        .hasMessageContaining("nothing can saturate it");
  }

  @Test
  void anOverrideChangesOneCopyOfAnAliasAndFindsAStageByName() {
    String yaml =
        """
        steppers:
          - &old {ports: 2, stages: [{name: coat, time: 1}]}
          - {<<: *old, ports: 6}
        lots: {per-shift: 3, yield: 0.5}
        """;

    Scenario scenario = Fabs.scenario(yaml, "steppers[1].stages.coat.chambers=3", "lots.wafers=7");

    assertThat(scenario.fleet().groups())
        .extracting(group -> group.tool().ports())
        .containsExactly(2, 6);
    assertThat(scenario.fleet().stages()).extracting(Stage::chambers).containsExactly(1, 3);
    assertThat(((Supply.Generated) scenario.supply()).mix().size()).isEqualTo(new LotMix.Wafers(7));
  }
}
