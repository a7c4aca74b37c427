package stepsim.input;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads a file's bytes, and decodes them as people's editors and spreadsheets wrote them. */
final class TextFiles {
  private static final Charset WINDOWS_WESTERN = Charset.forName("windows-1252");
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private static final char REPLACEMENT = '\uFFFD';

  private TextFiles() {}

  static byte[] bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file.toString(), "this is a folder, but a file is needed.");
    }
    try {
      return Files.readAllBytes(file);
    } catch (NoSuchFileException e) {
      throw new InputException(file.toString(), "there is no such file.");
    } catch (AccessDeniedException e) {
      throw new InputException(file.toString(), "you have no permission to read this file.");
    } catch (IOException e) {
      throw new InputException(file.toString(), "the file cannot be read: " + e.getMessage());
    }
  }

  static String decode(Path file, byte[] bytes, Consumer<String> notices) {
    String text;
    try {
      text = unicodeForm(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      refuseDamagedUtf8(file, bytes);
      notices.accept(
          file + ": not Unicode, so read as Windows-1252. If names look wrong, save it as UTF-8.");
      text = new String(bytes, WINDOWS_WESTERN);
    }
    if (text.indexOf('\0') >= 0) {
      throw new InputException(
          file.toString(),
          "this is not a text file. Save a table as CSV or xlsx, and a scenario as plain text.");
    }
    return text.isEmpty() || text.charAt(0) != BYTE_ORDER_MARK ? text : text.substring(1);
  }

  /** One stray byte in UTF-8 is no reason to garble every other accent in the file. */
  private static void refuseDamagedUtf8(Path file, byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    long damaged = text.chars().filter(c -> c == REPLACEMENT).count();
    long intact = text.chars().filter(c -> c > 127).count() - damaged;
    if (intact > damaged) {
      long line = text.substring(0, text.indexOf(REPLACEMENT) + 1).lines().count();
      throw new InputException(
          file + ":" + line,
          "this line is not valid UTF-8, though the rest of the file is. Type it again.");
    }
  }

  /** Also drops the no-break and zero-width spaces that come with pasted text. */
  static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == '\u200B'
        || c == BYTE_ORDER_MARK;
  }

  /** UTF-16 shows itself by its byte-order mark, or by the zero half of a first Latin letter. */
  private static Charset unicodeForm(byte[] bytes) {
    if (bytes.length < 2) {
      return StandardCharsets.UTF_8;
    }
    int first = Byte.toUnsignedInt(bytes[0]);
    int second = Byte.toUnsignedInt(bytes[1]);
    if ((first == 0xFF && second == 0xFE) || second == 0) {
      return StandardCharsets.UTF_16LE;
    }
    if ((first == 0xFE && second == 0xFF) || first == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.UTF_8;
  }
}
