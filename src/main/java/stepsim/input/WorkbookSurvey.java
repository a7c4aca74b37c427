package stepsim.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/**
 * Unpacks a workbook to measure it, since the sizes that it states may be false, and to spot what
 * the reader of its cells cannot see.
 */
final class WorkbookSurvey {

  private static final List<String> MARKUP = List.of("mergeCell", "hidden=\"1", "hidden=\"t");
  private static final int LONGEST_MARK = 10;

  private final InputFile file;
  private boolean hasMarkup;
  private long total;
  private long held;

  private WorkbookSurvey(InputFile file) {
    this.file = file;
  }

  /** Refuses one beyond the limits, and else says whether any sheet may have {@link Markup}. */
  static boolean findsMarkup(InputFile file) {
    WorkbookSurvey survey = new WorkbookSurvey(file);
    try (WorkbookParts parts = WorkbookParts.open(file)) {
      for (ZipArchiveEntry entry : parts.all()) {
        try (InputStream part = parts.content(entry)) {
          survey.measure(part, entry.getName());
        }
      }
      return survey.hasMarkup;
    } catch (IOException | IllegalArgumentException e) {
      throw Worksheet.unreadable(file);
    }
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
    hasMarkup |= MARKUP.stream().anyMatch(xml::contains);
    return xml.substring(Math.max(0, xml.length() - LONGEST_MARK));
  }

  private void require(boolean holds, String subject, int limit, String unit) {
    if (!holds) {
      throw file.error(Limits.passed(subject, limit, unit));
    }
  }
}
