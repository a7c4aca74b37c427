package stepsim.serve;

import com.fasterxml.jackson.databind.DeserializationFeature;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.eclipse.jetty.http.HttpStatus;
import stepsim.analysis.question.Declaration;
import stepsim.analysis.question.Extensions;
import stepsim.analysis.question.Inputs;
import stepsim.analysis.question.Options;
import stepsim.analysis.question.Request;
import stepsim.analysis.question.Runners;
import stepsim.analysis.question.Watcher;
import stepsim.output.Json;
import stepsim.output.words.SafeText;
import stepsim.output.words.Warnings;
import stepsim.scheduler.builtin.Schedulers;

/**
 * One request as its route sees it. The route leaves progress and interim results here, for the
 * request's thread to send while the work goes on. It is safe for the two threads to share.
 */
final class Call implements Watcher {

  private final Map<String, List<String>> query;
  private Options options = Options.NONE;
  private final Uploads uploads;
  private final boolean isStreamed;
  private final Warnings said = Warnings.unprinted();
  private final Queue<Object> news = new ConcurrentLinkedQueue<>();
  private volatile Progress progress = new Progress("Waiting for an earlier question ...", 0, 0);
  private volatile DoubleSupplier share = () -> 0;

  /**
   * How far the work has come. A study that adds work as it goes has several rounds, and {@code
   * share} is the part of the current round that is done.
   */
  record Progress(String doing, int round, double share) {}

  Call(Map<String, List<String>> query, Uploads uploads, boolean isStreamed) {
    this.query = query;
    this.uploads = uploads;
    this.isStreamed = isStreamed;
  }

  /**
   * Reads the URL's options. This is done before the request queues, so that a bad one fails fast.
   */
  void readOptionsOf(Endpoint endpoint) {
    options = Options.of(endpoint.name(), endpoint.options(), query);
  }

  Request request(Declaration question) {
    return new Request(
        question, uploads.filesFor(question), options, new Request.Caller(said, this));
  }

  Options options() {
    return options;
  }

  Uploads uploads() {
    return uploads;
  }

  boolean isStreamed() {
    return isStreamed;
  }

  /**
   * Returns the warnings so far. They are not thread-safe, so only the route's thread may use them.
   */
  Warnings said() {
    return said;
  }

  Inputs inputs(String command) {
    return new Inputs(command, uploads.source(), Extensions.NONE, said);
  }

  /** Reads the JSON part that the page sent, and refuses it if a field is missing or null. */
  <T> T json(Class<T> type) {
    try (InputStream in = uploads.get(Uploads.Part.JSON).open()) {
      T value =
          Json.MAPPER
              .readerFor(type)
              .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
              .readValue(in);
      return Optional.ofNullable(value).orElseThrow(IOException::new);
    } catch (IOException e) {
      throw new Refusal(HttpStatus.BAD_REQUEST_400, "This is not the JSON that the page sends.");
    }
  }

  Runners runners() {
    return Runners.local(this, Schedulers::of);
  }

  /** Queues an interim result for the client, or drops it if the answer is not streamed. */
  void tell(Object line) {
    if (isStreamed) {
      news.add(line);
    }
  }

  Optional<Object> takeNews() {
    return Optional.ofNullable(news.poll());
  }

  Progress progress() {
    Progress now = progress;
    return new Progress(now.doing(), now.round(), Math.min(1, share.getAsDouble()));
  }

  @Override
  public void say(String line) {
    // The new step has not begun, so it must not show the share that the last step reached.
    share = () -> 0;
    progress = new Progress(SafeText.inert(line), 0, 0);
  }

  @Override
  public <T> T during(Supplier<T> work, DoubleSupplier ofWork) {
    Progress before = progress;
    share = ofWork;
    progress = new Progress(before.doing(), before.round() + 1, 0);
    return work.get();
  }
}
