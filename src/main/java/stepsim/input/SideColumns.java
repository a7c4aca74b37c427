package stepsim.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the columns that give the unit or the time zone of other columns, row by row. */
final class SideColumns {
  /** What such a column gives. Its field is this word, with " of FIELD" if it serves only one. */
  enum Kind {
    UNIT(
        "unit",
        "(?:time)?(?:units?(?:ofmeasure(?:ment)?|oftime)?|uom)|(?:zeit)?einheit|unités?|[单單]位|単位|단위"),
    BASIS("basis", "per|basis"),
    ZONE(
        "zone",
        "(?:time)?zone(?:id|name)?|tz(?:name|offset)?|(?:utc|gmt|timezone)offset|zeitzone|[时時][区區]");

    private final String field;
    private final Pattern heading;

    /** The number is what R and pandas add to a repeated heading. */
    Kind(String field, String words) {
      this.field = field;
      heading = Pattern.compile("(.*?)(?:" + words + ")(?:of|for)?(.*?)\\d*");
    }

    String general() {
      return field;
    }

    String of(String owner) {
      return field + " of " + owner;
    }
  }

  private final List<String> cells;
  private final List<Header> times;
  private final Function<String, Optional<String>> timeFieldCalled;

  /** The times are the columns that hold them. */
  SideColumns(
      List<String> cells, List<Header> times, Function<String, Optional<String>> timeFieldCalled) {
    this.cells = cells;
    this.times = times;
    this.timeFieldCalled = timeFieldCalled;
  }

  List<Header> find() {
    List<Header> found = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      List<Integer> general = new ArrayList<>();
      for (int column = 0; column < cells.size(); column++) {
        String text = cells.get(column);
        if (text.length() > 2 * Limits.NAME_LENGTH) {
          continue;
        }
        Matcher parts = kind.heading.matcher(Header.simplify(Header.withoutBrackets(text)));
        String name = parts.matches() ? parts.group(1) + parts.group(2) : null;
        if (name != null && name.isEmpty()) {
          general.add(column);
        } else if (name != null) {
          add(found, column, owner(name, column).map(kind::of));
        }
      }
      for (int column : general) {
        add(found, column, fieldOfGeneral(kind, column, general.size()));
      }
    }
    return found;
  }

  private void add(List<Header> found, int column, Optional<String> field) {
    field.ifPresent(one -> found.add(new Header(column, cells.get(column), one, "")));
  }

  /** Of several columns that are all headed "Unit", each serves the one before it. */
  private Optional<String> fieldOfGeneral(Kind kind, int column, int alike) {
    if (alike > 1) {
      return before(column).map(time -> kind.of(time.field()));
    }
    boolean isOfUse = times.stream().anyMatch(time -> kind != Kind.ZONE || !time.isOfStage());
    return Optional.of(kind.general()).filter(unused -> isOfUse);
  }

  /** A heading that is tried alone is taken at its word. */
  private Optional<String> owner(String name, int column) {
    return timeFieldCalled
        .apply(name)
        .filter(
            field -> cells.size() == 1 || times.stream().anyMatch(one -> one.field().equals(field)))
        .or(() -> namesake(name, column));
  }

  /** As PTUNITS is of PTIME, or "Exposure unit" of "Exposure time". */
  private Optional<String> namesake(String name, int column) {
    return times.stream()
        .filter(time -> Header.simplify(time.text()).startsWith(name))
        .min(Comparator.comparingInt(time -> Math.abs(time.column() + 1 - column)))
        .map(Header::field);
  }

  private Optional<Header> before(int column) {
    return times.stream().filter(time -> time.column() == column - 1).findFirst();
  }
}
