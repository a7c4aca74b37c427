package stepsim.scenario.lots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stepsim.scenario.lots.Books.row;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepsim.input.table.workbook.CellReader.Use;

/** The many ways in which xlsx may store the same thing. */
class XlsxFileTest {
  private static final String HEADER = row("lot", "wafers");

  @TempDir Path folder;

  private Books books;

  @BeforeEach
  void start() {
    books = new Books(folder);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <r><rPr><b/></rPr><t>R</t></r><r><t xml:space='preserve'> 1</t></r> | R 1
          <t>東京</t><rPh sb='0' eb='2'><t>トウキョウ</t></rPh><phoneticPr/>   | 東京
          <t>a_x005F_x000D_b_x0024_</t>                                       | a_x000D_b$
          <t>R&amp;<![CDATA[<D>]]>_x000D_</t>                                 | R&<D>
          """)
  void textIsTheSameSharedOrInline(String stored, String shown) throws IOException {
    Path inline = books.xlsx(row("<c t='inlineStr'><is>" + stored + "</is></c>"));
    assertThat(Books.firstCell(inline, Use.NAME)).isEqualTo(shown);

    books.part("xl/sharedStrings.xml", "<sst><si/><si>" + stored + "</si></sst>");
    assertThat(Books.firstCell(books.xlsx(row("<c t='s'><v>1</v></c>")), Use.NAME))
        .isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({
    "yyyy-mm-dd h:mm, 2026-01-31T06:00:00.000Z, 2026-01-31T06:00",
    "yyyy-mm-dd, 2026-01-31T00:00:00, 2026-01-31",
    "General, 2026-01-31, 2026-01-31",
    "General, 2026-01-31T06:00:01.5, 2026-01-31T06:00:01.500",
    "mm:ss, 00:01:11.99999999999999475, 0:01:12",
    "h:mm:ss, 1899-12-31T06:00:00, 6:00:00",
    "[h]:mm:ss, PT36H, 36:00:00"
  })
  void anIsoDateIsReadUnderItsFormat(String format, String stored, String meant)
      throws IOException {
    Path file = books.format(format).xlsx(row("<c s='1' t='d'><v>" + stored + "</v></c>"));

    assertThat(Books.firstCell(file, Use.TIME)).isEqualTo(meant);
  }

  @ParameterizedTest
  @CsvSource({"1, n, 44591", "true, n, 44591", "false, n, 46053", "1, d, 2026-01-31"})
  void datesMayCountFrom1904(String flag, String type, String stored) throws IOException {
    books.format("d-mmm-yy").settings("<workbookPr date1904='" + flag + "'/>");
    Path file = books.xlsx(row("<c s='1' t='" + type + "'><v>" + stored + "</v></c>"));

    assertThat(Books.firstCell(file, Use.TIME)).isEqualTo("2026-01-31");
  }

  @Test
  void andSoDoTheirBareDayNumbers() throws IOException {
    books.settings("<workbookPr date1904='1'/>");

    books.lots(books.xlsx(row("lot", "wafers", "Release date"), row("A", "5", "44591.25")));

    assertThat(books.notices).anyMatch(notice -> notice.contains("from 2026-01-31 06:00"));
  }

  @Test
  void aHiddenColumnIsReadAndPointedOut() throws IOException {
    String rows = row("lot", "wafers", "x", "note") + row("A", "5", "2", "hot");
    Path file = books.sheet("<col min='3' max='9' hidden='1'/><sheetData>" + rows + "</sheetData>");

    assertThat(books.lots(file)).isEqualTo(books.csv("lot,wafers,x;A,5,2"));
    assertThat(books.notices)
        .filteredOn(notice -> notice.contains("hidden"))
        .singleElement()
        .asString()
        .contains("\"x\"");
  }

  @Test
  void aRowOrCellWithoutAnAddressFollowsTheOneBefore() throws IOException {
    Path file =
        books.xlsx(
            row("<c r='C4' t='str'><v>lot</v></c>", "wafers"),
            row("<c r='B5'/>", "A", "5").replace("<row>", "<row hidden='true'>"));

    assertThat(books.lots(file)).isEqualTo(books.csv("lot,wafers;A,5"));
    assertThat(books.notices).singleElement().asString().contains("lots.xlsx:5", "hidden");
  }

  @Test
  void rowsMayBeStoredInAnyOrder() throws IOException {
    Path file =
        books.xlsx(
            row("B", "6").replace("<row>", "<row r='3'>"),
            HEADER.replace("<row>", "<row r='1'>"),
            row("A", "5"));

    assertThat(books.lots(file)).isEqualTo(books.csv("lot,wafers;A,5;B,6"));
  }

  @Test
  void butNotTwice() throws IOException {
    Path file = books.xlsx(HEADER, row("A", "5"), row("B", "5").replace("<row>", "<row r='2'>"));

    assertThatThrownBy(() -> books.lots(file)).hasMessageContainingAll("cell A2", "twice");
  }

  @Test
  void partsMayHaveAnyNamesAndPrefixesAndOnlyVisibleSheetsCount() throws IOException {
    String rows = (HEADER + row("A", "5")).replaceAll("<(/?)", "<$1x:");
    books.part(
        "_rels/.rels", "<r><Relationship Type='x/officeDocument' Target='/b/book.xml'/></r>");
    books.part(
        "b/book.xml",
        """
        <workbook><sheet name='Old' state='veryHidden' id='a'/><sheet name='Chart' id='b'/>
        <sheet name='New' id='c'/></workbook>
        """);
    books.part(
        "b/_rels/book.xml.rels",
        """
        <r><Relationship Id='b' Type='x/chartsheet' Target='chart.xml'/>
        <Relationship Id='c' Type='x/worksheet' Target='../My lots.xml'/></r>
        """);
    books.part("my LOTS.xml", "<x:w xmlns:x='x'><x:sheetData>" + rows + "</x:sheetData></x:w>");

    assertThat(books.lots(books.zip())).isEqualTo(books.csv("lot,wafers;A,5"));
  }

  @Test
  void aPartThatHasChangedSinceItWasPackedIsRefused() throws IOException {
    Path file = books.xlsx(HEADER, row("A", "5"));
    byte[] bytes = Files.readAllBytes(file);
    int lastEntry = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
    bytes[lastEntry + 16]++; // Its checksum.
    Files.write(file, bytes);

    assertThatThrownBy(() -> books.lots(file)).hasMessageContaining("not a readable xlsx");
  }

  @Test
  void aCellOfManyRunsKeepsToTheLimit() throws IOException {
    String runs = "<r><t>0123456789</t></r>".repeat(3_277);
    Path file = books.xlsx(HEADER, row("<c t='inlineStr'><is>" + runs + "</is></c>", "5"));

    assertThatThrownBy(() -> books.lots(file)).hasMessageContaining("32,767 characters");
  }

  @ParameterizedTest
  @CsvSource({"xl/workbook.bin, xlsb", "content.xml, OpenDocument"})
  void anotherZippedFormatIsNamed(String part, String name) throws IOException {
    Path file = books.part(part, "").zip();

    assertThatThrownBy(() -> books.lots(file)).hasMessageContainingAll(name, "save it as xlsx");
  }
}
