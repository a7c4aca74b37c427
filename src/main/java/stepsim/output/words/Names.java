package stepsim.output.words;

import java.util.List;
import java.util.Locale;
import stepsim.model.LotTicket;
import stepsim.model.Scenario;
import stepsim.model.Tool;
import stepsim.scheduler.cost.Objectives;

/** What masks, steppers and choices are called in files and on screen. */
public final class Names {

  private Names() {}

  /** In JSON and CSV. These are part of the interface. */
  public static String key(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Empty for a lot that has a mask of its own. */
  public static String mask(LotTicket lot) {
    return lot.mask().shared() ? lot.mask().name() : "";
  }

  /** As in "a, b and c". There must be at least one word. */
  public static String series(List<String> words) {
    return series(words, " and ");
  }

  /** As in "a, b or c". There must be at least one word. */
  public static String alternatives(List<String> words) {
    return series(words, " or ");
  }

  private static String series(List<String> words, String beforeLast) {
    int last = words.size() - 1;
    String others = last == 0 ? "" : String.join(", ", words.subList(0, last)) + beforeLast;
    return others + words.get(last);
  }

  public static String limit(int count) {
    return count == Tool.UNLIMITED ? "unlimited" : String.valueOf(count);
  }

  /** As a sentence has it. */
  public static String objective(Scenario scenario) {
    String name = scenario.scheduler().objective();
    return name.equals(Objectives.CYCLE_TIME) ? "cycle time" : name;
  }
}
