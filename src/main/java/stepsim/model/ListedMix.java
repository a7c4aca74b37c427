package stepsim.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The mix of the lots of a list. */
record ListedMix(List<LotTicket> lots) implements Mix {

  /** An empty list is taken for one of full lots, so that the fleet still has a capacity. */
  @Override
  public double wafersPerLot() {
    return lots.stream().mapToInt(LotTicket::wafers).average().orElse(LotMix.FULL_LOT);
  }

  @Override
  public double meanTimeAt(Tool tool, Stage stage) {
    double usual = stage.time().trueMean();
    double total = 0;
    long wafers = 0;
    for (LotTicket lot : lots) {
      total +=
          lot.wafers() * (lot.hasUsualTimes() ? usual : MeanWork.meanOf(lot.timeAt(tool, stage)));
      wafers += lot.wafers();
    }
    return wafers == 0 ? usual : total / wafers;
  }

  @Override
  public boolean drawsTimesAt(Tool tool, Stage stage) {
    return timesAt(tool, stage).flatMap(Optional::stream).anyMatch(Distribution::isRandom);
  }

  @Override
  public boolean variesAt(Tool tool, Stage stage) {
    return drawsTimesAt(tool, stage) || timesAt(tool, stage).limit(2).count() > 1;
  }

  private Stream<Optional<Distribution>> timesAt(Tool tool, Stage stage) {
    return lots.stream().map(lot -> lot.timeAt(tool, stage)).distinct();
  }

  @Override
  public boolean isRandomIn(Fleet fleet) {
    return fleet.size() > 1 && lots.stream().anyMatch(LotTicket::isDedicated);
  }

  @Override
  public boolean tiesLotsIn(Fleet fleet) {
    return isRandomIn(fleet)
        || lots.stream().anyMatch(lot -> fleet.hasSteppersBeside(lot.steppers()));
  }

  @Override
  public boolean hasDueTimes() {
    return lots.stream().anyMatch(lot -> lot.due().isPresent());
  }

  @Override
  public boolean hasWeights() {
    return lots.stream().anyMatch(lot -> lot.weight() != 1);
  }

  /** An empty list has nothing to plan, so no objective is refused for it. */
  @Override
  public boolean someLotCounts(boolean needsDueTime) {
    return lots.isEmpty()
        || lots.stream()
            .anyMatch(lot -> lot.weight() > 0 && (lot.due().isPresent() || !needsDueTime));
  }

  /** The usual priority is the most common one. Of several that are as common, it is the lowest. */
  @Override
  public OptionalInt usualPriority() {
    Map<Integer, Long> counts =
        lots.stream()
            .collect(
                Collectors.groupingBy(LotTicket::priority, TreeMap::new, Collectors.counting()));
    int usual =
        counts.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(0);
    return lots.stream().anyMatch(lot -> lot.priority() > usual)
        ? OptionalInt.of(usual)
        : OptionalInt.empty();
  }

  @Override
  public boolean sharesMasks() {
    return lots.stream().anyMatch(lot -> lot.mask().shared());
  }

  @Override
  public boolean hasFamilies() {
    return lots.stream().anyMatch(lot -> lot.setup().isPresent());
  }

  /** An empty list is taken for one of full lots, as in {@link #wafersPerLot}. */
  @Override
  public List<LotType> types() {
    if (lots.isEmpty()) {
      return List.of(new LotType(1, LotTicket.of("", LotMix.FULL_LOT, Mask.ownedBy(""), 0)));
    }
    record Work(
        int wafers,
        Map<String, Long> times,
        Route route,
        Set<Integer> steppers,
        boolean sharesMask,
        Optional<String> layer) {}
    Map<Work, List<LotTicket>> alike = new LinkedHashMap<>();
    for (LotTicket lot : lots) {
      Work work =
          new Work(
              lot.wafers(),
              lot.stageTimes(),
              lot.route(),
              lot.steppers(),
              lot.mask().shared(),
              lot.layer().map(Layer::label));
      alike.computeIfAbsent(work, unused -> new ArrayList<>()).add(lot);
    }
    return alike.values().stream()
        .map(some -> new LotType((double) some.size() / lots.size(), some.get(0)))
        .toList();
  }

  @Override
  public Optional<MaskUse> busiestMask(List<Tool> tools) {
    Map<Mask, Double> exposure = new LinkedHashMap<>();
    for (LotTicket lot : lots) {
      if (lot.mask().shared()) {
        exposure.merge(
            lot.mask(), lot.wafers() * MeanWork.leastExposure(tools, lot::timeAt), Double::sum);
      }
    }
    return exposure.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(busiest -> new MaskUse(busiest.getKey(), busiest.getValue() / lots.size()));
  }

  @Override
  public double maskChangesPerLot(int batch) {
    return (double) changes(lot -> Optional.of(lot.mask()), batch) / Math.max(1, lots.size());
  }

  /** The first family needs no set-up. */
  @Override
  public double setUpsPerLot(int batch) {
    return Math.max(0.0, changes(LotTicket::setup, batch) - 1.0) / Math.max(1, lots.size());
  }

  /**
   * Counts the changes of mask or family, with the lots taken batch by batch in their order of
   * arrival. A batch needs one change for each kind in it, except for the kind that it finds set.
   */
  private <T> long changes(Function<LotTicket, Optional<T>> need, int batch) {
    List<T> needs =
        lots.stream()
            .sorted(Comparator.comparingLong(LotTicket::arrival))
            .flatMap(lot -> need.apply(lot).stream())
            .toList();
    long changes = 0;
    for (int first = 0; first < needs.size(); first += batch) {
      Set<T> kinds = new HashSet<>(needs.subList(first, Math.min(needs.size(), first + batch)));
      if (first > 0) {
        kinds.remove(needs.get(first - 1));
      }
      changes += kinds.size();
    }
    return changes;
  }
}
