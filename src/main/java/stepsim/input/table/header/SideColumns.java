package stepsim.input.table.header;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepsim.input.Limits;

/** Finds the columns that give the unit or the time zone of other columns, row by row. */
public final class SideColumns {
  /** What such a column gives. Its field is this word, with " of FIELD" if it serves only one. */
  public enum Kind {
    UNIT(
        "unit",
        "(?:time)?(?:units?(?:ofmeasure(?:ment)?|oftime)?|uom)|(?:zeit)?einheit|unités?|[单單]位|単位|단위"),
    BASIS("basis", "per|basis"),
    ZONE(
        "zone",
        "(?:time)?zone(?:id|name)?|tz(?:name|offset)?|(?:utc|gmt|timezone)?offset|zeitzone|[时時][区區]");

    private final String field;
    private final Pattern heading;

    /** The number is what R and pandas add to a repeated heading. */
    Kind(String field, String words) {
      this.field = field;
      heading = Pattern.compile("(.*?)(?:" + words + ")(?:of|for)?(.*?)\\d*");
    }

    public String general() {
      return field;
    }

    /** Whether the text is this word alone, as in the brackets of "Aligner (unit)". */
    boolean isCalled(String text) {
      Matcher parts = heading.matcher(Header.simplify(Header.withoutBrackets(text)));
      return parts.matches() && (parts.group(1) + parts.group(2)).isEmpty();
    }

    private boolean suits(String owner) {
      return this != ZONE || !owner.startsWith(Header.STAGE);
    }

    public String of(String owner) {
      return field + " of " + owner;
    }
  }

  /** What may stand beside the word without naming a column, as in "Process time unit". */
  private static final Pattern GENERAL =
      Pattern.compile("(process(ing)?|stage)?(time|duration|rate)?");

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
        if (name != null && GENERAL.matcher(name).matches()) {
          general.add(column);
        } else if (name != null) {
          add(found, column, owner(kind, name, column).map(kind::of));
        }
      }
      for (int column : general) {
        add(found, column, fieldOfGeneral(kind, column, general));
      }
    }
    return found;
  }

  private void add(List<Header> found, int column, Optional<String> field) {
    field.ifPresent(one -> found.add(new Header(column, cells.get(column), one, "")));
  }

  /** Several columns that are all headed "Unit" each serve the one before, or all the one after. */
  private Optional<String> fieldOfGeneral(Kind kind, int column, List<Integer> alike) {
    if (alike.size() > 1) {
      boolean lead =
          timeAt(alike.get(0) - 1).isEmpty()
              && alike.stream().allMatch(one -> timeAt(one + 1).isPresent());
      return timeAt(column + (lead ? 1 : -1)).map(time -> kind.of(time.field()));
    }
    boolean isOfUse = times.stream().anyMatch(time -> kind.suits(time.field()));
    return Optional.of(kind.general()).filter(unused -> isOfUse);
  }

  /** A heading that is tried alone is taken at its word. */
  private Optional<String> owner(Kind kind, String name, int column) {
    return timeFieldCalled
        .apply(name)
        .filter(
            field -> cells.size() == 1 || times.stream().anyMatch(one -> one.field().equals(field)))
        .or(() -> namesake(kind, name, column))
        .filter(kind::suits);
  }

  /** As PTUNITS and PTPER are of PTIME, while neither a developer nor a stepper is per anything. */
  private Optional<String> namesake(Kind kind, String name, int column) {
    Pattern heading =
        Pattern.compile(Pattern.quote(name) + (kind == Kind.BASIS ? "(t?ime.*)?" : ".*"));
    return times.stream()
        .filter(
            time -> heading.matcher(Header.simplify(time.text())).matches() && !name.equals("step"))
        .min(Comparator.comparingInt(time -> Math.abs(time.column() + 1 - column)))
        .map(Header::field);
  }

  private Optional<Header> timeAt(int column) {
    return times.stream().filter(time -> time.column() == column).findFirst();
  }
}
