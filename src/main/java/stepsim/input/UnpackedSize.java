package stepsim.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Measures a workbook by unpacking it, since the sizes that it states may be false. */
final class UnpackedSize {
  private static final long MEGABYTE = 1_000_000;

  private final InputFile file;
  private long total;
  private long held;

  private UnpackedSize(InputFile file) {
    this.file = file;
  }

  static void check(InputFile file) {
    UnpackedSize size = new UnpackedSize(file);
    try (ZipFile zip = open(file)) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream part = zip.getInputStream(entry)) {
          size.measure(part, entry.getName());
        }
      }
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
    for (int size = part.read(chunk); size >= 0; size = part.read(chunk)) {
      total += size;
      held += isHeld ? size : 0;
      for (int i = 0; isXml && i < size; i++) {
        sinceTag = chunk[i] == '<' ? 0 : sinceTag + 1;
      }
      require(
          total <= Limits.TABLE_MEGABYTES * MEGABYTE,
          "this workbook",
          Limits.TABLE_MEGABYTES,
          "MB when unpacked");
      require(
          held <= Limits.SHARED_TEXT_MEGABYTES * MEGABYTE,
          "this workbook",
          Limits.SHARED_TEXT_MEGABYTES,
          "MB of shared text and styles");
      require(sinceTag <= Limits.ROW_LENGTH, "a cell", Limits.CELL_LENGTH, "characters");
    }
  }

  private void require(boolean holds, String subject, int limit, String unit) {
    if (!holds) {
      throw file.error(Limits.passed(subject, limit, unit));
    }
  }
}
