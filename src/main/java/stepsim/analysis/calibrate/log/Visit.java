package stepsim.analysis.calibrate.log;

import java.util.Arrays;

/** Collects the wafers of one lot on one pass through the tool. */
final class Visit {
  final String name;
  LoggedLot.Needs needs;
  int[] wafers = {};
  int line = Integer.MAX_VALUE;

  Visit(String name, LoggedLot.Needs needs) {
    this.name = name;
    this.needs = needs;
  }

  void add(int wafer, int firstLine, LoggedLot.Needs named) {
    wafers = Arrays.copyOf(wafers, wafers.length + 1);
    wafers[wafers.length - 1] = wafer;
    line = Math.min(line, firstLine);
    needs = named.equals(needs) ? needs : needs.or(named);
  }
}
