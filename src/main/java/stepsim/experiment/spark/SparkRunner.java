package stepsim.experiment.spark;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.serializer.JavaSerializer;
import scala.collection.Iterator;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;
import scala.util.Try;
import stepsim.experiment.task.Task;
import stepsim.experiment.task.TaskJson;
import stepsim.experiment.task.TaskKind;
import stepsim.experiment.task.TaskRunner;
import stepsim.model.Scenario;
import stepsim.scenario.ScenarioText;

/**
 * Makes each task a Spark job of its own, since spark.driver.maxResultSize limits the sum of a
 * job's results. Scenarios and lot lists travel as text, so executors need no shared files, and
 * results come back as they end, so the driver can save them.
 */
public final class SparkRunner implements TaskRunner, AutoCloseable {
  /** Some always wait, so that no core idles and a cluster that can grow sees the demand. */
  private static final int JOBS_PER_CORE = 3;

  private final JavaSparkContext spark;
  private final TaskRunner local;

  /** A task, with its scenario as an index into the texts that are broadcast. */
  private record Order(TaskKind<?> kind, int scenario, int replication) implements Serializable {}

  /** The job of the task with this index has ended, with its result or its failure. */
  private record Ended(int index, Try<String> json) {}

  /** The local runner takes the jobs that cannot travel. */
  public SparkRunner(TaskRunner local) {
    this.local = local;
    // Little but text travels. Kryo, if it is the cluster's default, would gain nothing, and it
    // refuses
    // records, long results and, if so set, any class that is not registered.
    SparkConf settings =
        new SparkConf()
            .setIfMissing("spark.app.name", "stepsim")
            .set("spark.serializer", JavaSerializer.class.getName());
    spark = new JavaSparkContext(settings);
  }

  @Override
  public <T> List<T> run(int count, IntFunction<T> job) {
    return local.run(count, job);
  }

  @Override
  public <T> List<T> runAll(List<Task<T>> tasks, BiConsumer<Task<T>, T> asEachEnds) {
    List<ScenarioText> texts = new ArrayList<>();
    List<Order> orders = orders(tasks, texts);
    Broadcast<List<ScenarioText>> scenarios = spark.broadcast(texts);
    Work work = new Work(scenarios);
    BlockingQueue<Ended> ended = new LinkedBlockingQueue<>();
    Map<Integer, T> results = new TreeMap<>();
    int submitted = 0;
    while (results.size() < tasks.size()) {
      int wanted = results.size() + JOBS_PER_CORE * spark.defaultParallelism();
      for (; submitted < Math.min(tasks.size(), wanted); submitted++) {
        submit(submitted, orders.get(submitted), work, ended);
      }
      Ended job = next(ended);
      Task<T> task = tasks.get(job.index());
      T result = TaskJson.read(job.json().get(), task.kind());
      results.put(job.index(), result);
      asEachEnds.accept(task, result);
    }
    scenarios.destroy();
    return List.copyOf(results.values());
  }

  @Override
  public void close() {
    spark.close();
  }

  /** Adds each of the tasks' scenarios to the texts, once. */
  private static <T> List<Order> orders(List<Task<T>> tasks, List<ScenarioText> texts) {
    ScenarioText.Writer writer = new ScenarioText.Writer();
    IdentityHashMap<Scenario, Integer> indices = new IdentityHashMap<>();
    List<Order> orders = new ArrayList<>();
    for (Task<T> task : tasks) {
      if (indices.putIfAbsent(task.scenario(), texts.size()) == null) {
        texts.add(writer.of(task.scenario()));
      }
      int scenario = requireNonNull(indices.get(task.scenario()));
      orders.add(new Order(task.kind(), scenario, task.replication()));
    }
    return orders;
  }

  private void submit(int index, Order order, Work work, BlockingQueue<Ended> ended) {
    AtomicReference<String> json = new AtomicReference<>("");
    spark
        .sc()
        .<Order, String, String>submitJob(
            spark.parallelize(List.of(order), 1).rdd(),
            work,
            CollectionConverters.asScala(List.<Object>of(0)).toSeq(),
            (partition, result) -> {
              json.set(result);
              return BoxedUnit.UNIT;
            },
            json::get)
        .onComplete(outcome -> ended.add(new Ended(index, outcome)), ExecutionContext.global());
  }

  private static Ended next(BlockingQueue<Ended> ended) {
    try {
      return ended.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("The study was interrupted while on the cluster.", e);
    }
  }

  /** What an executor does with a partition, which is one order. */
  private static final class Work extends AbstractFunction1<Iterator<Order>, String>
      implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Broadcast<List<ScenarioText>> scenarios;

    Work(Broadcast<List<ScenarioText>> scenarios) {
      this.scenarios = scenarios;
    }

    @Override
    public String apply(Iterator<Order> partition) {
      Order order = partition.next();
      Scenario scenario = scenarios.value().get(order.scenario()).read();
      return TaskJson.write(new Task<>(order.kind(), scenario, order.replication()).run());
    }
  }
}
