package stepsim.analysis.report;

import java.util.List;
import java.util.Optional;
import stepsim.output.words.Figures;
import stepsim.output.words.SafeText;

/**
 * A table of a page that shows how the lots of each row were shared among the columns. A larger
 * share has a darker cell.
 *
 * @param rowHeading what the rows are, such as "Layer"
 */
public record ShareTable(
    String title, String caption, String rowHeading, List<String> columns, List<Row> rows) {

  public ShareTable {
    columns = columns.stream().map(SafeText::inert).toList();
  }

  /**
   * One row of the table.
   *
   * @param shares from 0 to 1 for each column; empty where these lots may not go
   */
  public record Row(String label, long lots, List<Optional<Double>> shares) {
    public Row {
      label = SafeText.inert(label);
    }
  }

  /** Each shade of the style sheet begins at one of these shares. */
  private static final List<Double> SHADES = List.of(0.02, 0.05, 0.1, 0.2, 0.4);

  /** Headings of up to this many characters fit across a column, and longer ones stand upright. */
  private static final int LONGEST_LEVEL_HEADING = 3;

  /** With up to this many columns, there is room for long headings too. */
  private static final int FEW_COLUMNS = 8;

  boolean hasUprightHeadings() {
    return columns.size() > FEW_COLUMNS
        && columns.stream().anyMatch(heading -> heading.length() > LONGEST_LEVEL_HEADING);
  }

  static String percent(double share) {
    return share > 0 && share < 0.005 ? "<1" : Figures.fixed(100 * share, 0);
  }

  static long shade(double share) {
    return SHADES.stream().filter(least -> share >= least).count();
  }
}
