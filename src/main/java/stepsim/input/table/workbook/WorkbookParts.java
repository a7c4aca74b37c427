package stepsim.input.table.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import stepsim.input.InputFile;
import stepsim.input.Limits;

/** The files that are zipped up in an xlsx workbook. None is unpacked beyond the limits. */
final class WorkbookParts implements Closeable {
  /** Sheets are streamed, but what these parts say is kept in memory. */
  private static final Pattern HELD =
      Pattern.compile("(?i)(.*/)?((sharedStrings|styles|workbook)[^/]*\\.xml|[^/]*\\.rels)");

  private final InputFile file;
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
  private long total;
  private long held;

  /** Reads one part, and may stop before its end. */
  interface Reading {
    void read(XmlPart xml) throws XMLStreamException;
  }

  private WorkbookParts(InputFile file) throws IOException {
    this.file = file;
    zip = ZipFile.builder().setSeekableByteChannel(file.openChannel()).get();
    zip.getEntries().asIterator().forEachRemaining(part -> parts.put(key(part.getName()), part));
  }

  static WorkbookParts open(InputFile file) throws IOException {
    return new WorkbookParts(file);
  }

  /** By the sizes that the archive states. What a part has beyond that counts as it is read. */
  void checkSizes() {
    parts.values().forEach(part -> count(part, part.getSize()));
  }

  boolean has(String name) {
    return parts.containsKey(key(name));
  }

  void read(String name, Reading reading) throws IOException, XMLStreamException {
    ZipArchiveEntry part = parts.get(key(name));
    if (part == null) {
      throw new IOException("There is no part " + name);
    }
    try (InputStream in = unpack(part)) {
      reading.read(new XmlPart(in));
    }
  }

  /** Unpacks all XML, to refuse it for any limit that it passes. */
  void measure() throws IOException {
    for (ZipArchiveEntry part : parts.values()) {
      if (part.getName().endsWith(".xml")) {
        try (InputStream in = unpack(part)) {
          in.transferTo(OutputStream.nullOutputStream());
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private InputStream unpack(ZipArchiveEntry part) throws IOException {
    return new Unpacking(file, zip.getInputStream(part), part, surplus -> count(part, surplus));
  }

  private void count(ZipArchiveEntry part, long bytes) {
    total += bytes;
    held += HELD.matcher(part.getName()).matches() ? bytes : 0;
    if (total > Limits.TABLE_MEGABYTES * Limits.MEGABYTE) {
      throw file.error(Limits.passed("this workbook", Limits.TABLE_MEGABYTES, "MB when unpacked"));
    }
    if (held > Limits.SHARED_TEXT_MEGABYTES * Limits.MEGABYTE) {
      throw SharedText.tooLarge(file);
    }
  }

  /** Names are alike in any case, and some writers on Windows use backslashes. */
  private static String key(String name) {
    return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }

  /** The parser reads in blocks, so only those are watched. */
  private static final class Unpacking extends CheckedInputStream {
    private final InputFile file;
    private final long checksum;
    private final LongConsumer surplus;
    private long stated;
    private long sinceTag;

    Unpacking(InputFile file, InputStream in, ZipArchiveEntry part, LongConsumer surplus) {
      super(in, new CRC32());
      this.file = file;
      this.surplus = surplus;
      checksum = part.getCrc();
      stated = part.getSize();
    }

    @Override
    public int read(byte[] block, int offset, int length) throws IOException {
      int size = super.read(block, offset, length);
      if (size < 0) {
        if (getChecksum().getValue() != checksum) {
          throw new IOException("A part is not as it was packed");
        }
        return size;
      }
      if (size > stated) {
        surplus.accept(size - stated);
      }
      stated = Math.max(0, stated - size);
      checkText(block, offset, size);
      return size;
    }

    /** The parser would hold all that stands between two tags. */
    private void checkText(byte[] block, int offset, int size) {
      int tail = 0;
      while (tail < size && block[offset + size - 1 - tail] != '<') {
        tail++;
      }
      sinceTag = tail == size ? sinceTag + size : tail;
      if (sinceTag > Limits.ROW_LENGTH) {
        throw file.error(Limits.passed("a cell", Limits.CELL_LENGTH, "characters"));
      }
    }
  }
}
