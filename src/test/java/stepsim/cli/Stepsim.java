package stepsim.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** One use of the command, as a shell would see it. */
record Stepsim(int status, String out, String err) {
  static Stepsim call(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    int status = Main.run(words, new PrintWriter(out), Terminal.piped(new PrintWriter(err)));
    return new Stepsim(status, out.toString(), err.toString());
  }

  JsonNode json() {
    assertThat(status).as(err).isZero();
    return anyJson();
  }

  /** Whatever the exit status. */
  JsonNode anyJson() {
    try {
      return new ObjectMapper().readTree(out);
    } catch (JsonProcessingException e) {
      throw new AssertionError("Standard output is not JSON: " + out, e);
    }
  }

  /** The output with its lines joined, so that a test need not know where they wrap. */
  String words() {
    return out.replaceAll("\\s+", " ");
  }
}
