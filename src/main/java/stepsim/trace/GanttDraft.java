package stepsim.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import stepsim.measure.Window;
import stepsim.model.Lot;
import stepsim.simulation.event.Journey;
import stepsim.study.Gantt;
import stepsim.study.Gantt.Activity;
import stepsim.study.Gantt.Bar;
import stepsim.study.Gantt.Lane;
import stepsim.study.Gantt.Place;

/** Collects the bars of a stretch of time in any order, and lays them out without overlaps. */
public final class GanttDraft {
  /** About what a browser can draw without a wait. */
  public static final int MOST_BARS = 60_000;

  private static final Comparator<Bar> BY_START = Comparator.comparingLong(Bar::start);

  private final long from;
  private long until;
  private boolean isFull;
  private final List<Bar> bars = new ArrayList<>();
  private final List<Stay> stays = new ArrayList<>();
  private final Map<Gantt.Carrier, Integer> lots = new LinkedHashMap<>();
  private final NavigableMap<Long, Long> stockerChanges = new TreeMap<>();

  /** A lot's hold on a port. The simulation counts ports, so which one it has is chosen here. */
  private record Stay(int stepper, Lot lot, long taken, long docked, long left, long returned) {}

  GanttDraft(Window stretch) {
    from = stretch.from();
    until = stretch.until();
  }

  boolean covers(long start, long end) {
    return end > from && start < until;
  }

  boolean hasEndedBy(long time) {
    return time >= until;
  }

  void endIfFull(long now) {
    if (bars.size() >= MOST_BARS && now < until) {
      until = now;
      isFull = true;
    }
  }

  void add(Lane lane, Activity activity, long start, long end, @Nullable Lot lot, int wafer) {
    if (end > start && covers(start, end)) {
      int index =
          lot == null
              ? Gantt.NONE
              : lots.computeIfAbsent(
                  new Gantt.Carrier(lot.name(), lot.wafers()), unused -> lots.size());
      bars.add(new Bar(lane, activity, start, end, index, wafer));
    }
  }

  void addStay(Journey journey, long leftPortAt) {
    if (covers(journey.portTakenAt(), journey.returnedAt())) {
      stays.add(
          new Stay(
              journey.stepper().number(),
              journey.lot(),
              journey.portTakenAt(),
              journey.dockedAt(),
              leftPortAt,
              journey.returnedAt()));
    }
  }

  void changeStocker(long time, long change) {
    if (time < until) {
      stockerChanges.merge(Math.max(time, from), change, Long::sum);
    }
  }

  Gantt close(long end, boolean isCut, List<Integer> steppers) {
    boolean endsEarly = isCut || (isFull && until < end);
    until = Math.max(from, Math.min(until, end));
    givePorts();
    Map<Lane, List<Bar>> lanes =
        bars.stream()
            .collect(Collectors.groupingBy(Bar::lane, LinkedHashMap::new, Collectors.toList()));
    List<Bar> laidOut =
        lanes.values().stream()
            .map(lane -> giveWayTo(Activity.DOWN, giveWayTo(Activity.CHANGING_MASK, lane)))
            .flatMap(lane -> lane.stream().sorted(BY_START))
            .filter(bar -> covers(bar.start(), bar.end()))
            .map(
                bar ->
                    bar.over(Math.max(bar.start(), from) - from, Math.min(bar.end(), until) - from))
            .toList();
    return new Gantt(
        until - from, endsEarly, steppers, List.copyOf(lots.keySet()), laidOut, stockerLevels());
  }

  /** Each lot takes the free port with the lowest number. */
  private void givePorts() {
    Map<Integer, List<Long>> freeAt = new HashMap<>();
    stays.sort(Comparator.comparingLong(Stay::taken));
    for (Stay stay : stays) {
      List<Long> ports = freeAt.computeIfAbsent(stay.stepper(), unused -> new ArrayList<>());
      int port = 0;
      while (port < ports.size() && ports.get(port) > stay.taken()) {
        port++;
      }
      if (port == ports.size()) {
        ports.add(0L);
      }
      ports.set(port, stay.returned());
      Lane lane = new Lane(stay.stepper(), Place.PORT, Gantt.NONE, port);
      add(lane, Activity.MOVING, stay.taken(), stay.docked(), stay.lot(), Gantt.NONE);
      add(lane, Activity.DOCKED, stay.docked(), stay.left(), stay.lot(), Gantt.NONE);
      add(lane, Activity.MOVING, stay.left(), stay.returned(), stay.lot(), Gantt.NONE);
    }
  }

  /** Cuts the bars of one activity out of the lane's others. Nothing is cut out of a stop. */
  private static List<Bar> giveWayTo(Activity activity, List<Bar> lane) {
    NavigableMap<Long, Bar> coversByEnd = new TreeMap<>();
    lane.stream()
        .filter(bar -> bar.activity() == activity)
        .forEach(bar -> coversByEnd.put(bar.end(), bar));
    if (coversByEnd.isEmpty()) {
      return lane;
    }
    List<Bar> pieces = new ArrayList<>();
    for (Bar bar : lane) {
      long start = bar.start();
      if (bar.activity() != activity && bar.activity() != Activity.DOWN) {
        for (Bar cover : coversByEnd.tailMap(start, false).values()) {
          if (cover.start() >= bar.end()) {
            break;
          }
          pieces.add(bar.over(start, cover.start()));
          start = cover.end();
        }
      }
      pieces.add(bar.over(start, bar.end()));
    }
    pieces.removeIf(piece -> piece.length() <= 0);
    return pieces;
  }

  private List<Gantt.Level> stockerLevels() {
    List<Gantt.Level> levels = new ArrayList<>();
    long level = 0;
    for (Map.Entry<Long, Long> change : stockerChanges.headMap(until, true).entrySet()) {
      level += change.getValue();
      levels.add(new Gantt.Level(change.getKey() - from, level));
    }
    return levels;
  }
}
