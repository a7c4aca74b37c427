package stepsim.spark;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import scala.reflect.ClassTag$;
import scala.runtime.AbstractFunction1;
import scala.runtime.AbstractFunction2;
import scala.runtime.BoxedUnit;
import stepsim.model.Scenario;
import stepsim.report.ScenarioText;
import stepsim.report.TaskJson;
import stepsim.study.Task;
import stepsim.study.TaskKind;
import stepsim.study.TaskRunner;

/**
 * Makes each task a partition of a Spark job. Scenarios and lot lists travel as text, so executors
 * need no shared files, and results come back as they end, so the driver can save them.
 */
public final class SparkRunner implements TaskRunner, AutoCloseable {
  /** Keeps what the driver holds for one job small, however long the study. */
  private static final int TASKS_PER_JOB = 20_000;

  private final JavaSparkContext spark;
  private final TaskRunner local;

  /** A task, with its scenario as an index into the texts that are broadcast. */
  private record Order(String kind, int scenario, int replication) implements Serializable {}

  /** The local runner takes the jobs that cannot travel. */
  public SparkRunner(TaskRunner local) {
    this.local = local;
    spark = new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "stepsim"));
  }

  @Override
  public <T> List<T> run(int count, IntFunction<T> job) {
    return local.run(count, job);
  }

  @Override
  public <T> List<T> runAll(List<Task<T>> tasks, BiConsumer<Task<T>, T> asEachEnds) {
    List<T> results = new ArrayList<>();
    for (int from = 0; from < tasks.size(); from += TASKS_PER_JOB) {
      results.addAll(
          runJob(tasks.subList(from, Math.min(tasks.size(), from + TASKS_PER_JOB)), asEachEnds));
    }
    return results;
  }

  @Override
  public void close() {
    spark.close();
  }

  private <T> List<T> runJob(List<Task<T>> tasks, BiConsumer<Task<T>, T> asEachEnds) {
    ScenarioText.Writer writer = new ScenarioText.Writer();
    IdentityHashMap<Scenario, Integer> indices = new IdentityHashMap<>();
    List<ScenarioText> texts = new ArrayList<>();
    List<Order> orders = new ArrayList<>();
    for (Task<T> task : tasks) {
      if (indices.putIfAbsent(task.scenario(), texts.size()) == null) {
        texts.add(writer.of(task.scenario()));
      }
      orders.add(
          new Order(
              task.kind().name(),
              requireNonNull(indices.get(task.scenario())),
              task.replication()));
    }
    Broadcast<List<ScenarioText>> scenarios = spark.broadcast(texts);
    Collector<T> collector = new Collector<>(tasks, asEachEnds);
    try {
      spark
          .sc()
          .runJob(
              spark.parallelize(orders, orders.size()).rdd(),
              new Work(scenarios),
              collector,
              ClassTag$.MODULE$.apply(String.class));
    } finally {
      collector.rethrowOwnFailure();
    }
    scenarios.destroy();
    return collector.inOrder();
  }

  /** What an executor does with a partition, which is one order. */
  private static final class Work
      extends AbstractFunction1<scala.collection.Iterator<Order>, String> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Broadcast<List<ScenarioText>> scenarios;

    Work(Broadcast<List<ScenarioText>> scenarios) {
      this.scenarios = scenarios;
    }

    @Override
    public String apply(scala.collection.Iterator<Order> partition) {
      Order order = partition.next();
      Scenario scenario = scenarios.value().get(order.scenario()).read();
      return TaskJson.write(
          new Task<>(TaskKind.named(order.kind()), scenario, order.replication()).run());
    }
  }

  /** Hears of each partition's result on the driver, once, even if it had to be run again. */
  private static final class Collector<T> extends AbstractFunction2<Object, String, BoxedUnit> {
    private final List<Task<T>> tasks;
    private final BiConsumer<Task<T>, T> asEachEnds;
    private final Map<Integer, T> results = new TreeMap<>();
    private @Nullable RuntimeException failure;

    Collector(List<Task<T>> tasks, BiConsumer<Task<T>, T> asEachEnds) {
      this.tasks = tasks;
      this.asEachEnds = asEachEnds;
    }

    @Override
    public synchronized BoxedUnit apply(Object partition, String json) {
      Task<T> task = tasks.get((Integer) partition);
      T result = TaskJson.read(json, task.kind());
      results.put((Integer) partition, result);
      try {
        asEachEnds.accept(task, result);
      } catch (RuntimeException e) {
        failure = e;
        throw e;
      }
      return BoxedUnit.UNIT;
    }

    /** A full disk should reach the user as that, not wrapped in Spark's exception. */
    synchronized void rethrowOwnFailure() {
      if (failure != null) {
        throw failure;
      }
    }

    synchronized List<T> inOrder() {
      return List.copyOf(results.values());
    }
  }
}
