package stepsim.input.table.workbook;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import stepsim.input.InputFile;
import stepsim.input.Limits;

/** Text as xlsx stores it. */
final class XlsxText {
  /** Stands for a character that XML cannot hold, as _x000D_ does for a carriage return. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private XlsxText() {}

  /** Joins the runs of the current element, without the reading aids that Japanese text has. */
  static String ofRuns(XmlPart xml, InputFile file) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int depth = xml.depth();
    while (xml.nextWithin(depth)) {
      if (xml.is("rPh")) {
        xml.skip();
      } else if (xml.is("t")) {
        text.append(unescaped(xml.text()));
      }
      if (text.length() > Limits.CELL_LENGTH) {
        throw file.error(Limits.passed("a cell", Limits.CELL_LENGTH, "characters"));
      }
    }
    return text.toString();
  }

  static String unescaped(String text) {
    if (!text.contains("_x")) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape -> {
              char meant = (char) Integer.parseInt(escape.group(1), 16);
              return Matcher.quoteReplacement(String.valueOf(meant));
            });
  }
}
