package stepsim.serve;

import java.io.IOException;
import java.io.InputStream;
import stepsim.input.InputFile;

/** A lot list or a table of layers, as the page gets it. Its content is sent in Base64. */
@SuppressWarnings("ArrayRecordComponent")
record SentTable(String name, byte[] content) {

  static SentTable of(InputFile file) {
    file.checkSize(Uploads.MOST_MEGABYTES, "a table");
    try (InputStream in = file.open()) {
      return new SentTable(file.fileName(), in.readAllBytes());
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }
}
