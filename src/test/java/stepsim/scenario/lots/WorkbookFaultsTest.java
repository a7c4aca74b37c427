package stepsim.scenario.lots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.input.InputFile;
import stepsim.model.LotTicket;
import stepsim.scenario.ScenarioReader;
import stepsim.testing.Fabs;

/** Workbooks from several writers. LibreOffice saved each xls from the xlsx of the same name. */
class WorkbookFaultsTest {
  private static final Path CASES = Path.of("src/test/resources/faults/workbooks");

  private final List<String> notices = new ArrayList<>();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"empty-formula-masks.xlsx", "empty-formula-masks.xls", "empty-text-masks.xlsx"})
  void anEmptyResultIsAnEmptyCell(String name) {
    assertThat(lots(name)).isEqualTo(lots("same.csv"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          conditional-format.xlsx      | lot,wafers,aligner;A,5,1.2
          conditional-format.xls       | lot,wafers,aligner;A,5,1.2
          rows-without-numbers.xlsx    | lot,wafers,mask;A,5,R1;B,5,R1;C,5,R2;D,5,R2
          rows-without-numbers.xls     | lot,wafers,mask;A,5,R1;B,5,R1;C,5,R2;D,5,R2
          line-break-in-heading.xlsx   | lot,wafers,aligner;A,5,1.5
          formulas-below-the-list.xlsx | lot,wafers,mask;A,5,R1;B,5,R2
          formulas-below-the-list.xls  | lot,wafers,mask;A,5,R1;B,5,R2
          shared-formula.xlsx          | lot,wafers,mask;A,5,R;B,5,R
          no-styles.xlsx               | lot,wafers,mask;A,5,R1
          strict.xlsx                  | lot,wafers,mask;A,5,R1
          """)
  void aWorkbookIsReadAsExcelShowsIt(String name, String shown) {
    Path same = Fabs.write(folder, "same.csv", shown.replace(';', '\n'));

    assertThat(lots(name)).isEqualTo(lots(same.toString()));
  }

  @ParameterizedTest
  @CsvSource({
    "uncalculated-mask.xlsx, without being calculated",
    "placeholder-zero.xlsx, without being calculated",
    "error-mask.xlsx, #REF!",
    "error-mask.xls, shows the error"
  })
  void aCellWithoutAValueIsRefusedByName(String name, String cause) {
    assertThatThrownBy(() -> lots(name)).hasMessageContainingAll(name + ":2: cell C2", cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"iso-dates.xlsx", "iso-dates.xls"})
  void aDateMayBeStoredAsItIsWritten(String name) {
    assertThat(lots(name)).hasSize(1);
    assertThat(notices).anyMatch(notice -> notice.contains("count from 2026-01-31 06:00"));
  }

  /** LibreOffice keeps the 0 unless it is told to recalculate, and then nothing marks it. */
  @Test
  void aPlaceholderThatPassedThroughASpreadsheetBringsAWarning() {
    lots("placeholder-zero.xls");

    assertThat(notices).singleElement().asString().contains("cell C2", "gives 0");
  }

  private List<LotTicket> lots(String name) {
    InputFile scenario = InputFile.of(CASES.resolve("s.yaml"));
    Optional<InputFile> list = Optional.of(InputFile.of(CASES.resolve(name)));
    return Fabs.tickets(ScenarioReader.read(scenario, List.of(), list, notices::add).scenario());
  }
}
