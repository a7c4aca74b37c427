package stepsim.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/**
 * Unpacks a workbook to measure it, since the sizes that it states may be false, and to spot what
 * the reader of its cells cannot see.
 */
final class WorkbookSurvey {

  private static final int LONGEST_TAG = 400;
  private static final Pattern MERGED_DOWN =
      Pattern.compile("mergeCell ref=\"[A-Z]+(\\d+):[A-Z]+(?!\\1\")\\d+\"");
  private static final Pattern HIDDEN_ROW = Pattern.compile("row [^<>]{0,300}hidden=\"(1|true)\"");

  private final InputFile file;
  private final Set<String> notices = new TreeSet<>();
  private long total;
  private long held;

  private WorkbookSurvey(InputFile file) {
    this.file = file;
  }

  /** Refuses one beyond the limits, and else gives what a user should know of it. */
  static Set<String> of(InputFile file) {
    WorkbookSurvey survey = new WorkbookSurvey(file);
    try (ZipFile zip = open(file)) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream part = zip.getInputStream(entry)) {
          survey.measure(part, entry.getName());
        }
      }
      return survey.notices;
    } catch (IOException | IllegalArgumentException e) {
      throw Worksheet.unreadable(file);
    }
  }

  private static ZipFile open(InputFile file) throws IOException {
    return file.isOnDisk()
        ? ZipFile.builder().setPath(file.path()).get()
        : ZipFile.builder()
            .setSeekableByteChannel(new SeekableInMemoryByteChannel(file.open().readAllBytes()))
            .get();
  }

  /**
   * Sheets are streamed, but the other XML parts are held in memory, and so is each single cell.
   */
  private void measure(InputStream part, String name) throws IOException {
    boolean isXml = name.endsWith(".xml") || name.endsWith(".rels");
    boolean isHeld = isXml && !name.contains("worksheets/");
    byte[] chunk = new byte[65_536];
    long sinceTag = 0;
    String tail = "";
    for (int size = part.read(chunk); size >= 0; size = part.read(chunk)) {
      total += size;
      if (isXml && !isHeld) {
        tail = look(tail + new String(chunk, 0, size, StandardCharsets.ISO_8859_1));
      }
      held += isHeld ? size : 0;
      for (int i = 0; isXml && i < size; i++) {
        sinceTag = chunk[i] == '<' ? 0 : sinceTag + 1;
      }
      require(
          total <= Limits.TABLE_MEGABYTES * Limits.MEGABYTE,
          "this workbook",
          Limits.TABLE_MEGABYTES,
          "MB when unpacked");
      require(
          held <= Limits.SHARED_TEXT_MEGABYTES * Limits.MEGABYTE,
          "this workbook",
          Limits.SHARED_TEXT_MEGABYTES,
          "MB of shared text and styles");
      require(sinceTag <= Limits.ROW_LENGTH, "a cell", Limits.CELL_LENGTH, "characters");
    }
  }

  /** Gives back the end of the text, in which a tag may have been cut off. */
  private String look(String xml) {
    if (xml.contains("mergeCell ") && MERGED_DOWN.matcher(xml).find()) {
      notices.add(
          "some cells are merged over several rows. Only the first of those rows gets the value, so"
              + " unmerge any in the table and fill them down.");
    }
    if (xml.contains("hidden=") && HIDDEN_ROW.matcher(xml).find()) {
      notices.add("some rows are hidden or filtered out. They are read like the others.");
    }
    return xml.substring(Math.max(0, xml.length() - LONGEST_TAG));
  }

  private void require(boolean holds, String subject, int limit, String unit) {
    if (!holds) {
      throw file.error(Limits.passed(subject, limit, unit));
    }
  }
}
