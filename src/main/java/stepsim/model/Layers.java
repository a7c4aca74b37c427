package stepsim.model;

import java.util.List;
import java.util.function.UnaryOperator;
import stepsim.support.Internal;

/**
 * The layers of a scenario, in the order in which they were given.
 *
 * @param isTable whether they came from a table, and so are saved as one
 */
public record Layers(List<Layer> all, boolean isTable) {
  public static final Layers NONE = new Layers(List.of(), false);

  public Layers {
    all = List.copyOf(all);
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  @Internal
  public Layers withEach(UnaryOperator<Layer> change) {
    return new Layers(all.stream().map(change).toList(), isTable);
  }
}
