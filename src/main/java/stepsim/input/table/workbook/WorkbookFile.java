package stepsim.input.table.workbook;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import stepsim.input.InputException;
import stepsim.input.InputFile;

/**
 * A workbook of either format, with what its sheets share already read.
 *
 * @param kind such as xlsx
 * @param countsFrom1904 as the dates of early Macs do
 */
public record WorkbookFile(String kind, List<Tab> tabs, boolean countsFrom1904) {
  /** The first record of Excel 2 to 5, which some exporters write with no container. */
  private static final Pattern BARE_RECORDS = Pattern.compile("090[0248](0[468]|10)00");

  private static final Pattern WEB_PAGE_OR_XML =
      Pattern.compile("(?is)\\W*?(<(\\?xml|!doctype|html|head|meta|style|table)|mime-version:).*");

  private static final Pattern CLOSING_TAG =
      Pattern.compile("(?i)</(table|tr|td|th|div|span|p|script|style|cell|row)\\s*>");

  /** Styles and scripts can come before a page's table, so the search for tags goes this far. */
  private static final int BYTES_SEARCHED = 1 << 20;

  /** A visible sheet. */
  public record Tab(String name, Consumer<SheetListener> reading) {
    /** From the top, until its end or until the listener is satisfied. */
    void read(SheetListener listener) {
      reading.accept(listener);
    }
  }

  /** Absent for text. It goes by content, since exports are often named for another format. */
  public static Optional<WorkbookFile> of(InputFile file) {
    String signature = file.signature();
    if (signature.startsWith("504B03")) {
      return Optional.of(XlsxFile.open(file));
    }
    if (signature.equals("D0CF11E0")) {
      return Optional.of(XlsFile.open(file));
    }
    if (BARE_RECORDS.matcher(signature).matches()) {
      throw ancient(file);
    }
    if (WEB_PAGE_OR_XML.matcher(file.firstWords(200)).matches()) {
      throw webPage(file);
    }
    return Optional.empty();
  }

  /**
   * Refuses a text that has the tags of a web page. Reporting tools export parts of pages, which
   * can start with anything. A cell of a sound CSV file may hold tags too, so call this only if no
   * table was found.
   */
  public static void refuseWebPage(InputFile file) {
    if (CLOSING_TAG.matcher(file.firstWords(BYTES_SEARCHED)).find()) {
      throw webPage(file);
    }
  }

  private static InputException webPage(InputFile file) {
    return otherFormat(file, "a web page or XML, whatever its name says");
  }

  static InputException ancient(InputFile file) {
    return otherFormat(file, "a workbook in the format of Excel 95 or earlier");
  }

  static InputException otherFormat(InputFile file, String what) {
    return file.error("this is " + what + ". Open it in a spreadsheet, and save it as xlsx.");
  }

  /** The libraries report damage with all manner of exceptions. */
  static InputException refusal(InputFile file, String kind, Exception cause) {
    for (Throwable link = cause; link != null; link = link.getCause()) {
      if (link instanceof InputException refusal) {
        return refusal;
      }
    }
    return file.error(
        "this is not a readable " + kind + " workbook. Save it again as xlsx or CSV.");
  }
}
