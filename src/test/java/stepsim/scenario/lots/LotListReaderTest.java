package stepsim.scenario.lots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.model.LotTicket;
import stepsim.model.Mask;
import stepsim.model.Millis;
import stepsim.model.Scenario;
import stepsim.scenario.ScenarioReader;
import stepsim.testing.Fabs;

class LotListReaderTest {

  private final List<String> notices = new ArrayList<>();

  @TempDir Path folder;

  @Test
  void everyColumnIsRead() {
    List<LotTicket> lots =
        read(
            "lot,wafers,mask,release,priority,due,steppers,aligner,peb\n"
                + "A,3,R1,90 s,-2,2 h,1;2,1.25,\n"
                + "B,4\n");

    assertThat(lots)
        .containsExactly(
            new LotTicket(
                "A",
                3,
                Mask.named("R1"),
                Optional.empty(),
                90_000,
                -2,
                OptionalLong.of(7_200_000),
                1,
                Set.of(1, 2),
                Map.of("aligner", 75_000L)),
            LotTicket.of("B", 4, Mask.ownedBy("B"), 0));
    assertThat(notices).isEmpty();
  }

  @Test
  void aLotLargerThanACarrierIsRunButPointedOut() {
    assertThat(read("lot,wafers\nA,25\nB,250\n"))
        .extracting(LotTicket::wafers)
        .containsExactly(25, 250);
    assertThat(notices).singleElement().asString().contains("lots.csv:3: lot \"B\" has 250 wafers");
  }

  @Test
  void otherColumnsAreNamedOnce() {
    read("lot,wafers,owner,alinger\nA,3,x,1\nB,3,y,1\n");

    assertThat(notices)
        .singleElement()
        .asString()
        .contains("lots.csv:1:", "\"owner\"", "\"alinger\" (a slip for aligner?)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lot\twafers\tsoft-bake\rA\t3\t1.25\r",
        "sep=;\r\nLot;Qty;Soft Bake\r\nA;3;1,250\r\n;;\r\n",
        "Lot ID,Pieces,soft_bake_s\n A , 3.0 , 75 \nTotal,3,\n",
        "lot,wafers,qty,Soft-bake time [s]\n# note\nA,3,3,75\n",
        "lot,wafers,soft-bake\nA,3,\"1,25\"\n",
        "lot,wafers,soft-bake\n,(pcs),[s]\nA,3,75\n",
        "lot,wafers,soft-bake\n-----,------,-----\nA,3,0:01:15\n\n(1 row affected)\n",
        "```csv\nlot,wafers,soft-bake\nA,3,1.25\n```\n",
        "sep=:\nlot:wafers:soft-bake\nA:3:1.25\n",
        "lot,wafers,start,release,soft-bake\nA,3,99,0,1.25\n",
        "lot,wafers,soft-bake (ms)\nA,３,75 000\n",
        "lot,Wafers (scrapped),Wafers (pcs),soft-bake\nA,22,3,1.25\n"
      })
  void aListReadsTheSameHoweverItWasSaved(String text) {
    assertThat(read(text)).isEqualTo(read("lot,wafers,soft-bake\nA,3,1.25\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lot,wafers~~A,0                    | 3 | Remove the row if the lot was scrapped
          lot,wafers~A,3~,4                  | 3 | the lot is empty
          lot,wafers,qty~A,3,3~B,3,4         | 3 | "wafers" and "qty" mean the same field
          lot,wafers,peb~A,3,1,25            | 2 | "25" has no heading
          lot,wafers,release~A,3,"1,250"     | 2 | does not settle whether that mark is decimal
          lot,wafers,peb (kg)~A,3,1          | 1 | must be in ms, s, min, h or d
          lot,wafers,release~A,3,6:30        | 2 | must be a time such as
          lot,wafers,steppers~A,3,3          | 2 | is 3, but the scenario's last stepper is number 2
          lot,wafers~A,3~lot,wafers,mask~B,4,R | 3 | "mask" has no heading
          lot,wafers~A,3~Total,9             | 3 | not the sum of the rows above
          lot,wafers,mask~A,25,R1~,25,R2     | 3 | the lot is empty
          lot,wafers~A,25~SUM 02,25          | 3 | may be the total of the row above
          lot,wafers~A,25~Max,25             | 3 | may be a summary
          lot,wafers,release date~A,3,260131 | 2 | headed as a date
          lot,wafers,release date~A,3,30.01  | 2 | headed as a date
          lot;wafers;release~A;3;1.800       | 2 | does not settle whether that mark is decimal
          lot,wafers~"A~B",3~"C,4~D,5        | 4 | quotation mark
          """)
  void aBadListIsRefusedWithItsLineAndCause(String rows, int line, String cause) {
    assertThatThrownBy(() -> read(rows.replace('~', '\n')))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("lots.csv:" + line + ": ", cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lot,wafers~Total,7~A,3~B,4",
        "lot,wafers~A,3~R1 Total,3~B,4~R2 Total,4~Grand Total,7",
        "lot,wafers~A,3~B,4~Total (2 lots),7.0",
        "lot,wafers~A,3~B,4~合計,7",
        "lot,wafers~A,3~B,4~Total,",
        "area,lot,wafers~x,A,3~x,B,4~Total,2,7",
        "area,lot,wafers,release~Total Solar,A,3,2026-01-05~Total Solar,B,3,2026-01-06",
        "lot,wafers~A,3~B,4~Total,7~Average,3.5~Count,2~Page 1 of 1",
        "lot,wafers~A,3~B,4~R1 汇总,7~GrandTotal,7",
        "lot,wafers~A,3~B,4~Total-R1,7",
        "lot,wafers~A,3~# checked by Li, Monday~B,4~,7"
      })
  void aTotalsRowIsNeverTakenForALot(String rows) {
    assertThat(read(rows.replace('~', '\n'))).extracting(LotTicket::name).containsExactly("A", "B");
  }

  @Test
  void subtotalsMayBeNested() {
    assertThat(
            read(
                "lot,wafers\n"
                    + "Z,9\n"
                    + "X Total,9\n"
                    + "A,3\n"
                    + "R1 Total,3\n"
                    + "B,4\n"
                    + "R2 Total,4\n"
                    + "Y Total,7\n"
                    + "Total,16\n"))
        .hasSize(3);
  }

  @Test
  void whatMayNotBeMeantAsALotIsPointedOut() {
    assertThat(read("lot,wafers\n#A2,3\nB,4\nRazem,7\n")).hasSize(3);
    assertThat(String.join(" ", notices))
        .contains("lots.csv:2: lot \"#A2\" is run", "lots.csv:4: read as a lot");
  }

  @Test
  void aDatabasesWordForNothingIsNeitherAMaskNorADueDate() {
    assertThat(read("lot,wafers,mask,due\nA,3,NULL,N/A\nB,4,-,9999-12-31\n"))
        .isEqualTo(read("lot,wafers\nA,3\nB,4\n"));
  }

  @Test
  void anAccentIsTheSameHoweverItIsStored() {
    assertThat(read("lot,wafers\nMu\u0308ller,3\n")).isEqualTo(read("lot,wafers\nMüller,3\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"曝光時間（s）", "ExposeTimeSec", "Aligner (s) avg", "Belichtung Sek.", "Time (sec.)"})
  void aChosenColumnKeepsItsUnit(String heading) {
    Scenario scenario =
        Fabs.withLots(
            "steppers: [{stages: [{name: x, time: 1}]}]",
            "lot,wafers," + heading + "\nA,3,72",
            "tables.columns.x=" + heading);

    assertThat(Fabs.tickets(scenario).get(0).stageTimes()).containsEntry("x", 72_000L);
  }

  @Test
  void aWorkbooksUnitInAFormatCounts() throws IOException {
    Path file =
        workbook(
            sheet -> {
              sheet.value(3, 0, "A");
              sheet.value(3, 2, 72);
              sheet.style(3, 2).format("0 \"s\"").set();
            });

    assertThat(read(file).get(0).release()).isEqualTo(72_000);
  }

  @Test
  void norIsALastRowThatAddsUpUnderAnUnknownWord() {
    assertThatThrownBy(() -> read("lot,wafers\nA,25\nB,20\nRazem,45\n"))
        .hasMessageContainingAll("lots.csv:4", "sum of all the rows above");
  }

  @ParameterizedTest
  @CsvSource({"Big5, 批號", "windows-1251, Партия", "Shift_JIS, ロット"})
  void namesInAnotherCodePageAreRefusedRatherThanGarbled(String encoding, String name)
      throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("lots.csv"), "lot,wafers\n" + name + ",3\n", Charset.forName(encoding));

    assertThatThrownBy(() -> read(file)).hasMessageContaining("--encoding");
  }

  @Test
  void aStrayByteInUtf8IsPointedOutRatherThanGarblingTheOtherNames() throws IOException {
    Path file = Fabs.write(folder, "lots.csv", "lot,wafers\nÄÖ,1\n");
    Files.write(file, new byte[] {(byte) 0xE9, ',', '2'}, StandardOpenOption.APPEND);

    assertThatThrownBy(() -> read(file))
        .hasMessageContaining("lots.csv:3: this line is not valid UTF-8");
  }

  @Test
  void aWorkbookReadsAsItsCsvWould() throws IOException {
    Path file =
        workbook(
            sheet -> {
              sheet.value(3, 0, 10);
              sheet.style(3, 0).format("000").set();
              sheet.value(3, 2, 0.1 + 0.2);
            });

    assertThat(read(file)).isEqualTo(read("lot,wafers,release\n010,3,0.3\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mm:ss", "h:mm", "[h]:mm:ss"})
  void aTimeOfDayInAWorkbookDoesNotPassForMinutes(String format) throws IOException {
    Path file =
        workbook(
            sheet -> {
              sheet.value(3, 0, "A");
              sheet.value(3, 2, 0.5);
              sheet.style(3, 2).format(format).set();
            });

    assertThat(read(file).get(0).release()).isEqualTo(12 * Millis.HOUR);
  }

  private Path workbook(Consumer<Worksheet> fourthRow) throws IOException {
    Path file = folder.resolve("lots.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      book.newWorksheet("Notes").value(0, 0, "For the day shift");
      Worksheet sheet = book.newWorksheet("Lots");
      sheet.value(0, 0, "Dispatch list");
      sheet.value(2, 0, "Lot");
      sheet.value(2, 1, "Wafers");
      sheet.value(2, 2, "Release");
      sheet.value(3, 1, 3);
      fourthRow.accept(sheet);
    }
    return file;
  }

  private List<LotTicket> read(String text) {
    return read(Fabs.write(folder, "lots.csv", text));
  }

  private List<LotTicket> read(Path file) {
    return Fabs.tickets(
        ScenarioReader.read(
                InputFile.of(Path.of("scenarios", "baseline.yaml")),
                List.of(),
                Optional.of(InputFile.of(file)),
                notices::add)
            .scenario());
  }
}
