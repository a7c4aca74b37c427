package stepsim.analysis.calibrate.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import stepsim.analysis.calibrate.log.SortedTimes;
import stepsim.input.Limits;
import stepsim.model.Tool;

/**
 * Finds the number of buffer places between two stages. The most wafers that ever waited there are
 * only a lower bound, because the buffer may never have been full. A full buffer shows by holding
 * up the previous stage, which then takes a new wafer just as another wafer moves on into the next
 * stage.
 *
 * <p>The wafers in the previous stage and in the buffer are counted together, so it does not matter
 * whether the log has a blocked wafer in its chamber or out of it. If a stage of 2 chambers is held
 * up whenever that count reaches 7, the buffer has 5 places.
 */
final class BufferFinder {
  private static final BufferParameters PARAMETERS = BufferParameters.DEFAULT;

  private final WaferHistory history;
  private final int stage;
  private final Entrance previous;
  private final Entrance next;

  /** Tallies the entries into the previous stage that brought the count of wafers to one value. */
  private static final class Level {
    int entries;
    int entriesAsRoomCame;
  }

  private BufferFinder(WaferHistory history, Entrance previous, Entrance next) {
    this.history = history;
    this.previous = previous;
    this.next = next;
    stage = next.occupancy.stage;
  }

  /** Returns the buffer in front of each stage. */
  static List<FittedStage.Places> ofAll(WaferHistory history, List<Entrance> entrances) {
    List<FittedStage.Places> places = new ArrayList<>(List.of(FittedStage.Places.OPEN));
    for (int index = 1; index < history.stages(); index++) {
      int stage = index;
      // Where routes differ, the buffer is judged by the stage from which most lots come.
      int before =
          history.layersAt(stage).stream()
              .mapToInt(
                  layer -> history.before(stage, history.stays.firstWafer(layer.lots().get(0))))
              .filter(earlier -> earlier != WaferHistory.NONE)
              .findFirst()
              .orElse(stage - 1);
      places.add(new BufferFinder(history, entrances.get(before), entrances.get(stage)).find());
    }
    assumeUnshown(places);
    return places;
  }

  /**
   * Chooses a size for each buffer that the log never shows full. If no wafer waits between any two
   * stages, such a buffer keeps no places. Otherwise it is unlimited, with one exception: if all
   * buffers that do fill have the same size, a buffer that held some wafers, but no more than that
   * size, gets the same size.
   */
  private static void assumeUnshown(List<FittedStage.Places> places) {
    boolean hasBuffers = places.stream().skip(1).anyMatch(one -> one.mostWaiting() > 0);
    List<Integer> sizes =
        places.stream()
            .skip(1)
            .filter(one -> one.isShown() && one.count() > 0)
            .map(FittedStage.Places::count)
            .distinct()
            .toList();
    places.replaceAll(
        one -> {
          if (one.isShown() || !hasBuffers) {
            return one;
          }
          boolean isLikeOthers =
              sizes.size() == 1 && one.mostWaiting() > 0 && one.mostWaiting() <= sizes.get(0);
          return new FittedStage.Places(
              isLikeOthers ? sizes.get(0) : Tool.UNLIMITED, false, one.mostWaiting());
        });
  }

  private FittedStage.Places find() {
    int[] logged =
        history.visitors(stage).filter(wafer -> history.showsWayInto(stage, wafer)).toArray();
    long prompt = Arrays.stream(logged).filter(wafer -> next.followsAtOnce(wafer, 0)).count();
    long waited =
        Arrays.stream(logged)
            .filter(wafer -> next.followsAtOnce(wafer, 0) && next.waitsBetween(wafer))
            .count();
    double enough =
        Math.min(
            PARAMETERS.waitingShare() * logged.length, PARAMETERS.waitingShareOfPrompt() * prompt);
    if (waited < Math.max(PARAMETERS.leastCases(), enough)) {
      // The lack of a buffer is certain only if the stage was full often enough to need one.
      return new FittedStage.Places(0, prompt >= PARAMETERS.leastCases(), 0);
    }
    return placesFrom(levels(logged));
  }

  /**
   * Groups the entries into the previous stage by how many wafers were then in that stage or in the
   * buffer, the entering wafer included.
   */
  private NavigableMap<Integer, Level> levels(int[] wafers) {
    SortedTimes came =
        SortedTimes.of(
            Arrays.stream(wafers)
                .mapToLong(wafer -> history.stage(history.before(stage, wafer)).in(wafer)));
    SortedTimes went = SortedTimes.of(Arrays.stream(wafers).mapToLong(history.stage(stage)::in));
    NavigableMap<Integer, Level> levels = new TreeMap<>();
    for (int i = 0; i < came.size(); i++) {
      double start = came.get(i) - Math.min(previous.transfer, previous.reload);
      Level level =
          levels.computeIfAbsent(
              i + 1 - went.countUpTo(start + next.transfer + next.tolerance + previous.tolerance),
              unused -> new Level());
      level.entries++;
      level.entriesAsRoomCame += next.makesRoomAt(came.get(i) - previous.reload) ? 1 : 0;
    }
    return levels;
  }

  /**
   * Takes the size of the buffer from the highest level that held up the previous stage and was
   * hardly ever exceeded. If there is no such level, a buffer that held wafers is taken to be
   * unlimited.
   */
  private FittedStage.Places placesFrom(NavigableMap<Integer, Level> levels) {
    int leastCases = PARAMETERS.leastCases();
    double requiredShare =
        Math.min(
            PARAMETERS.mostRequiredShare(), PARAMETERS.chanceFactor() * next.chanceOfMakingRoom());
    int entriesAbove = 0;
    int mostWaiting = 0;
    for (Map.Entry<Integer, Level> entry : levels.descendingMap().entrySet()) {
      Level level = entry.getValue();
      int count =
          Math.min(Limits.BUFFER_PLACES, Math.max(0, entry.getKey() - previous.occupancy.chambers));
      mostWaiting = level.entries >= leastCases ? Math.max(mostWaiting, count) : mostWaiting;
      boolean isFull =
          level.entriesAsRoomCame >= Math.max(leastCases, level.entries * requiredShare);
      if (isFull
          && entriesAbove
              < Math.max(leastCases, PARAMETERS.overfilledShare() * level.entriesAsRoomCame)) {
        return new FittedStage.Places(count, true, count);
      }
      entriesAbove += level.entries;
    }
    return mostWaiting == 0
        ? new FittedStage.Places(0, true, 0)
        : new FittedStage.Places(Tool.UNLIMITED, false, mostWaiting);
  }
}
