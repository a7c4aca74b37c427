package stepsim.input.table.time;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The months in English, German, French, Italian, Spanish, Portuguese and Dutch. */
final class MonthNames {
  /** Spelt out here, since Java's own names change between its versions. */
  private static final List<String> NAMES =
      List.of(
          "january jänner janvier gennaio enero janeiro januari",
          "february février fevrier febbraio febrero fevereiro februari",
          "march märz maerz mrz mars marzo março maart mrt",
          "april avril aprile abril",
          "may mai maggio mayo maio mei",
          "june juni juin giugno junio junho",
          "july juli juillet luglio julio julho",
          "august août aout agosto augustus",
          "september septembre settembre septiembre setembro",
          "october oktober octobre ottobre octubre outubro",
          "november novembre noviembre novembro",
          "december dezember décembre decembre dicembre diciembre dezembro");

  private MonthNames() {}

  /** From 1, for a lower-case name or the start of one. Empty if it fits no month, or two. */
  static OptionalInt numberOf(String name) {
    int[] fitting =
        IntStream.range(0, NAMES.size())
            .filter(month -> (" " + NAMES.get(month)).contains(" " + name))
            .toArray();
    return fitting.length == 1 ? OptionalInt.of(fitting[0] + 1) : OptionalInt.empty();
  }
}
