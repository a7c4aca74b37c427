package stepsim.simulation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.stream.Stream;
import stepsim.model.Lot;

/** Where lots wait for a plan and a port. Once it is full, arrivals queue outside, unplanned. */
final class Stocker {
  private final Context context;
  private final int places;
  private final List<Lot> unplanned = new ArrayList<>();
  private final Queue<Lot> outside = new ArrayDeque<>();
  private int level;

  Stocker(Context context, int places) {
    this.context = context;
    this.places = places;
  }

  void receive(Lot lot) {
    context.listener().arrived(lot);
    if (level >= places) {
      context.listener().keptOutside(lot);
    }
    outside.add(lot);
    admit();
  }

  void noteDeparture() {
    level--;
    admit();
  }

  /** In order of arrival. */
  List<Lot> takeUnplanned() {
    List<Lot> lots = List.copyOf(unplanned);
    unplanned.clear();
    return lots;
  }

  boolean hasUnplanned() {
    return !unplanned.isEmpty() || !outside.isEmpty();
  }

  void close() {
    Stream.concat(unplanned.stream(), outside.stream()).forEach(context.listener()::neverPlanned);
  }

  private void admit() {
    while (level < places && !outside.isEmpty()) {
      Lot lot = outside.remove();
      level++;
      unplanned.add(lot);
      context.listener().admitted(context.clock().now(), lot);
    }
  }
}
