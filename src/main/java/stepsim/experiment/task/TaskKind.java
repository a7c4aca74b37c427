package stepsim.experiment.task;

import java.io.Serializable;
import stepsim.model.Scenario;
import stepsim.scheduler.Scheduler;

/**
 * What a task keeps of its replication. It travels to a cluster with its tasks.
 *
 * @param name of the files in which such tasks are saved
 * @param resultType a record of plain values
 */
public record TaskKind<T>(String name, Class<T> resultType, Work<T> work) implements Serializable {
  /** Give it as a reference to a static method, so that nothing else travels along. */
  public interface Work<T> extends Serializable {
    T run(Scenario scenario, Scheduler scheduler, int replication);
  }
}
