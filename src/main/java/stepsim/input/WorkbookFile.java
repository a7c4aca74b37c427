package stepsim.input;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A workbook of either format, with what its sheets share already read. */
interface WorkbookFile {
  /** A visible sheet of cells. */
  interface Tab {
    String name();

    /** Reads it from the top, until its end or until the listener is satisfied. */
    void read(SheetListener listener);
  }

  /** The first record of Excel 2 to 5, which some exporters write with no container. */
  Pattern BARE_RECORDS = Pattern.compile("090[0248](0[468]|10)00");

  Pattern WEB_PAGE_OR_XML =
      Pattern.compile("(?is)\\W*?(<(\\?xml|!doctype|html|head|meta|style|table)|mime-version:).*");

  /** Such as xlsx. */
  String kind();

  List<Tab> tabs();

  /** Whether its dates count from 1904, as those of early Macs do. */
  boolean countsFrom1904();

  /** Absent for text. It goes by content, since exports are often named for another format. */
  static Optional<WorkbookFile> of(InputFile file) {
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
    if (WEB_PAGE_OR_XML.matcher(file.firstWords()).matches()) {
      throw otherFormat(file, "a web page or XML, whatever its name says");
    }
    return Optional.empty();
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
