package stepsim.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import stepsim.support.Internal;

/**
 * A text file with its encoding, which depends on the editor or spreadsheet that saved the file.
 *
 * @param isGuessed whether Windows-1252 was merely assumed, because the file is not Unicode and the
 *     user named no encoding
 * @param isPlain whether the file has only ASCII without the escape character, as most large ones
 *     do, so that its text needs no cleaning
 */
@Internal
public record TextFile(InputFile file, Charset charset, boolean isGuessed, boolean isPlain) {
  private static final Charset WINDOWS_WESTERN = Charset.forName("windows-1252");
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  /** This has a 1 in each of its eight bytes. */
  private static final long EACH_BYTE = 0x0101_0101_0101_0101L;

  /** Real text never has this character, so it can stand for bytes that cannot be decoded. */
  private static final char DAMAGE = '\uFFFF';

  /**
   * This pattern detects a wrong guess. Text in another code page, when read as Windows-1252, shows
   * rare signs and long runs of accented letters.
   */
  private static final Pattern GARBLED =
      Pattern.compile(
          "\\P{ASCII}{3}|[^\\p{ASCII}\\p{IsLatin}\\p{Pd}\\p{Pi}\\p{Pf}\\h\\u00B0\\u00B5\\u00A7\\u20AC\\u00B2\\u00D7]|[\\u00AA\\u00BA]\\P{ASCII}");

  /**
   * What was found when the whole file was decoded with one encoding.
   *
   * @param foreign how many characters beyond ASCII were decoded without damage
   */
  private record Survey(long damaged, long foreign, long firstDamagedLine, boolean hasZero) {}

  /**
   * Works out the file's encoding. The given encoding is used only if the file is not valid
   * Unicode.
   */
  public static TextFile of(InputFile file, Optional<Charset> given, Consumer<String> notices) {
    if (hasOnlyPlainBytes(file)) {
      return new TextFile(file, StandardCharsets.UTF_8, false, true);
    }
    TextFile unicode = new TextFile(file, unicodeForm(file.signature()), false, false);
    Survey survey = unicode.survey();
    if (survey.damaged() == 0 && !survey.hasZero()) {
      given
          .filter(other -> survey.foreign() > 0 && !other.name().startsWith("UTF"))
          .ifPresent(
              other ->
                  notices.accept(
                      file + ": valid " + unicode.charset + ", so not read as " + other + "."));
      return unicode;
    }
    // One stray byte in Unicode is no reason to garble every other accent in the file.
    boolean mostlyUnicode =
        survey.foreign() > survey.damaged() || file.signature().matches("(EFBBBF|FFFE|FEFF).*");
    if (given.isPresent()) {
      TextFile declared = new TextFile(file, given.get(), false, false);
      return declared.checked(declared.survey(), ". Check --encoding.");
    }
    if (survey.hasZero() || mostlyUnicode) {
      return unicode.checked(
          survey, ". Type it again, or name the file's encoding with --encoding.");
    }
    notices.accept(
        file
            + ": not Unicode, so read as Windows-1252. If names look wrong, give its encoding, as"
            + " in --encoding Big5.");
    return new TextFile(file, WINDOWS_WESTERN, true, false);
  }

  public static Charset charset(Value name) {
    try {
      return Charset.forName(name.text().matches("\\d+") ? "cp" + name.text() : name.text());
    } catch (IllegalArgumentException e) {
      throw name.but("it must be an encoding such as Big5, GBK, Shift_JIS, EUC-KR or windows-1251");
    }
  }

  /** Opens a reader that starts after the byte-order mark, if there is one. */
  public BufferedReader open() throws IOException {
    var decoder =
        charset
            .newDecoder()
            .onMalformedInput(CodingErrorAction.REPLACE)
            .onUnmappableCharacter(CodingErrorAction.REPLACE)
            .replaceWith(String.valueOf(DAMAGE));
    BufferedReader reader = new BufferedReader(new InputStreamReader(file.open(), decoder));
    reader.mark(1);
    if (reader.read() != BYTE_ORDER_MARK) {
      reader.reset();
    }
    return reader;
  }

  public String text() {
    StringWriter text = new StringWriter();
    try (Reader reader = open()) {
      reader.transferTo(text);
    } catch (IOException e) {
      throw file.unreadable(e);
    }
    return text.toString();
  }

  /** Refuses the file if its encoding was guessed and the given names from it look garbled. */
  public void checkLegible(String names) {
    if (isGuessed && GARBLED.matcher(names).find()) {
      throw file.error(
          "this file is not Unicode, and its names make no sense in Windows-1252. Give its"
              + " encoding, as in --encoding Big5, GBK, Shift_JIS, EUC-KR or windows-1251, or save"
              + " it as UTF-8.");
    }
  }

  /**
   * Trims white space, including the no-break and zero-width spaces that come with pasted text. It
   * also joins accents to their letters, which macOS writes apart, so that names that look equal
   * are equal.
   */
  public static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isSpace(text.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(text.charAt(to - 1))) {
      to--;
    }
    String trimmed = text.substring(from, to);
    return isAscii(trimmed) ? trimmed : Normalizer.normalize(trimmed, Normalizer.Form.NFC);
  }

  /** Most cells are ASCII, which has no accents to join, and a table has millions of cells. */
  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }

  private TextFile checked(Survey survey, String advice) {
    if (survey.hasZero()) {
      throw file.error(
          "this is not a text file. Save a table as CSV or xlsx, and a scenario as plain text.");
    }
    if (survey.damaged() > 0) {
      throw new InputException(
          file.origin(survey.firstDamagedLine()), "this line is not valid " + charset + advice);
    }
    return this;
  }

  /** Tests eight bytes at a step, since a log can have a billion. */
  private static boolean hasOnlyPlainBytes(InputFile file) {
    byte[] chunk = new byte[32_768];
    long[] words = new long[chunk.length / Long.BYTES];
    try (InputStream in = file.open()) {
      for (int size = chunk.length; size == chunk.length; ) {
        size = in.readNBytes(chunk, 0, chunk.length);
        Arrays.fill(chunk, size, chunk.length, (byte) ' ');
        ByteBuffer.wrap(chunk).order(ByteOrder.nativeOrder()).asLongBuffer().get(words);
        if (!arePlain(words)) {
          return false;
        }
      }
    } catch (IOException e) {
      throw file.unreadable(e);
    }
    return true;
  }

  /**
   * A byte beyond ASCII has its high bit set. So has a zero once 1 is taken from it, and an escape
   * character once it has been turned into a zero.
   */
  private static boolean arePlain(long[] words) {
    long bits = 0;
    for (long word : words) {
      bits |= word | (word - EACH_BYTE) | ((word ^ (0x1B * EACH_BYTE)) - EACH_BYTE);
    }
    return (bits & (EACH_BYTE << 7)) == 0;
  }

  private Survey survey() {
    long damaged = 0;
    long foreign = 0;
    long line = 1;
    char[] chunk = new char[8_192];
    try (Reader reader = open()) {
      for (int size = reader.read(chunk); size >= 0; size = reader.read(chunk)) {
        for (int i = 0; i < size; i++) {
          if (chunk[i] == 0) {
            return new Survey(damaged, foreign, line, true);
          }
          damaged += chunk[i] == DAMAGE ? 1 : 0;
          foreign += chunk[i] > 127 ? 1 : 0;
          line += damaged == 0 && chunk[i] == '\n' ? 1 : 0;
        }
      }
    } catch (IOException e) {
      throw file.unreadable(e);
    }
    return new Survey(damaged, foreign - damaged, line, false);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == '\u200B'
        || c == BYTE_ORDER_MARK;
  }

  /**
   * Tells the Unicode encodings apart by a file's first bytes. UTF-16 and UTF-32 show a byte-order
   * mark. Without a mark, UTF-16 shows by the zero byte of a first Latin letter.
   */
  private static Charset unicodeForm(String signature) {
    if (signature.matches("FFFE0000|0000FEFF")) {
      return Charset.forName("UTF-32");
    }
    if (signature.matches("(FFFE|..00).*")) {
      return StandardCharsets.UTF_16LE;
    }
    return signature.matches("(FEFF|00..).*") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
  }
}
