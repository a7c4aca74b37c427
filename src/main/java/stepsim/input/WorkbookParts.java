package stepsim.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The files that are zipped up in a workbook. */
final class WorkbookParts implements Closeable {
  private static final Pattern LINKS_OF_BOOK =
      Pattern.compile("(?i)(.*)_rels/workbook[^/]*\\.rels");

  private final ZipFile zip;

  private WorkbookParts(ZipFile zip) {
    this.zip = zip;
  }

  static WorkbookParts open(InputFile file) throws IOException {
    ZipFile.Builder zip = ZipFile.builder();
    if (file.isOnDisk()) {
      zip.setPath(file.path());
    } else {
      zip.setSeekableByteChannel(new SeekableInMemoryByteChannel(file.open().readAllBytes()));
    }
    return new WorkbookParts(zip.get());
  }

  List<ZipArchiveEntry> all() {
    return Collections.list(zip.getEntries());
  }

  InputStream content(ZipArchiveEntry part) throws IOException {
    return zip.getInputStream(part);
  }

  /** The workbook links each sheet's id to a path, which is from its own folder or the top. */
  ZipArchiveEntry sheet(String id) throws IOException, XMLStreamException {
    List<String> paths = new ArrayList<>();
    for (ZipArchiveEntry part : all()) {
      Matcher links = LINKS_OF_BOOK.matcher(part.getName());
      if (links.matches()) {
        forEachElement(
            part,
            link -> {
              if (id.equals(link.getAttributeValue(null, "Id"))) {
                String target = String.valueOf(link.getAttributeValue(null, "Target"));
                paths.add(target.startsWith("/") ? target.substring(1) : links.group(1) + target);
              }
            });
      }
    }
    return all().stream()
        .filter(part -> paths.stream().anyMatch(part.getName()::equalsIgnoreCase))
        .findFirst()
        .orElseThrow(() -> new IOException("No part holds the sheet " + id));
  }

  /** The listener sees each opening tag. Entities are off, so no other file can be drawn in. */
  void forEachElement(ZipArchiveEntry part, Consumer<XMLStreamReader> listener)
      throws IOException, XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (InputStream in = content(part)) {
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamReader.START_ELEMENT) {
          listener.accept(xml);
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
