package stepsim.serve;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import stepsim.analysis.question.Job;
import stepsim.analysis.question.Request;
import stepsim.analysis.report.Report;
import stepsim.output.Json;
import stepsim.output.OutputFolder;
import stepsim.output.words.SafeText;
import stepsim.support.Cancellation;

/**
 * A finished study, with all that the page shows or offers for download. Byte arrays are sent in
 * Base64.
 *
 * @param result what {@code --json} prints
 * @param report the text of report.html
 * @param files a zip of all that the command would save
 * @param command the command line that repeats the study from the uploaded files
 * @param commandInZip the command line that repeats it among the zip's files; empty if none can
 * @param fitted the scenario that was fitted to a log, if the study made one
 */
@SuppressWarnings("ArrayRecordComponent")
record Delivery(
    JsonNode result,
    List<String> answer,
    String report,
    byte[] workbook,
    byte[] files,
    String command,
    String commandInZip,
    Optional<String> fitted) {

  /** Saves the report in the request's temporary folder, and builds the delivery from its files. */
  static Delivery of(Request request, Job job, Report report, Path scratch) {
    try (OutputFolder folder = OutputFolder.open(scratch.resolve("results"), request.said())) {
      Path page = report.writeTo(folder, request.commandOnSavedFiles(job), request.said());
      return new Delivery(
          Json.MAPPER.readTree(report.json()),
          report.summary().answer(),
          Files.readString(page),
          Files.readAllBytes(folder.fileOf("result.xlsx")),
          zip(folder.path()),
          SafeText.commandLine(request.command()),
          SafeText.commandLine(request.commandOnSavedFiles(job)),
          report.fitted());
    } catch (IOException e) {
      Cancellation.check();
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] zip(Path folder) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes);
        Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted().toList()) {
        if (Files.isRegularFile(file) && !String.valueOf(file.getFileName()).startsWith(".")) {
          zip.putNextEntry(new ZipEntry(folder.relativize(file).toString().replace('\\', '/')));
          Files.copy(file, zip);
        }
      }
    }
    return bytes.toByteArray();
  }
}
