package stepsim.scenario.lots;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepsim.input.Limits;
import stepsim.input.Spelling;
import stepsim.input.Value;
import stepsim.model.Fleet;
import stepsim.model.Stepper;

/** Finds the steppers that a text means: a number, a stepper's name, or the name of a kind. */
public final class StepperNames {
  private static final Pattern BETWEEN_NAMES = Pattern.compile("\\h*[,;|\\[\\]{}]\\h*");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\h/+]+");
  private static final Pattern NUMBER = Pattern.compile("[-+\\d.]*(\\d[eE][-+]?\\d+)?");

  private final Fleet fleet;
  private final boolean isSound;
  private final Map<String, Set<Integer>> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<Integer> givenAsNumbers = new TreeSet<>();

  /** If the fleet is not sound, any text is let through, so that no error follows from another. */
  public StepperNames(Fleet fleet, boolean isSound) {
    this.fleet = fleet;
    this.isSound = isSound;
    for (Stepper stepper : fleet.steppers()) {
      Stream.concat(stepper.name().stream(), stepper.tool().name().stream())
          .forEach(
              name ->
                  byName.computeIfAbsent(name, unused -> new TreeSet<>()).add(stepper.number()));
    }
  }

  public Fleet fleet() {
    return fleet;
  }

  /** Returns the steppers that have been given by number so far, and not by a name. */
  public Set<Integer> givenAsNumbers() {
    return Set.copyOf(givenAsNumbers);
  }

  boolean isName(String text) {
    return byName.containsKey(text);
  }

  /** Reads one number or name. */
  public Set<Integer> of(Value given) {
    Set<Integer> named = byName.get(given.text());
    if (named != null) {
      return named;
    }
    if (NUMBER.matcher(given.text()).matches()) {
      int number = given.stepperNumber(isSound ? fleet.size() : Limits.STEPPERS);
      givenAsNumbers.add(number);
      return Set.of(number);
    }
    if (!isSound) {
      return Set.of(1);
    }
    if (byName.isEmpty()) {
      throw given.but(
          "no stepper has a name. Write its number, or name the steppers in steppers.0.names");
    }
    throw given.but(
        "no stepper and no kind of tool has that name. The nearest name is "
            + Spelling.quote(Spelling.nearest(given.text(), byName.keySet())));
  }

  /** Reads a table's cell, which may hold several numbers or names. */
  Set<Integer> inCell(Value cell) {
    return split(cell.text())
        .flatMap(word -> of(cell.part(word)).stream())
        .collect(Collectors.toSet());
  }

  /** A space parts two steppers, unless it is inside a name. The word "all" is as an empty cell. */
  Stream<String> split(String cell) {
    if (cell.isEmpty() || cell.equalsIgnoreCase("all") || isName(cell)) {
      return Stream.of(cell).filter(this::isName);
    }
    return BETWEEN_NAMES
        .splitAsStream(cell)
        .flatMap(piece -> isName(piece) ? Stream.of(piece) : BETWEEN_WORDS.splitAsStream(piece))
        .filter(word -> !word.isEmpty());
  }
}
