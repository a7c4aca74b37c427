package stepsim.analysis.calibrate.log;

import java.util.Arrays;

/** The stays at one stage, by wafer. They are arrays, since a log can have millions. */
public final class StageStays {
  private static final int NOT_LOGGED = -1;

  private final String name;
  private final long[] ins;
  private final long[] outs;
  private final int[] modules;
  private final int[] lines;

  StageStays(String name, int wafers) {
    this.name = name;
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

  public boolean isLogged(int wafer) {
    return modules[wafer] != NOT_LOGGED;
  }

  /** A number for each name of a chamber in the log. */
  public int module(int wafer) {
    return modules[wafer];
  }

  public int line(int wafer) {
    return lines[wafer];
  }

  void put(int wafer, Stay stay) {
    fillIn(wafer, stay.in(), stay.out());
    modules[wafer] = stay.module();
    lines[wafer] = stay.line();
  }

  void forget(int wafer) {
    modules[wafer] = NOT_LOGGED;
  }

  void fillIn(int wafer, long in, long out) {
    ins[wafer] = in;
    outs[wafer] = out;
  }

  StageStays inOrder(int[] wafers) {
    StageStays sorted = new StageStays(name, wafers.length);
    for (int i = 0; i < wafers.length; i++) {
      sorted.fillIn(i, ins[wafers[i]], outs[wafers[i]]);
      sorted.modules[i] = modules[wafers[i]];
      sorted.lines[i] = lines[wafers[i]];
    }
    return sorted;
  }
}
