package stepsim.simulation.random;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import stepsim.model.Dedication;
import stepsim.model.Distribution;
import stepsim.model.Fleet;
import stepsim.model.Lot;
import stepsim.model.LotTicket;
import stepsim.model.Recipe;
import stepsim.model.Stage;
import stepsim.model.Tool;
import stepsim.support.Cancellation;

/** Gives each lot its recipe on every kind of tool. Not thread-safe. */
public final class RecipeBook {
  private final long recipeKey;
  private final List<Kind> kinds = new ArrayList<>();
  private final long dedicationKey;
  private final Dedication dedication;
  private final KeyedStream stream = new KeyedStream();
  private final Samplers samplers = new Samplers();

  /** A kind of tool, with the key of each of its stages. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Kind(Tool tool, long[] stageKeys) {}

  public RecipeBook(Fleet fleet, Streams streams) {
    recipeKey = streams.key(Purpose.RECIPE);
    dedicationKey = streams.key(Purpose.DEDICATION);
    dedication = new Dedication(fleet);
    for (Tool tool : fleet.tools()) {
      kinds.add(
          new Kind(
              tool, tool.stages().stream().map(Stage::name).mapToLong(StreamKeys::of).toArray()));
    }
  }

  /** Stages of one name share their draw, so a slow lot is slow on every kind of tool. */
  private Lot lot(LotTicket ticket) {
    Cancellation.check();
    long lotKey = StreamKeys.child(recipeKey, StreamKeys.of(ticket.name()));
    List<Recipe> recipes = new ArrayList<>(kinds.size());
    for (Kind kind : kinds) {
      recipes.add(recipe(ticket, lotKey, kind));
    }
    return new Lot(ticket, recipes);
  }

  /** Gives lots their recipes, and binds none of them, since a given plan says where each runs. */
  public List<Lot> lots(List<LotTicket> tickets) {
    return tickets.stream().map(this::lot).toList();
  }

  /** Gives lots their recipes, and binds each lot of a dedicated layer to one stepper. */
  public List<Lot> lotsToPlan(List<LotTicket> tickets) {
    return tickets.stream().map(this::lotToPlan).toList();
  }

  Lot lotToPlan(LotTicket ticket) {
    if (!ticket.isDedicated()) {
      return lot(ticket);
    }
    double[] chances = dedication.chances(ticket, ticket.release());
    stream.restartAt(StreamKeys.child(dedicationKey, StreamKeys.of(ticket.name())));
    double left = stream.nextDouble();
    int drawn = 0;
    for (int index = 0; index < chances.length && left >= 0; index++) {
      drawn = chances[index] > 0 ? index : drawn;
      left -= chances[index];
    }
    return lot(ticket.onlyOn(Set.of(drawn + 1)));
  }

  private Recipe recipe(LotTicket ticket, long lotKey, Kind kind) {
    long[] times = new long[kind.stageKeys().length];
    BitSet skipped = new BitSet(0);
    for (int index = 0; index < times.length; index++) {
      Stage stage = kind.tool().stages().get(index);
      Optional<Distribution> time = ticket.timeAt(kind.tool(), stage);
      if (time.isEmpty()) {
        skipped.set(index);
      } else if (time.get() instanceof Distribution.Fixed fixed) {
        times[index] = fixed.time();
      } else {
        KeyedSampler sampler = samplers.of(time.get());
        times[index] =
            Math.round(
                stage.perWafer()
                    ? sampler.mean()
                    : sampler.draw(StreamKeys.child(lotKey, kind.stageKeys()[index])));
      }
    }
    return new Recipe(times, skipped);
  }
}
