package stepsim.scenario.lots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.input.InputFile;
import stepsim.model.LotTicket;
import stepsim.model.Mask;
import stepsim.model.Plan;
import stepsim.scenario.ScenarioFile;
import stepsim.scenario.ScenarioReader;
import stepsim.testing.Fabs;

/** Workbooks that are laid out for the eye. */
class MarkupTest {
  private static final String FAB =
      "steppers: [{count: 2, stages: [{name: x, time: 1}, {name: y, time: 1}]}]";

  private final List<String> notices = new ArrayList<>();

  @TempDir Path folder;

  @Test
  void aMergedCellHoldsInEachOfItsRowsAndNoFurther() throws IOException {
    Path lots = workbook("lots", "lot,wafers,mask,x;A,3,R1,2;B,4;C,5;D,6", "C2:C4", "D2:D3");

    assertThat(tickets(lots))
        .extracting(LotTicket::mask, LotTicket::stageTimes)
        .containsExactly(
            tuple(Mask.named("R1"), Map.of("x", 120_000L)),
            tuple(Mask.named("R1"), Map.of("x", 120_000L)),
            tuple(Mask.named("R1"), Map.of()),
            tuple(Mask.ownedBy("D"), Map.of()));
    assertThat(notices).singleElement().asString().contains("lots.xlsx:2", "merged");
  }

  @Test
  void whatAMergeHidesDoesNotCount() throws IOException {
    Path lots = workbook("lots", "lot,wafers,mask;A,3,R1;B,4,R2", "C2:C3");

    assertThat(tickets(lots)).extracting(LotTicket::mask).containsOnly(Mask.named("R1"));
  }

  @Test
  void aPlanMayNameEachStepperOnceBesideItsLots() throws IOException {
    ScenarioFile file = read(Fabs.write(folder, "lots.csv", "lot,wafers\nA,1\nB,1\nC,1\nD,1"));
    Path plan = workbook("plan", "stepper,lot;2,A;,B;1,C;,D", "A4:A5", "A2:A3");

    assertThat(file.plan(InputFile.of(plan), false, notices::add).plan().assignments())
        .extracting(Plan.Assignment::stepper)
        .containsExactly(2, 2, 1, 1);
  }

  @Test
  void aLotThatTakesTwoRowsIsOneLot() throws IOException {
    Path lots = workbook("lots", "lot,wafers,note;A,3,hot;,,on hold;B,4", "A2:A3", "B2:B3");

    assertThat(tickets(lots)).extracting(LotTicket::name).containsExactly("A", "B");
  }

  @Test
  void butTwoCountsUnderOneNameAreRefused() throws IOException {
    Path lots = workbook("lots", "lot,wafers;A,3;,4", "A2:A3");

    assertThatThrownBy(() -> tickets(lots)).hasMessageContainingAll("lots.xlsx:3", "duplicate");
  }

  @Test
  void headingsMayBeMergedBesideARowOfUnits() throws IOException {
    Path lots = workbook("lots", "lot,wafers,x;,,s;A,3,72", "A1:A2", "B1:B2");

    assertThat(tickets(lots).get(0).stageTimes()).containsEntry("x", 72_000L);
    assertThat(notices).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lot,wafers,x (s),y (s);A,3,72                     | C2:D2
          lot,wafers,x,y;,,s;A,3,72,72                      | C2:D2
          ,,Time per wafer (s);lot,wafers,x,y;A,3,72,72     | C1:D1
          lot,wafers,Times in seconds;,,x,y;A,3,72,72       | A1:A2 B1:B2 C1:D1
          lot,wafers,Times;,,x,y;,,[s],[s];A,3,72,72        | A1:A3 B1:B3 C1:D1
          Lot,,x (s),y (s);ID,Qty;A,3,72,72                 | A1:B1 C1:C2 D1:D2
          Carrier,,x (s),y (s);Lot ID,Qty;A,3,72,72         | A1:B1 C1:C2 D1:D2
          lot,,wafers,x,y;A,,3,1.2,1.2                      | A1:B1
          lot,wafers,x,y;Day shift;A,3,1.2,1.2;Printed      | A2:D2 A4:D4
          lot,wafers,x,y;A,3,1.2,1.2,,hot;,,,,,call the bay | F3:G3
          """)
  void aLayoutForTheEyeReadsAsThePlainTable(String rows, String merges) throws IOException {
    Path plain = Fabs.write(folder, "plain.csv", "lot,wafers,x,y\nA,3,1.2,1.2");

    assertThat(tickets(workbook("lots", rows, merges.split(" ")))).isEqualTo(tickets(plain));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lot,wafers,Release", "lot,wafers,Release;,,Date,Time"})
  void aHeadingMayStandOverADateAndItsTime(String header) throws IOException {
    Path lots = workbook("lots", header + ";A,1,2026-03-02,06:30;B,1,2026-03-02,18:00", "C1:D1");

    assertThat(tickets(lots)).extracting(LotTicket::release).containsExactly(0L, Fabs.minutes(690));
  }

  @Test
  void aSubtotalWithinAMergedGroupIsNoLot() throws IOException {
    Path lots = workbook("lots", "mask,lot,wafers;R1,A,3;,B,4;,,7", "A2:A4");

    assertThat(tickets(lots)).extracting(LotTicket::name).containsExactly("A", "B");
  }

  @ParameterizedTest
  @ValueSource(strings = {"General\" s\"", "0\" s/wafer\""})
  void aFormatMayGiveTheUnit(String format) throws IOException {
    Consumer<Worksheet> seconds =
        sheet -> {
          sheet.value(1, 2, 72);
          sheet.style(1, 2).format(format).set();
        };

    assertThat(tickets(workbook("lots", "lot,wafers,x;A,3", seconds)).get(0).stageTimes())
        .containsEntry("x", 72_000L);
  }

  @Test
  void aHiddenRowIsReadAndPointedOut() throws IOException {
    Path lots = workbook("lots", "lot,wafers;A,3;B,4", sheet -> sheet.hideRow(2));

    assertThat(tickets(lots)).hasSize(2);
    assertThat(notices).singleElement().asString().contains("lots.xlsx:3", "hidden");
  }

  private Path workbook(String name, String rows, String... merges) throws IOException {
    return workbook(name, rows, sheet -> Stream.of(merges).forEach(range -> merge(sheet, range)));
  }

  private static void merge(Worksheet sheet, String range) {
    sheet
        .range(
            range.charAt(1) - '1',
            range.charAt(0) - 'A',
            range.charAt(4) - '1',
            range.charAt(3) - 'A')
        .merge();
  }

  /** The table is on the second sheet, and the markup of the first must have no bearing on it. */
  private Path workbook(String name, String rows, Consumer<Worksheet> markup) throws IOException {
    Path file = folder.resolve(name + ".xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      Worksheet notes = book.newWorksheet("Notes");
      notes.value(1, 0, "For the day shift");
      notes.hideRow(1);
      merge(notes, "A2:A9");
      Worksheet sheet = book.newWorksheet("Table");
      String[] lines = rows.split(";");
      for (int row = 0; row < lines.length; row++) {
        String[] cells = lines[row].split(",");
        for (int column = 0; column < cells.length; column++) {
          sheet.value(row, column, cells[column]);
        }
      }
      markup.accept(sheet);
    }
    return file;
  }

  private List<LotTicket> tickets(Path lots) {
    return Fabs.tickets(read(lots).scenario());
  }

  private ScenarioFile read(Path lots) {
    return ScenarioReader.read(
        InputFile.ofText("fab.yaml", FAB),
        List.of(),
        Optional.of(InputFile.of(lots)),
        notices::add);
  }
}
