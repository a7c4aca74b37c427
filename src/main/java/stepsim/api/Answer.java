package stepsim.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import stepsim.analysis.report.Report;
import stepsim.output.Json;
import stepsim.output.OutputFolder;
import stepsim.output.words.ResultWarning;
import stepsim.output.words.Warnings;

/** What a study found, in the forms that its command gives. */
public final class Answer {

  private final Report report;
  private final List<String> command;
  private final Supplier<Study> study;

  /** The command repeats it from its saved files, and is empty if none can. */
  Answer(Report report, List<String> command, Supplier<Study> study) {
    this.report = report;
    this.command = command;
    this.study = study;
  }

  /** What the command prints. The wording may change between releases. */
  public String text() {
    return report.text();
  }

  /** What it prints with {@code --json}. These fields stay. */
  public String json() {
    return report.json();
  }

  /**
   * One number of the JSON. It is absent where the JSON has null.
   *
   * @param pointer as in {@code /recommended/0/ports}
   * @throws IllegalArgumentException if there is no such field, or it holds no number
   */
  public OptionalDouble number(String pointer) {
    JsonNode field = parsed().at(pointer);
    if (!field.isNumber() && !field.isNull()) {
      throw new IllegalArgumentException("The JSON has no number at " + pointer + ".");
    }
    return field.isNull() ? OptionalDouble.empty() : OptionalDouble.of(field.doubleValue());
  }

  /** What a reader must know before acting on it, and what was passed over in the input. */
  public List<String> warnings() {
    return report.warnings().stream().map(ResultWarning::message).distinct().toList();
  }

  /** False where the command's exit status would be 1: for a verdict that is not pass. */
  public boolean passed() {
    return report.passed();
  }

  /** The study that it is about. After a calibration, that is of the fitted scenario. */
  public Study study() {
    return study.get();
  }

  /**
   * Writes the command's files, and gives the path of the page. No file that the study read is
   * moved or overwritten.
   */
  public Path save(Path folder) throws IOException {
    Warnings said = Warnings.unprinted();
    try (OutputFolder output = OutputFolder.open(folder, said)) {
      return report.writeTo(output, command, said);
    }
  }

  private JsonNode parsed() {
    try {
      return Json.MAPPER.readTree(report.json());
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
