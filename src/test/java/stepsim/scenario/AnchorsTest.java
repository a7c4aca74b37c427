package stepsim.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.testing.Fabs;

/** What the reader adds to Jackson's parser. A semicolon stands for a line break. */
class AnchorsTest {
  private static final String LEAST =
      "steppers: [{stages: [{name: x, time: 1}]}]\nlots: {per-shift: 1}\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x-a: &a 7;seed: *a",
        "x-a: &a seed;*a : 7",
        "x-a: [&a [1], &a 7];seed: *a",
        "x-a: &a {seed: 7};x-b: &b {seed: 3};<<: [*a, *b]",
        "x-a: &a {seed: 7};x-b: &b {<<: *a};<<: *b",
        "<<: {seed: 2};seed: 7;<<: {seed: 3}"
      })
  void anAliasOrAMergeGivesTheValue(String lines) {
    assertThat(Fabs.scenario(LEAST + lines.replace(';', '\n')).seed()).isEqualTo(7);
  }

  @Test
  void aLongListCanHaveAnAnchor() {
    String list = "[" + "1, ".repeat(20_000) + "1]";

    assertThat(Fabs.scenario(LEAST + "x-a: &a " + list + "\nx-b: *a"))
        .isEqualTo(Fabs.scenario(LEAST));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "seed: *a                        | :3: this is not valid YAML: found undefined alias a",
        "---;seed: 1                     | :3: this is not valid YAML: but found another document",
        "seed: !!java.lang.Long 1        | :3: this is not valid YAML: Global tag is not allowed",
        "name: {{x}}                     | :3: a key must be a plain word",
        "name: {{x}} y                   | :3: this is not valid YAML",
        "<<: 3                           | :3: << must refer to a set of keys",
        "\"<<\": {seed: 2}               | :3: the scenario has an unknown key \"<<\"",
        "x-a: &a {count: 0};shifts: *a   | :3: shifts.count is 0",
        "x-a: &a 0;replications: *a      | :4: replications is 0"
      })
  void aRefusalNamesItsLine(String lines, String cause) {
    assertThatThrownBy(() -> Fabs.scenario(LEAST + lines.replace(';', '\n')))
        .hasMessageContaining(cause);
  }
}
