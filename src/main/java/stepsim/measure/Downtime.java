package stepsim.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stepsim.model.Stage;
import stepsim.model.Stepper;
import stepsim.model.Tool;
import stepsim.simulation.event.Stop;

/** When one stepper, and each of its chambers, stood still. */
public final class Downtime {
  private final Spans whole = new Spans();

  /** By stage and chamber. Those that cannot fail alone share the spans of the whole. */
  private final Spans[][] chambers;

  private final List<Spans> all = new ArrayList<>(List.of(whole));

  private int underWay;
  private long lastRestart = -1;

  /** A stepper stands still until it arrives, so no wait before then is blamed on its ports. */
  public Downtime(Stepper stepper) {
    Tool tool = stepper.tool();
    chambers = new Spans[tool.stages().size()][];
    for (int index = 0; index < chambers.length; index++) {
      Stage stage = tool.stages().get(index);
      chambers[index] = new Spans[stage.chambers()];
      Arrays.setAll(chambers[index], unused -> stage.failures().isPresent() ? new Spans() : whole);
      if (stage.failures().isPresent()) {
        all.addAll(List.of(chambers[index]));
      }
    }
    if (stepper.availableFrom() > 0) {
      for (Spans spans : all) {
        spans.open(0);
        spans.close(stepper.availableFrom());
      }
    }
  }

  /** Whether any of it has been down from this time on. Mostly not, which saves the search. */
  public boolean anySince(long time) {
    return underWay > 0 || lastRestart > time;
  }

  public Spans ofStepper() {
    return whole;
  }

  /** The stepper's stops are among them. */
  public Spans ofChamber(int stage, int chamber) {
    return chambers[stage][chamber];
  }

  public void stopped(long time, Stop stop) {
    underWay++;
    haltedBy(stop).forEach(spans -> spans.open(time));
  }

  public void restarted(long time, Stop stop) {
    underWay--;
    lastRestart = time;
    haltedBy(stop).forEach(spans -> spans.close(time));
  }

  private List<Spans> haltedBy(Stop stop) {
    return stop.stage().isEmpty()
        ? all
        : List.of(ofChamber(stop.stage().getAsInt(), stop.chamber()));
  }
}
