package stepsim.analysis.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import stepsim.input.InputFile;
import stepsim.model.Scenario;
import stepsim.output.DataTable;
import stepsim.output.Fingerprint;
import stepsim.output.words.SafeText;

/**
 * What a validation tested, and on what, so that its report can be filed as proof. It has no date,
 * so that the same test gives the same JSON. The page adds one.
 *
 * @param subject the name of what was under test
 * @param command as it was given; empty if a Java program's own function was tested
 */
public record TestRecord(
    String subject,
    List<Checksum> inputs,
    double tolerancePercent,
    Coverage coverage,
    String command) {
  /** A file's name, and the SHA-256 of its bytes as {@code sha256sum} prints it. */
  public record Checksum(String file, String sha256) {
    static Checksum of(InputFile file) {
      MessageDigest digest = Fingerprint.sha256();
      try (InputStream in = new DigestInputStream(file.open(), digest)) {
        in.transferTo(OutputStream.nullOutputStream());
      } catch (IOException e) {
        throw file.unreadable(e);
      }

      return new Checksum(file.fileName(), HexFormat.of().formatHex(digest.digest()));
    }
  }

  /** What the verdict speaks for, and what it does not, in whole sentences. */
  public record Coverage(List<String> covered, List<String> notCovered) {}

  /** The command has the words after "stepsim". */
  public static TestRecord of(
      String subject,
      Scenario scenario,
      List<InputFile> files,
      Coverage coverage,
      List<String> command) {

    return new TestRecord(
        subject,
        files.stream().map(Checksum::of).distinct().toList(),
        100 * scenario.tolerance(),
        coverage,
        SafeText.commandLine(command));
  }

  public void fill(ObjectNode node) {
    node.put("program", subject).put("command", command.isEmpty() ? null : command);
    new DataTable<>(inputs)
        .text("file", Checksum::file)
        .text("sha256", Checksum::sha256)
        .addTo(node.putArray("inputs"));
    coverage.covered().forEach(node.putArray("covered")::add);
    coverage.notCovered().forEach(node.putArray("not_covered")::add);
  }
}
