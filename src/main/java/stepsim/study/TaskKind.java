package stepsim.study;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepsim.model.Scenario;
import stepsim.scheduler.Scheduler;

/** What a task keeps of its replication. The result types are records of plain values. */
public final class TaskKind<T> {
  static final TaskKind<Replication> WHOLE =
      new TaskKind<>("whole", Replication.class, Replication::run);
  static final TaskKind<Replication> DRAWN =
      new TaskKind<>("drawn", Replication.class, Replication::drawn);
  static final TaskKind<WarmUp.Pilot> PILOT =
      of("pilot", WarmUp.Pilot.class, (scenario, all) -> WarmUp.Pilot.of(all));
  static final TaskKind<Trial> TRIAL = new TaskKind<>("trial", Trial.class, Trial::alone);
  public static final TaskKind<Sample> SAMPLE = of("sample", Sample.class, Sample::of);

  private final String name;
  private final Class<T> resultType;
  private final Work<T> work;

  private interface Work<T> {
    T run(Scenario scenario, Scheduler scheduler, int replication);
  }

  private TaskKind(String name, Class<T> resultType, Work<T> work) {
    this.name = name;
    this.resultType = resultType;
    this.work = work;
  }

  public static TaskKind<?> named(String name) {
    return Stream.of(WHOLE, DRAWN, PILOT, TRIAL, SAMPLE)
        .filter(kind -> kind.name.equals(name))
        .findFirst()
        .orElseThrow();
  }

  public String name() {
    return name;
  }

  public Class<T> resultType() {
    return resultType;
  }

  /** Those with the numbers after {@code done}, up to and including {@code until}. */
  public List<Task<T>> tasks(Scenario scenario, int done, int until) {
    return IntStream.rangeClosed(done + 1, until)
        .mapToObj(number -> new Task<>(this, scenario, number))
        .toList();
  }

  T run(Scenario scenario, Scheduler scheduler, int replication) {
    return work.run(scenario, scheduler, replication);
  }

  private static <T> TaskKind<T> of(
      String name, Class<T> type, BiFunction<Scenario, Replication, T> summary) {
    return new TaskKind<>(
        name,
        type,
        (scenario, scheduler, number) ->
            summary.apply(scenario, Replication.run(scenario, scheduler, number)));
  }
}
