package stepsim.input.table.workbook;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecalcIdRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.table.workbook.WorkbookFile.Tab;

/** A workbook of Excel 97 to 2003, read record by record with Apache POI. */
final class XlsFile {
  private static final String KIND = "xls";

  private final InputFile file;
  private final SharedText texts;
  private final CellStyles styles = new CellStyles();
  private final List<Tab> tabs = new ArrayList<>();
  private boolean countsFrom1904;

  /** Spreadsheets note which engine worked out the formulas. Programs that have none do not. */
  private boolean wasCalculated;

  private XlsFile(InputFile file) {
    this.file = file;
    texts = new SharedText(file);
  }

  static WorkbookFile open(InputFile file) {
    XlsFile book = new XlsFile(file);
    book.readFrom(0, book::readBook);
    return new WorkbookFile(KIND, book.tabs, book.countsFrom1904);
  }

  private void readFrom(int position, Consumer<RecordInputStream> reading) {
    try (POIFSFileSystem container = container();
        InputStream in = new BufferedInputStream(records(container.getRoot()))) {
      in.skipNBytes(position);
      reading.accept(new RecordInputStream(in));
    } catch (IOException | RuntimeException e) {
      throw WorkbookFile.refusal(file, KIND, e);
    }
  }

  private POIFSFileSystem container() throws IOException {
    return file.isOnDisk()
        ? new POIFSFileSystem(file.location().toFile(), true)
        : new POIFSFileSystem(file.open());
  }

  /** An xlsx file with a password has the container of an xls file. */
  private InputStream records(DirectoryNode root) throws IOException {
    if (root.hasEntryCaseInsensitive("Workbook")) {
      return root.createDocumentInputStream(root.getEntryCaseInsensitive("Workbook"));
    }
    if (root.hasEntryCaseInsensitive("Book")) {
      return root.createDocumentInputStream(root.getEntryCaseInsensitive("Book"));
    }
    if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
      throw encrypted();
    }
    throw new IOException("The container holds no workbook");
  }

  private void readBook(RecordInputStream in) {
    if (XlsSheet.advance(in) != BOFRecord.sid || in.readShort() != BOFRecord.VERSION) {
      throw WorkbookFile.ancient(file);
    }
    in.readRemainder();
    for (short type = XlsSheet.advance(in); type != EOFRecord.sid; type = XlsSheet.advance(in)) {
      switch (type) {
        case FilePassRecord.sid -> throw encrypted();
        case DateWindow1904Record.sid ->
            countsFrom1904 = new DateWindow1904Record(in).getWindowing() == 1;
        case RecalcIdRecord.sid -> wasCalculated = new RecalcIdRecord(in).getEngineId() != 0;
        case FormatRecord.sid -> define(new FormatRecord(in));
        case ExtendedFormatRecord.sid ->
            styles.addStyle(new ExtendedFormatRecord(in).getFormatIndex());
        case BoundSheetRecord.sid -> addTab(new BoundSheetRecord(in));
        case SSTRecord.sid -> readTexts(in);
        default -> {}
      }
      in.readRemainder();
    }
  }

  private void define(FormatRecord format) {
    styles.define(format.getIndexCode(), format.getFormatString());
  }

  private void addTab(BoundSheetRecord sheet) {
    if (!sheet.isHidden() && !sheet.isVeryHidden()) {
      tabs.add(new Tab(sheet.getSheetname(), listener -> readSheet(sheet, listener)));
    }
  }

  private void readSheet(BoundSheetRecord sheet, SheetListener listener) {
    readFrom(
        sheet.getPositionOfBof(),
        in -> new XlsSheet(in, texts, styles, wasCalculated, listener).read());
  }

  /** One at a time, since POI's table of them takes ten times the memory. */
  private void readTexts(RecordInputStream in) {
    in.readInt(); // How often they are used.
    int count = in.readInt();
    for (int read = 0; read < count && XlsSheet.goesOn(in); read++) {
      texts.add(new UnicodeString(in).getString());
    }
  }

  private InputException encrypted() {
    return file.error(
        "this workbook is encrypted. Open it in Excel, remove its password or protection, and save"
            + " a copy.");
  }
}
