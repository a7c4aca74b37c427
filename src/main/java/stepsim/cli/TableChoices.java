package stepsim.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a table. */
final class TableChoices {
  @Option(
      names = "--column",
      paramLabel = "FIELD=HEADING",
      description = "Read a field from this column, as in wafers=Menge. May be repeated.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Of files that are not Unicode, as in Big5. Default: windows-1252.")
  @Nullable String encoding;

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "dmy, mdy or ymd, where the dates themselves do not show it.")
  @Nullable String dateOrder;

  @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet to read.")
  @Nullable String sheet;
}
