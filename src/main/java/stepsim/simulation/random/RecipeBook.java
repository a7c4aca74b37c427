package stepsim.simulation.random;

import java.util.ArrayList;
import java.util.List;
import stepsim.model.Distribution;
import stepsim.model.Fleet;
import stepsim.model.Lot;
import stepsim.model.LotTicket;
import stepsim.model.Recipe;
import stepsim.model.Stage;
import stepsim.support.Cancellation;

/** Gives each lot its recipe on every kind of tool. Not thread-safe. */
public final class RecipeBook {
  private final long recipeKey;
  private final List<List<Entry>> tools = new ArrayList<>();

  private record Entry(String stage, long key, boolean drawn, long mean, KeyedSampler sampler) {}

  public RecipeBook(Fleet fleet, Streams streams) {
    recipeKey = streams.key(Purpose.RECIPE);
    for (Fleet.Group group : fleet.groups()) {
      tools.add(group.tool().stages().stream().map(RecipeBook::entry).toList());
    }
  }

  /** Stages of one name share their draw, so a slow lot is slow on every kind of tool. */
  Lot lot(LotTicket ticket) {
    Cancellation.check();
    long lotKey = StreamKeys.child(recipeKey, StreamKeys.of(ticket.name()));
    List<Recipe> recipes = new ArrayList<>(tools.size());
    for (List<Entry> stages : tools) {
      long[] times = new long[stages.size()];
      for (int stage = 0; stage < times.length; stage++) {
        times[stage] = plannedTime(ticket, lotKey, stages.get(stage));
      }
      recipes.add(new Recipe(times));
    }
    return new Lot(ticket, recipes);
  }

  public List<Lot> lots(List<LotTicket> tickets) {
    return tickets.stream().map(this::lot).toList();
  }

  private static Entry entry(Stage stage) {
    Distribution time = stage.time();
    boolean drawn = time.isRandom() && !stage.perWafer();
    long mean = time.planned();
    return new Entry(stage.name(), StreamKeys.of(stage.name()), drawn, mean, KeyedSampler.of(time));
  }

  private static long plannedTime(LotTicket ticket, long lotKey, Entry entry) {
    Long given = ticket.stageTimes().get(entry.stage());
    if (given != null) {
      return given;
    }
    if (!entry.drawn()) {
      return entry.mean();
    }
    return Math.round(entry.sampler().draw(StreamKeys.child(lotKey, entry.key())));
  }
}
