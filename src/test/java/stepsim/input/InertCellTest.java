package stepsim.input;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InertCellTest {
  @Property(tries = 20_000, seed = "63")
  void anyTextIsWrittenInertAndReadsBack(
      @ForAll
          @StringLength(max = 9)
          @Chars({
            '\'', '=', '-', '@', ';', '\\', 'u', '0', '1', 'B', '"', ' ', '\n', '\u001B', '$'
          })
          String start,
      @ForAll boolean spelt) {
    String text = spelt ? start + "\\u001B" : start;

    String cell = InertCell.write(text);

    assertThat(InertCell.read(cell)).isEqualTo(text);
    assertThat(cell).doesNotContainPattern("\\p{Cc}|; *[=@]|^ *[=@]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"A-17", "'010", "-5", "O'Neil", "a\\b", "x=1"})
  void ordinaryNamesStayAsTheyAre(String name) {
    assertThat(InertCell.write(name)).isEqualTo(name);
    assertThat(InertCell.read(name)).isEqualTo(name);
  }
}
