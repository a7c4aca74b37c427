package stepsim.scenario.lots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stepsim.scenario.lots.Books.row;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.input.InputFile;
import stepsim.scenario.ScenarioFile;
import stepsim.testing.Fabs;

/** Formulas in xlsx, with and without a result. */
class FormulaCellsTest {
  private static final String HEADER = row("lot", "wafers", "mask");
  private static final String ZERO = "<c><f>Z1</f><v>0</v></c>";
  private static final String ERROR = "<c t='e'><f>1/0</f><v>#DIV/0!</v></c>";

  @TempDir Path folder;

  private Books books;

  @BeforeEach
  void start() {
    books = new Books(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ERROR,
        "<c t='e'><v>#N/A</v></c>",
        "<c t='str'><v>#VALUE!</v></c>",
        "<c><f>Z1</f></c>",
        "<c><f>Z1</f><v/></c>",
        "<c t='str'><f>Z1</f></c>",
        "<c><f t='shared' si='0'/></c>",
        "<c><v>NaN</v></c>",
        "<c t='d'><v>soon</v></c>"
      })
  void aCellWithoutAValueMattersOnlyInAColumnThatIsUsed(String cell) throws IOException {
    Path used = books.xlsx(HEADER, row("A", "5", cell));
    assertThatThrownBy(() -> books.lots(used))
        .hasMessageContaining("lots.xlsx:2: cell C2 of the sheet \"Lots\"");

    Path unused =
        books.xlsx(
            row(cell), row("note", "lot", "wafers"), row(cell, "A", "5", cell), row(cell, "", ""));
    assertThat(books.lots(unused)).isEqualTo(books.csv("lot,wafers;A,5"));
  }

  @Test
  void aLotThatIsOnlyAnErrorDoesNotPassForAComment() throws IOException {
    Path file = books.xlsx(HEADER, row("A", "5"), row(ERROR));

    assertThatThrownBy(() -> books.lots(file)).hasMessageContaining("cell A3");
  }

  @Test
  void norDoesAMergeHideAnError() throws IOException {
    String rows = row("lot", "wafers", "note", "mask") + row("A", "5", ERROR);
    Path file = books.sheet("<sheetData>" + rows + "</sheetData><mergeCell ref='C2:D2'/>");

    assertThatThrownBy(() -> books.lots(file)).hasMessageContaining("cell C2");
  }

  @Test
  void aPlanIsCheckedToo() throws IOException {
    ScenarioFile file = books.read(Fabs.write(folder, "lots.csv", "lot,wafers\nA,1"));
    InputFile plan = InputFile.of(books.xlsx(row("stepper", "lot"), row(ERROR, "A")));

    assertThatThrownBy(() -> file.plan(plan, false, books.notices::add))
        .hasMessageContainingAll("cell A2", "#DIV/0!");
  }

  @Test
  void aResultOfEachTypeIsRead() throws IOException {
    Path file =
        books.xlsx(
            row("lot", "wafers", "mask", "priority"),
            row(
                "<c t='str'><f>Z1</f><v>A_x0020_1</v></c>",
                "<c><f t='array' ref='B2:B3'>Z1:Z2</f><v>5</v></c>",
                "<c t='b'><f>Z1</f><v>1</v></c>",
                ZERO),
            row("<c t='inlineStr'><f>Z1</f><is><t>B</t></is></c>", "6", "<c t='b'><v>0</v></c>"));

    assertThat(books.lots(file)).isEqualTo(books.csv("lot,wafers,mask;A 1,5,TRUE;B,6,FALSE"));
    assertThat(books.notices).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fullCalcOnLoad='true'", "calcOnSave='0'", "calcCompleted='0'"})
  void aZeroIsNoResultInAWorkbookThatIsStillToBeCalculated(String mark) throws IOException {
    Path file = books.settings("<calcPr " + mark + "/>").xlsx(HEADER, row("A", "5", ZERO));

    assertThatThrownBy(() -> books.lots(file)).hasMessageContainingAll("cell C2", "calculated");
    assertThat(books.notices).isEmpty();
  }

  @Test
  void anyOtherResultThereBringsAWarning() throws IOException {
    String rows = HEADER + row("A", "<c><f>Z1</f><v>5</v></c>");
    Path file = books.sheet("<sheetData>" + rows + "</sheetData><sheetCalcPr fullCalcOnLoad='1'/>");

    assertThat(books.lots(file)).isEqualTo(books.csv("lot,wafers;A,5"));
    assertThat(books.notices).singleElement().asString().contains("cell B2", "saved result");
  }

  @Test
  void soDoesAHeadingThatIsNotCalculated() throws IOException {
    Path file = books.xlsx(row("lot", "wafers", "<c><f>Z1</f></c>"), row("A", "5", "2"));

    assertThat(books.lots(file)).isEqualTo(books.csv("lot,wafers;A,5"));
    assertThat(books.notices).anyMatch(notice -> notice.contains("in the header, cell C1"));
  }

  @Test
  void anUncalculatedArrayIsRefusedWhereverItStarts() throws IOException {
    String array = "<c><f t='array' ref='C2:D2'>Y1:Z1</f><v/></c>";
    Path file = books.xlsx(row("lot", "wafers", "note", "mask"), row("A", "5", array));

    assertThatThrownBy(() -> books.lots(file)).hasMessageContainingAll("cell D2", "calculated");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Total", ""})
  void aTotalNeedNotBeCalculated(String label) throws IOException {
    books.settings("<calcPr fullCalcOnLoad='1'/>");
    String sum = "<c><f>SUM(B2:B3)</f><v>0</v></c>";
    Path file = books.xlsx(HEADER, row("A", "5"), row("B", "6"), row(label, sum));

    assertThat(books.lots(file)).isEqualTo(books.csv("lot,wafers;A,5;B,6"));
  }

  @Test
  void formulasThatAreFilledDownBesideTheListMakeNoLots() throws IOException {
    Path file = books.xlsx(row("lot", "wafers", "cost"), row("A", "5", ZERO), row("", "", ZERO));

    assertThat(books.lots(file)).isEqualTo(books.csv("lot,wafers;A,5"));
  }

  @Test
  void aZeroThatTheSheetHidesIsAnEmptyCell() throws IOException {
    String rows = row("lot", "wafers", "mask", "x") + row("A", "5", ZERO, ZERO) + row(ZERO, ZERO);
    Path file = books.sheet("<sheetView showZeros='0'/><sheetData>" + rows + "</sheetData>");

    assertThat(books.lots(file)).isEqualTo(books.csv("lot,wafers;A,5"));
  }
}
