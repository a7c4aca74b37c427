package stepsim.experiment;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import stepsim.experiment.task.TaskKind;
import stepsim.model.Scenario;
import stepsim.study.WarmUp;

/**
 * One scenario of an {@link Experiment}, with the samples that it has had so far.
 *
 * @param <T> what is kept of one replication
 */
public final class Design<T> {

  private final Scenario scenario;
  private final Optional<WarmUp> warmUp;
  private final List<T> samples = new ArrayList<>();
  private final Map<Integer, T> outOfTurn = new HashMap<>();
  private int wanted;
  private Optional<TaskKind<T>> ownKind = Optional.empty();

  Design(Scenario scenario, Optional<WarmUp> warmUp) {
    this.scenario = scenario;
    this.warmUp = warmUp;
  }

  /** Returns the scenario as it is run, with any warm-up that was found for it. */
  public Scenario scenario() {
    return scenario;
  }

  /** Returns the warm-up if the experiment had to find it. */
  public Optional<WarmUp> warmUp() {
    return warmUp;
  }

  /** Returns the samples of replications 1, 2 and so on, without a gap. */
  public synchronized List<T> samples() {
    return List.copyOf(samples);
  }

  public synchronized int size() {
    return samples.size();
  }

  /** Returns how many replications the design will have after the next round. */
  public int wanted() {
    return wanted;
  }

  public void wantAtLeast(int replications) {
    wanted = Math.max(wanted, replications);
  }

  /**
   * Gives the design's tasks another kind than the experiment's. Call it before the design has run.
   */
  public void runAs(TaskKind<T> kind) {
    ownKind = Optional.of(kind);
  }

  Optional<TaskKind<T>> ownKind() {
    return ownKind;
  }

  /**
   * Adds a sample, unless the design already has that replication. If replication 5 ends before
   * replication 4, its sample is held back until 4 is in. Otherwise quick replications would count
   * first and bias the figures.
   */
  synchronized void accept(int replication, T sample, Consumer<Design<T>> listener) {
    if (replication > samples.size()) {
      outOfTurn.put(replication, sample);
    }
    while (outOfTurn.containsKey(samples.size() + 1)) {
      samples.add(requireNonNull(outOfTurn.remove(samples.size() + 1)));
      listener.accept(this);
    }
  }
}
