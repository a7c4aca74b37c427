package stepsim.serve;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import stepsim.analysis.calibrate.Calibration;
import stepsim.analysis.question.Inputs;
import stepsim.analysis.question.Options;
import stepsim.analysis.report.Report;
import stepsim.model.Scenario;
import stepsim.output.Json;
import stepsim.output.OutputFolder;
import stepsim.output.words.SafeText;
import stepsim.serve.Uploads.Part;
import stepsim.support.Cancellation;

/**
 * A finished study as the page shows it and hands it on. Bytes travel in Base64.
 *
 * @param result what {@code --json} prints
 * @param report the text of report.html
 * @param files a zip of all that the command would save
 * @param command that repeats it from the uploads
 * @param fitted the scenario that a log gave
 */
@SuppressWarnings("ArrayRecordComponent")
record Delivery(
    JsonNode result,
    List<String> answer,
    String report,
    byte[] workbook,
    byte[] files,
    String command,
    Optional<String> fitted) {

  static Delivery ofStudy(String command, Scenario asked, Report report, Call call) {
    Inputs.Source source = call.uploads().source();
    List<String> words = new ArrayList<>(List.of(command, source.scenario().toString()));
    source.lots().ifPresent(list -> words.addAll(List.of("--lots", list.toString())));
    Options options =
        call.uploads()
            .find(Part.PLAN)
            .map(plan -> call.options().with("plan", plan.toString()))
            .orElse(call.options());
    words.addAll(options.words());
    List<String> fromResults = options.repeatCommand(command, asked, true);
    return of(report, fromResults, words, Optional.empty(), call);
  }

  static Delivery ofCalibration(Calibration result, Report report, Call call) {
    List<String> words =
        new ArrayList<>(List.of("calibrate", call.uploads().get(Part.LOG).toString()));
    call.uploads()
        .find(Part.SCENARIO)
        .ifPresent(given -> words.addAll(List.of("--against", given.toString())));
    words.addAll(call.options().words());
    return of(report, List.of(), words, result.fittedText(), call);
  }

  private static Delivery of(
      Report report,
      List<String> fromResults,
      List<String> fromUploads,
      Optional<String> fitted,
      Call call) {
    try (OutputFolder folder =
        OutputFolder.open(call.uploads().folder().resolve("results"), call.said())) {
      Path page = report.writeTo(folder, fromResults, call.said());
      return new Delivery(
          Json.MAPPER.readTree(report.json()),
          report.summary().answer(),
          Files.readString(page),
          Files.readAllBytes(folder.fileOf("result.xlsx")),
          zip(folder.path()),
          "stepsim "
              + fromUploads.stream().map(SafeText::forShell).collect(Collectors.joining(" ")),
          fitted);
    } catch (IOException e) {
      Cancellation.check();
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] zip(Path folder) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes);
        Stream<Path> files = Files.list(folder)) {
      for (Path file : files.sorted().toList()) {
        String name = String.valueOf(file.getFileName());
        if (!name.startsWith(".")) {
          zip.putNextEntry(new ZipEntry(name));
          Files.copy(file, zip);
        }
      }
    }
    return bytes.toByteArray();
  }
}
