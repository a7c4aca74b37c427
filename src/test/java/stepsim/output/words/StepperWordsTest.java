package stepsim.output.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.model.Fleet;
import stepsim.testing.Fabs;

class StepperWordsTest {
  private static final Fleet FLEET =
      Fabs.scenario(
              """
              x-tool: &tool {stages: [{name: scanner, time: 1}]}
              steppers:
                - {<<: *tool, name: old, count: 4}
                - {<<: *tool, name: new, names: [LT07, LT02, LT09]}
                - {<<: *tool, count: 3}
                - {<<: *tool, names: [ash, elm, fir, oak]}
              lots: {per-shift: 1}
              """)
          .fleet();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "6 | 6 | stepper LT02 | LT02",
        "1 | 2 | steppers old-1 and old-2 | old-1 and old-2",
        "1 | 5 | steppers old-1 to old-4 and LT07 | old and LT07",
        "5 | 7 | steppers LT07, LT02 and LT09 | new",
        "7 | 10 | steppers LT09 and 8 to 10 | LT09 and 8 to 10",
        "1 | 14 | steppers old-1 to old-4, LT07, LT02, LT09, 8 to 10 and 4 more"
            + " | old, new, 8 to 10, ash, elm and 2 more"
      })
  void onlyNamesThatCountUpFormARange(int first, int last, String inFull, String brief) {
    List<Integer> numbers = StepperWords.numbers(first, last);

    assertThat(StepperWords.of(FLEET, numbers)).isEqualTo(inFull);
    assertThat(StepperWords.brief(FLEET, numbers)).isEqualTo(brief);
  }
}
