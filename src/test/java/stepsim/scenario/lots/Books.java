package stepsim.scenario.lots;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import stepsim.input.InputFile;
import stepsim.input.table.sheet.Sheet;
import stepsim.input.table.workbook.CellReader;
import stepsim.input.table.workbook.ColumnUses;
import stepsim.input.table.workbook.SheetSurvey;
import stepsim.input.table.workbook.WorkbookFile;
import stepsim.input.table.workbook.Worksheet;
import stepsim.model.LotTicket;
import stepsim.scenario.ScenarioFile;
import stepsim.scenario.ScenarioReader;
import stepsim.testing.Fabs;

/** Writes workbooks as programs of all kinds store them, and reads them as lot lists. */
final class Books {
  private static final String FAB = "steppers: [{count: 2, stages: [{name: x, time: 1}]}]";

  final List<String> notices = new ArrayList<>();

  private final Path folder;
  private final Map<String, String> parts = new LinkedHashMap<>();

  Books(Path folder) {
    this.folder = folder;
    part(
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='a' Type='x/worksheet' Target='worksheets/sheet1.xml'/>"
            + "</Relationships>");
    settings("");
  }

  /** A row of inline texts and plain numbers. A cell that starts with a tag stands as it is. */
  static String row(String... cells) {
    StringBuilder row = new StringBuilder("<row>");
    for (String cell : cells) {
      if (cell.startsWith("<")) {
        row.append(cell);
      } else if (cell.matches("[\\d.]*")) {
        row.append("<c><v>").append(cell).append("</v></c>");
      } else {
        row.append("<c t='inlineStr'><is><t>").append(cell).append("</t></is></c>");
      }
    }
    return row + "</row>";
  }

  Books part(String name, String xml) {
    parts.put(name, xml);
    return this;
  }

  /** Elements of the workbook beside its one sheet. */
  Books settings(String xml) {
    return part(
        "xl/workbook.xml",
        "<workbook xmlns:r='r'>"
            + xml
            + "<sheets><sheet name='Lots' r:id='a'/></sheets></workbook>");
  }

  /** It becomes style 1. */
  Books format(String code) {
    String escaped = code.replace("&", "&amp;").replace("<", "&lt;").replace("'", "&apos;");
    return part(
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='"
            + escaped
            + "'/></numFmts><cellXfs><xf/><xf numFmtId='164'/></cellXfs></styleSheet>");
  }

  Path xlsx(String... rows) throws IOException {
    return sheet("<sheetData>" + String.join("", rows) + "</sheetData>");
  }

  Path sheet(String xml) throws IOException {
    return part("xl/worksheets/sheet1.xml", "<worksheet>" + xml + "</worksheet>").zip();
  }

  Path zip() throws IOException {
    Path file = folder.resolve("lots.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  /** The rows are split at semicolons and their cells at commas, before the sheet is edited. */
  Path xls(String rows, Consumer<HSSFSheet> edit) throws IOException {
    try (HSSFWorkbook book = new HSSFWorkbook()) {
      HSSFSheet sheet = book.createSheet("Lots");
      for (String line : rows.split(";")) {
        HSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
        for (String text : line.split(",", -1)) {
          HSSFCell cell = row.createCell(row.getPhysicalNumberOfCells());
          if (text.matches("-?[\\d.]+(E-\\d+)?")) {
            cell.setCellValue(Double.parseDouble(text));
          } else if (!text.isEmpty()) {
            cell.setCellValue(text);
          }
        }
      }
      edit.accept(sheet);
      return container("Workbook", book.getBytes());
    }
  }

  static void format(HSSFCell cell, String code) {
    HSSFWorkbook book = cell.getSheet().getWorkbook();
    HSSFCellStyle style = book.createCellStyle();
    style.setDataFormat(book.createDataFormat().getFormat(code));
    cell.setCellStyle(style);
  }

  /** The outer form of an xls file, with one stream in it. */
  Path container(String stream, byte[] content) throws IOException {
    Path file = folder.resolve("lots.xls");
    try (POIFSFileSystem container = new POIFSFileSystem();
        OutputStream out = Files.newOutputStream(file)) {
      container.createDocument(new ByteArrayInputStream(content), stream);
      container.writeFilesystem(out);
    }
    return file;
  }

  List<LotTicket> csv(String rows) {
    return lots(Fabs.write(folder, "same.csv", rows.replace(';', '\n')));
  }

  List<LotTicket> lots(Path file) {
    return Fabs.tickets(read(file).scenario());
  }

  ScenarioFile read(Path file) {
    return ScenarioReader.read(
        InputFile.ofText("fab.yaml", FAB),
        List.of(),
        Optional.of(InputFile.of(file)),
        notices::add);
  }

  /** The text that the first cell of a workbook is taken for, or its flaw. */
  static String firstCell(Path path, CellReader.Use use) {
    InputFile file = InputFile.of(path);
    WorkbookFile book = WorkbookFile.of(file).orElseThrow();
    WorkbookFile.Tab tab = book.tabs().get(0);
    ColumnUses uses = new ColumnUses(0, Map.of(0, use));
    List<Sheet.Row> rows = new ArrayList<>();
    new Worksheet(file, book, tab, SheetSurvey.of(file, tab, 0), uses).readWhile(rows::add);
    return rows.get(0).flaws().isEmpty() ? rows.get(0).cell(0) : rows.get(0).flaws().get(0);
  }
}
