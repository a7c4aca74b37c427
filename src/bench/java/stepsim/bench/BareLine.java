package stepsim.bench;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import stepsim.model.Lot;
import stepsim.model.Recipe;
import stepsim.model.Stage;
import stepsim.model.Stepper;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.EventList;

/**
 * The yardstick: the least SSJ model that moves wafers through the same ports and stages. It has
 * one reused event per wafer, times looked up in an array, and no masks, draws or statistics.
 */
final class BareLine {
  private final Simulator simulator;
  private final Stepper stepper;
  private final Iterator<Lot> stocker;
  private final int[] freeChambers;
  private final List<Queue<WaferEvent>> queues = new ArrayList<>();

  BareLine(EventList events, Stepper stepper, List<Lot> lots) {
    simulator = new Simulator(events);
    simulator.init();
    this.stepper = stepper;
    stocker = lots.iterator();
    freeChambers = stepper.tool().stages().stream().mapToInt(Stage::chambers).toArray();
    for (int stage = 0; stage < freeChambers.length; stage++) {
      queues.add(new ArrayDeque<>());
    }
  }

  double makespan() {
    for (int port = 0; port < stepper.tool().ports(); port++) {
      loadNextLot();
    }
    simulator.start();
    return simulator.time();
  }

  private void loadNextLot() {
    if (stocker.hasNext()) {
      new LotEvent(stocker.next()).schedule(stepper.tool().load());
    }
  }

  private final class LotEvent extends Event {
    private final Recipe recipe;
    private int wafersLeft;

    LotEvent(Lot lot) {
      super(simulator);
      recipe = lot.recipeOn(stepper);
      wafersLeft = lot.wafers();
    }

    @Override
    public void actions() {
      if (wafersLeft == 0) {
        loadNextLot();
      }
      for (int i = 0; i < wafersLeft; i++) {
        new WaferEvent(this).arrive();
      }
    }
  }

  private final class WaferEvent extends Event {
    private final LotEvent lot;
    private int stage;

    WaferEvent(LotEvent lot) {
      super(simulator);
      this.lot = lot;
    }

    void arrive() {
      if (freeChambers[stage] > 0) {
        freeChambers[stage]--;
        schedule(lot.recipe.time(stage));
      } else {
        queues.get(stage).add(this);
      }
    }

    @Override
    public void actions() {
      WaferEvent next = queues.get(stage).poll();
      if (next == null) {
        freeChambers[stage]++;
      } else {
        next.schedule(next.lot.recipe.time(stage));
      }
      stage++;
      if (stage < freeChambers.length) {
        arrive();
      } else if (--lot.wafersLeft == 0) {
        lot.schedule(stepper.tool().unload());
      }
    }
  }
}
