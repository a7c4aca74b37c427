package stepsim.model;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The mix of the lots of a list. */
record ListedMix(List<LotTicket> lots) implements Mix {

  /** An empty list is taken for one of full lots, so that the fleet still has a capacity. */
  @Override
  public double wafersPerLot() {
    return lots.stream().mapToInt(LotTicket::wafers).average().orElse(LotMix.FULL_LOT);
  }

  @Override
  public double meanTimeAt(Stage stage) {
    double usual = stage.time().trueMean();
    double total = 0;
    long wafers = 0;
    for (LotTicket lot : lots) {
      Long given = lot.stageTimes().get(stage.name());
      total += lot.wafers() * (given == null ? usual : given.doubleValue());
      wafers += lot.wafers();
    }
    return wafers == 0 ? usual : total / wafers;
  }

  @Override
  public boolean drawsTimesAt(Stage stage) {
    return stage.time().isRandom()
        && lots.stream().anyMatch(lot -> !lot.stageTimes().containsKey(stage.name()));
  }

  @Override
  public boolean isRandomIn(Fleet fleet) {
    return false;
  }

  @Override
  public boolean tiesLotsIn(Fleet fleet) {
    return lots.stream().anyMatch(lot -> fleet.hasSteppersBeside(lot.steppers()));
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

  @Override
  public double busiestMaskShare() {
    Map<Mask, Long> wafersByMask =
        lots.stream()
            .filter(lot -> lot.mask().shared())
            .collect(
                Collectors.groupingBy(LotTicket::mask, Collectors.summingLong(LotTicket::wafers)));
    double all = Math.max(1, lots.stream().mapToLong(LotTicket::wafers).sum());
    return wafersByMask.values().stream().mapToDouble(wafers -> wafers / all).max().orElse(0);
  }

  @Override
  public double maskChangesPerLot(Control control, int batch) {
    boolean grouped = !control.dispatches() || control.heeds(Control.Concern.MASKS);
    return changesPerLot(lot -> Optional.of(lot.mask()), grouped);
  }

  /**
   * In a fab's list, lots with the same mask mostly have the same family, so grouping by mask saves
   * set-ups too. The first family needs no set-up.
   */
  @Override
  public double setUpsPerLot(Control control, int batch) {
    double changes = changesPerLot(LotTicket::setup, !control.dispatches() || control.groupsLots());
    return Math.max(0, changes - 1.0 / Math.max(1, lots.size()));
  }

  /**
   * Counts the changes of mask or family per lot. Grouped lots need one change for each kind. Lots
   * that are not grouped are taken to run in their order of release.
   */
  private <T> double changesPerLot(Function<LotTicket, Optional<T>> need, boolean grouped) {
    List<T> needs =
        lots.stream()
            .sorted(Comparator.comparingLong(LotTicket::arrival))
            .flatMap(lot -> need.apply(lot).stream())
            .toList();
    long changes =
        grouped
            ? needs.stream().distinct().count()
            : IntStream.range(0, needs.size())
                .filter(i -> i == 0 || !needs.get(i).equals(needs.get(i - 1)))
                .count();
    return (double) changes / Math.max(1, lots.size());
  }
}
