package stepsim.input.table.workbook;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import stepsim.input.InputException;
import stepsim.input.InputFile;
import stepsim.input.Limits;

/** The texts that cells refer to by number. They are packed, as there may be millions. */
final class SharedText {
  private final InputFile file;
  private final Bytes bytes = new Bytes();
  private int[] starts = new int[1_024];
  private int count;

  SharedText(InputFile file) {
    this.file = file;
  }

  static InputException tooLarge(InputFile file) {
    return file.error(
        Limits.passed(
            "this workbook", Limits.SHARED_TEXT_MEGABYTES, "MB of shared text and styles"));
  }

  void add(String text) {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    long size = bytes.size() + encoded.length + (long) count * Integer.BYTES;
    if (size > Limits.SHARED_TEXT_MEGABYTES * Limits.MEGABYTE) {
      throw tooLarge(file);
    }
    bytes.writeBytes(encoded);
    if (++count == starts.length) {
      starts = Arrays.copyOf(starts, count + count / 2);
    }
    starts[count] = bytes.size();
  }

  String get(int number) {
    Objects.checkIndex(number, count);
    return bytes.between(starts[number], starts[number + 1]);
  }

  private static final class Bytes extends ByteArrayOutputStream {
    String between(int from, int to) {
      return new String(buf, from, to - from, StandardCharsets.UTF_8);
    }
  }
}
