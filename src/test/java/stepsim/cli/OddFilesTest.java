package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.testing.Fabs;

/** Files that are not what their names say, or that hold characters which an editor hides. */
class OddFilesTest {
  private static final String TOOL = "steppers: [{stages: [{name: x, time: 1}]}]\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"name: fab\u000712", "name: a\u007Fb", "# note\u001B", "name: \uFFFE."})
  void aControlCharacterIsNamedWithItsLine(String line) {
    Stepsim call = checkWithSecondLine(line);

    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("s.yaml:2", "control character U+");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"noise: !%20 0.05", "noise: !%zz 1", "noise: !a%C3 1", "name: \"\\UFFFFFFFF\""})
  void aBadTagOrEscapeIsNamedWithItsLine(String line) {
    Stepsim call = checkWithSecondLine(line);

    assertThat(call.status()).as(call.err()).isEqualTo(2);
    assertThat(call.err()).contains("s.yaml:2").doesNotContain("Exception");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<div>\n", "Lots at 06:00<br>\n", "<!-- export -->\n", "<body>"})
  void aPartOfAWebPageIsNamedAsOne(String start) {
    String table = "<table>\n<tr><th>lot</th><th>wafers</th></tr>\n<tr><td>A</td><td>25</td></tr>";

    Stepsim call = checkList(start + table + "\n</table>");

    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("a web page");
  }

  @Test
  void aCellThatIsWrittenAsAFormulaOfTextIsThatText() {
    JsonNode result = checkList("lot\twafers\n=\"0012\"\t=\"25\"\n<td>B</td>\t5\n").json();

    assertThat(result.get("lots").findValuesAsText("lot")).containsExactly("0012", "<td>B</td>");
    assertThat(result.at("/lots/0/wafers").asInt()).isEqualTo(25);
  }

  @Test
  void aNameThatNoFileCanHaveIsRefusedInPlainWords() {
    Stepsim call = Stepsim.call("check", "a\0b.yaml");

    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("that is not a file name").doesNotContain("Exception");
  }

  @Test
  void aListWithANameThatNoFileCanHaveIsNamedWithItsLine() {
    Stepsim call =
        Stepsim.call("check", Fabs.write(folder, "s.yaml", TOOL + "lots: {file: \"a\\0b.csv\"}\n"));

    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("s.yaml:2", "lots.file").doesNotContain("Exception");
  }

  private Stepsim checkWithSecondLine(String line) {
    return Stepsim.call(
        "check", Fabs.write(folder, "s.yaml", TOOL + line + "\nlots: {per-shift: 5}\n"));
  }

  private Stepsim checkList(String text) {
    Path scenario = Fabs.write(folder, "s.yaml", TOOL);
    return Stepsim.call("check", scenario, "--lots", Fabs.write(folder, "l.xls", text), "--json");
  }
}
