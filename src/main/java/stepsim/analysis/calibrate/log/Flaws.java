package stepsim.analysis.calibrate.log;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Counts what was wrong in a log, so that the user can be told what was passed over and where. */
public final class Flaws {
  private final Map<Kind, Flaw> found = new EnumMap<>(Kind.class);

  /** Lists the kinds of flaw. Each has a label for the report, and says how the flaw is treated. */
  public enum Kind {
    UNREADABLE("Rows with an empty or bad cell", "left out"),
    OTHER_EVENT("Events that are no start or end", "left out"),
    REPEATED("Repeated rows", "counted once"),
    OUT_BEFORE_IN("Rows with the out before the in", "left out"),
    MISSING_END("Starts without an end", "left out"),
    MISSING_START("Ends without a start", "left out"),
    OFF_ROUTE("Stays repeated or off the route", "left out"),
    TWO_PLACES("Stays of a wafer in two places", "left out"),
    FAR_OFF("Stays far from a wafer's others", "left out"),
    SKIPS_STAGE("Wafers that lack a stage", "other stays used"),
    MONITOR("Monitors and other short routes", "left out"),
    COMES_AGAIN("Wafers that go through again", "a further lot"),
    CUT_OFF("Lots cut off by the log's ends", "not scored"),
    ODD_TIME("Unusually long or short times", "not fitted"),
    NO_LINE("Tools with many routes and no line", "left out"),
    SMALL_TOOL("Tools with too few lots", "left out");

    private final String label;
    private final String treatment;

    Kind(String label, String treatment) {
      this.label = label;
      this.treatment = treatment;
    }

    public String label() {
      return label;
    }

    public String treatment() {
      return treatment;
    }
  }

  /** Sums up all flaws of one kind by their count and the earliest line that has one. */
  public record Flaw(Kind kind, long count, int firstLine) {}

  /**
   * Counts a flaw. The stages of a tool are fitted side by side, so several threads may call it.
   */
  public synchronized void add(Kind kind, int line) {
    add(new Flaw(kind, 1, line));
  }

  public void addAll(Flaws others) {
    others.all().forEach(this::add);
  }

  private void add(Flaw flaw) {
    found.merge(
        flaw.kind(),
        flaw,
        (old, more) ->
            new Flaw(
                old.kind(),
                old.count() + more.count(),
                Math.min(old.firstLine(), more.firstLine())));
  }

  public List<Flaw> all() {
    return List.copyOf(found.values());
  }
}
