package stepsim.serve;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.eclipse.jetty.http.HttpStatus;
import stepsim.analysis.Questions;
import stepsim.analysis.question.Declaration;
import stepsim.analysis.question.Job;
import stepsim.analysis.question.Option;
import stepsim.analysis.question.Question;
import stepsim.analysis.question.Request;
import stepsim.analysis.question.TableReading;
import stepsim.analysis.report.Report;
import stepsim.analysis.whatif.WhatIfFigures;
import stepsim.analysis.whatif.WhatIfStudy;
import stepsim.output.Json;
import stepsim.output.words.Names;
import stepsim.scenario.TableContext;
import stepsim.serve.Uploads.Part;

/** Every question that the server answers. */
final class Routes {

  static final String PREFIX = "/api/";

  private final Map<String, Endpoint> endpoints = new TreeMap<>();

  // A study uses every core, so studies run one at a time. Quick requests have their own queues,
  // so that the page still responds while a study runs.
  private final Semaphore studies = new Semaphore(1, true);
  private final Semaphore whatIfs = new Semaphore(1, true);
  private final Semaphore readings = new Semaphore(2, true);

  private record EstimateLine(WhatIfFigures estimate) {}

  /** The rows of a table of layers, as entries that the page can edit. */
  private record Layers(JsonNode entries, List<String> warnings) {}

  /** The figures of the designs that the user pinned. Each is compared with the first design. */
  private record Pinned(List<List<WhatIfFigures.Figure>> designs) {}

  private record Differences(List<List<WhatIfFigures.Difference>> differences) {}

  Routes(Opening opening) {
    Questions.ALL.forEach(this::add);
    addForPage("what-if", "POST", whatIfs, Part.SCENARIO, Routes::whatIf);
    addForPage("draft", "POST", readings, Part.SCENARIO, Draft::of);
    addForPage("file", "POST", readings, Part.FILE, DroppedFile::of);
    addForPage("layers", "POST", readings, Part.SCENARIO, Routes::layers);
    endpoints.put(
        "page/table",
        new Endpoint(
            "page/table",
            "POST",
            readings,
            Optional.empty(),
            TableReading.OPTIONS,
            call -> Json.compact(TableTop.of(call))));
    addForPage("differences", "POST", readings, Part.JSON, Routes::differences);
    addForPage("opening", "GET", readings, Part.JSON, call -> opening);
  }

  MemoryWatch memory() {
    return new MemoryWatch(List.of(studies, whatIfs, readings), MemoryWatch::isHeapFullOfLiveData);
  }

  Endpoint find(String method, String path) {
    Endpoint endpoint = endpoints.get(path.substring(PREFIX.length()));
    if (endpoint == null) {
      List<String> names = endpoints.keySet().stream().filter(name -> !name.contains("/")).toList();
      throw new Refusal(
          HttpStatus.NOT_FOUND_404,
          "There is no such route. Under " + PREFIX + " are " + Names.series(names) + ".");
    }
    if (!endpoint.method().equals(method)) {
      throw new Refusal(
          HttpStatus.METHOD_NOT_ALLOWED_405, "This route takes " + endpoint.method() + ".");
    }
    return endpoint;
  }

  private void add(Question question) {
    Declaration declared = question.declaration();
    endpoints.put(
        declared.name(),
        new Endpoint(
            declared.name(),
            "POST",
            declared.is(Declaration.Trait.ANSWERS_AT_ONCE) ? readings : studies,
            declared.mainFile().map(file -> Part.of(file.kind())),
            declared.options().stream().filter(Option::isTakenByRoutes).toList(),
            call -> answer(question, call)));
  }

  private void addForPage(
      String name, String method, Semaphore turns, Part body, Function<Call, ?> work) {
    String path = "page/" + name;
    endpoints.put(
        path,
        new Endpoint(
            path, method, turns, Optional.of(body), List.of(), work.andThen(Json::compact)));
  }

  private static String answer(Question question, Call call) {
    Request request = call.request(question.declaration());
    Job job = question.prepare(request);
    Report report = request.answer(job, call.runners());
    return call.isStreamed()
        ? Json.compact(Delivery.of(request, job, report, call.uploads().folder()))
        : report.json();
  }

  private static EstimateLine whatIf(Call call) {
    return new EstimateLine(
        WhatIfStudy.run(
            call.inputs("A run"),
            call.runners().runner(),
            figures -> call.tell(new EstimateLine(figures))));
  }

  private static Layers layers(Call call) {
    TableContext context = TableContext.of(call.uploads().get(Part.SCENARIO));
    JsonNode entries = context.layersIn(call.uploads().get(Part.LAYERS), call.said());
    return new Layers(entries, call.said().soFar());
  }

  private static Differences differences(Call call) {
    List<List<WhatIfFigures.Figure>> designs = call.json(Pinned.class).designs();
    return new Differences(
        designs.stream().map(own -> WhatIfFigures.differences(own, designs.get(0))).toList());
  }
}
