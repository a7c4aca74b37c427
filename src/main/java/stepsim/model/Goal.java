package stepsim.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import stepsim.support.Internal;

/**
 * What a cell must achieve. It must keep up with its supply, and no figure may pass its limit.
 *
 * @param limits the most that each figure may be, with times in minutes and shares from 0 to 1
 */
public record Goal(Map<Figure, Double> limits) {
  /** This is the goal of a scenario that states none. */
  public static final Goal KEEP_UP = new Goal(Map.of());

  /** A figure that a goal can limit. In lower case, its name is the figure's name in JSON. */
  public enum Figure {
    X_FACTOR,
    CYCLE_TIME_MIN,
    CYCLE_TIME_P95_MIN,
    LATE_SHARE,
    LOAD
  }

  public Goal {
    limits = Collections.unmodifiableMap(new TreeMap<>(limits));
  }

  /** Returns the limited figures that rise with the queue, which are all but the load. */
  @Internal
  public List<Figure> figuresOfQueue() {
    return limits.keySet().stream().filter(figure -> figure != Figure.LOAD).toList();
  }

  /** Returns the highest load that is allowed, which is 1 unless the goal says less. */
  @Internal
  public double mostLoad() {
    return limits.getOrDefault(Figure.LOAD, 1.0);
  }

  @Internal
  public double limitOf(Figure figure) {
    return figure == Figure.LOAD ? mostLoad() : Objects.requireNonNull(limits.get(figure));
  }
}
