package stepsim.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** The demand of a supply that draws its lots: by the shift, by the hour, or as they are needed. */
record GeneratedDemand(Supply.Generated supply, long shiftLength) implements Demand {

  @Override
  public Mix mix() {
    return new GeneratedMix(supply.mix());
  }

  @Override
  public Optional<Double> lotsPerHour() {
    if (supply instanceof Supply.PerShift batch) {
      return Optional.of(batch.lots() / shiftHours());
    }
    return supply instanceof Supply.PerHour rate ? Optional.of(rate.lots()) : Optional.empty();
  }

  @Override
  public Optional<Double> arrivalRate() {
    return lotsPerHour();
  }

  @Override
  public int lotsPerBatch(Fleet fleet) {
    if (supply instanceof Supply.PerShift batch) {
      return batch.lots();
    }
    if (supply instanceof Supply.PerHour rate) {
      return (int) Math.ceil(rate.lots() * shiftHours());
    }
    double wafers =
        fleet.steppers().stream()
            .mapToDouble(stepper -> shiftLength / MeanWork.of(stepper.tool(), mix()).pace())
            .sum();
    return (int) Math.ceil(wafers / supply.mix().roughWafersPerLot());
  }

  @Override
  public OptionalLong nextArrivalAfter(long time) {
    return OptionalLong.of(time + 1);
  }

  @Override
  public boolean isSaturating() {
    return supply instanceof Supply.Saturate;
  }

  @Override
  public boolean arrivesAtRandom() {
    return supply instanceof Supply.PerHour;
  }

  @Override
  public Optional<List<LotTicket>> list() {
    return Optional.empty();
  }

  @Override
  public Optional<LotMix> generator() {
    return Optional.of(supply.mix());
  }

  @Override
  public Supply saturated() {
    return new Supply.Saturate(supply.mix().with(supply.layers(), List.of()));
  }

  @Override
  public Supply with(LotMix mix, double level) {
    if (supply instanceof Supply.PerShift batch) {
      return new Supply.PerShift((int) Math.round(level * batch.lots()), mix);
    }
    return supply instanceof Supply.PerHour rate
        ? new Supply.PerHour(level * rate.lots(), mix)
        : new Supply.Saturate(mix);
  }

  private double shiftHours() {
    return Millis.toHours((double) shiftLength);
  }
}
