package stepsim.analysis.calibrate.log;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Holds every wafer's stay at one stage, indexed by the wafer's number. The stays are kept in
 * arrays rather than as objects, because a log can have millions of them.
 */
public final class StageStays {
  private static final int NOT_LOGGED = -1;
  private static final int SKIPPED = -2;

  private final long[] ins;
  private final long[] outs;
  private final int[] modules;
  private final int[] lines;
  private String name = "";

  StageStays(int wafers) {
    ins = new long[wafers];
    outs = new long[wafers];
    modules = new int[wafers];
    lines = new int[wafers];
    Arrays.fill(modules, NOT_LOGGED);
  }

  public String name() {
    return name;
  }

  public long in(int wafer) {
    return ins[wafer];
  }

  public long out(int wafer) {
    return outs[wafer];
  }

  public long length(int wafer) {
    return outs[wafer] - ins[wafer];
  }

  /** Returns whether the stay comes from the log. If not, its times are only an estimate. */
  public boolean isLogged(int wafer) {
    return modules[wafer] >= 0;
  }

  /**
   * Returns whether the wafer's route leaves this stage out. Its stay then takes no time, and lies
   * at the end of the stay before it, or at the start of its first stay.
   */
  public boolean isSkipped(int wafer) {
    return modules[wafer] == SKIPPED;
  }

  /** Returns the numbers of the modules that held any wafer. */
  public IntStream modules() {
    BitSet used = new BitSet();
    Arrays.stream(modules).filter(module -> module >= 0).forEach(used::set);
    return used.stream();
  }

  void setName(String other) {
    name = other;
  }

  /** Gives one number to modules that are the same. */
  void renumber(Set<Integer> same, int number) {
    Arrays.setAll(modules, wafer -> same.contains(modules[wafer]) ? number : modules[wafer]);
  }

  void skip(int wafer) {
    modules[wafer] = SKIPPED;
  }

  /** Returns the number of the module that held the wafer. Each name in the log has one number. */
  public int module(int wafer) {
    return modules[wafer];
  }

  /** Returns the line of the file that the stay came from. */
  public int line(int wafer) {
    return lines[wafer];
  }

  void put(int wafer, Stay stay) {
    fillIn(wafer, stay.in(), stay.out());
    modules[wafer] = stay.module();
    lines[wafer] = stay.line();
  }

  /** Marks a stay as not logged, because its times cannot be true. */
  void discard(int wafer) {
    modules[wafer] = NOT_LOGGED;
  }

  /** Sets the times of a stay without marking the stay as logged. */
  void fillIn(int wafer, long in, long out) {
    ins[wafer] = in;
    outs[wafer] = out;
  }

  /** Returns a copy that has only the given wafers, numbered from 0 in the given order. */
  StageStays inOrder(int[] wafers) {
    StageStays sorted = new StageStays(wafers.length);
    sorted.name = name;
    for (int i = 0; i < wafers.length; i++) {
      sorted.fillIn(i, ins[wafers[i]], outs[wafers[i]]);
      sorted.modules[i] = modules[wafers[i]];
      sorted.lines[i] = lines[wafers[i]];
    }
    return sorted;
  }
}
