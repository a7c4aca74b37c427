package stepsim.experiment.task;

import java.io.Serializable;
import stepsim.model.Scenario;
import stepsim.scheduler.Scheduler;

/**
 * A kind of task, which says how to run a replication and what to keep of it. It is serializable
 * because it is sent to a cluster with its tasks.
 *
 * @param name the name for the files in which such tasks are saved
 * @param resultType the type of what is kept, which must be a record of plain values
 */
public record TaskKind<T>(String name, Class<T> resultType, Work<T> work) implements Serializable {
  /**
   * The code that runs one replication. Whatever it captures is serialized with it, so it should
   * capture no more than a constant.
   */
  public interface Work<T> extends Serializable {
    T run(Scenario scenario, Scheduler scheduler, int replication);
  }
}
