package stepsim.scenario.lots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepsim.input.table.workbook.CellReader;
import stepsim.testing.Fabs;

/** Workbooks of Excel 97 to 2003, and the files that pass for them. */
class XlsFileTest {
  /** The first record of a workbook of Excel 97, and then one that asks for a password. */
  private static final String START_OF_ENCRYPTED =
      "0908100000060500000000000000000000000000" + "2f000600000012345678";

  @TempDir Path folder;

  private Books books;

  @BeforeEach
  void start() {
    books = new Books(folder);
  }

  @Test
  void itIsKnownByItsContentAndItsTextsMayFillManyRecords() throws IOException {
    String rows =
        IntStream.range(0, 1_500)
            .mapToObj(lot -> (lot % 7 == 0 ? "批號" : "Müller") + lot + ",5,1.25")
            .collect(Collectors.joining(";", "lot,wafers,x;", ""));
    Path file = Files.move(books.xls(rows, sheet -> {}), folder.resolve("lots.csv"));

    assertThat(books.lots(file)).isEqualTo(books.csv(rows));
  }

  @Test
  void whatIsMergedOrHiddenIsAsInXlsx() throws IOException {
    Path file =
        books.xls(
            "lot,wafers,mask;A,3,R1;B,4;C,5",
            sheet -> {
              sheet.addMergedRegion(CellRangeAddress.valueOf("C2:C3"));
              sheet.getRow(3).setZeroHeight(true);
              sheet.setColumnHidden(2, true);
              HSSFWorkbook book = sheet.getWorkbook();
              HSSFSheet old = book.createSheet("Old");
              old.createRow(0).createCell(0).setCellValue("lot");
              old.getRow(0).createCell(1).setCellValue("wafers");
              book.setSheetOrder("Old", 0);
              book.setSheetHidden(0, true);
            });

    assertThat(books.lots(file)).isEqualTo(books.csv("lot,wafers,mask;A,3,R1;B,4,R1;C,5,"));
    assertThat(books.notices)
        .satisfiesExactlyInAnyOrder(
            one -> assertThat(one).contains("lots.xls:1", "\"mask\" is hidden"),
            one -> assertThat(one).contains("lots.xls:2", "merged"),
            one -> assertThat(one).contains("lots.xls:4", "hidden"));
  }

  @Test
  void datesMayCountFrom1904() throws IOException {
    Path file =
        books.xls(
            "44591.25",
            sheet -> {
              Books.format(sheet.getRow(0).getCell(0), "m/d/yy h:mm");
              var records = sheet.getWorkbook().getInternalWorkbook();
              ((DateWindow1904Record) records.findFirstRecordBySid(DateWindow1904Record.sid))
                  .setWindowing((short) 1);
            });

    assertThat(Books.firstCell(file, CellReader.Use.TIME)).isEqualTo("2026-01-31T06:00");
  }

  @Test
  void aResultOfEachTypeIsRead() throws IOException {
    Path file =
        books.xls(
            "lot,wafers,mask,note;A,3,,;B,4,,",
            sheet -> {
              formula(sheet, 1, 0).setCellValue("First");
              formula(sheet, 1, 1).setCellValue(5);
              formula(sheet, 1, 2).setCellValue("");
              formula(sheet, 1, 3).setCellErrorValue(FormulaError.NA);
              formula(sheet, 2, 2).setCellValue(true);
              formula(sheet, 2, 3);
            });

    assertThat(books.lots(file)).isEqualTo(books.csv("lot,wafers,mask;First,5,;B,4,TRUE"));
  }

  @Test
  void cellsWithoutAValueAreRefusedByName() throws IOException {
    Path file =
        books.xls(
            "lot,wafers,mask;A,3,;B,4,",
            sheet -> {
              formula(sheet, 1, 2);
              sheet.getRow(2).getCell(2).setCellErrorValue(FormulaError.REF);
            });

    assertThatThrownBy(() -> books.lots(file))
        .hasMessageContainingAll(":2: cell C2", "being calculated", ":3: cell C3", "#REF!");
  }

  @ParameterizedTest
  @CsvSource({
    "EncryptedPackage, 00, encrypted",
    "Workbook, " + START_OF_ENCRYPTED + ", encrypted",
    "Book, 0908080000050500000000000a000000, Excel 95",
    "WordDocument, 00, not a readable xls"
  })
  void whatCannotBeReadIsNamed(String stream, String content, String cause) throws IOException {
    Path file = books.container(stream, HexFormat.of().parseHex(content));

    assertThatThrownBy(() -> books.lots(file)).hasMessageContaining(cause);
  }

  @Test
  void soAreRecordsWithNoContainer() throws IOException {
    Path file =
        Files.write(folder.resolve("lots.xls"), HexFormat.of().parseHex("0900040002001000"));

    assertThatThrownBy(() -> books.lots(file)).hasMessageContaining("Excel 95 or earlier");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\uFEFF<?xml version='1.0'?><Workbook/>", "\n<TABLE><tr><td>lot</td>"})
  void andAPageThatIsOnlyNamedLikeAWorkbook(String text) {
    Path file = Fabs.write(folder, "lots.xls", text);

    assertThatThrownBy(() -> books.lots(file)).hasMessageContaining("a web page or XML");
  }

  @Test
  void aSheetThatIsCutShortIsRefusedRatherThanReadInPart() throws IOException {
    byte[][] records = new byte[1][];
    books.xls("lot,wafers;A,3;B,4", sheet -> records[0] = sheet.getWorkbook().getBytes());
    Path file = books.container("Workbook", Arrays.copyOf(records[0], records[0].length - 4));

    assertThatThrownBy(() -> books.lots(file)).hasMessageContaining("not a readable xls");
  }

  private static HSSFCell formula(HSSFSheet sheet, int row, int column) {
    HSSFCell cell = sheet.getRow(row).getCell(column);
    cell.setCellFormula("Z1");
    return cell;
  }
}
