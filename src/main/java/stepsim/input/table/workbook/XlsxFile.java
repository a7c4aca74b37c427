package stepsim.input.table.workbook;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import stepsim.input.InputFile;
import stepsim.input.table.workbook.WorkbookFile.Tab;

/** A workbook of Excel 2007 or later. */
final class XlsxFile {
  private static final String KIND = "xlsx";

  private final InputFile file;
  private final SharedText texts;
  private final CellStyles styles = new CellStyles();
  private final List<Tab> tabs = new ArrayList<>();
  private boolean countsFrom1904;
  private boolean awaitsCalculation;

  /** From one part to another. Only the last word of its type is the same in strict files. */
  private record Link(String type, String part) {
    boolean isTo(String role) {
      return type.endsWith("/" + role);
    }
  }

  private XlsxFile(InputFile file) {
    this.file = file;
    texts = new SharedText(file);
  }

  static WorkbookFile open(InputFile file) {
    XlsxFile book = new XlsxFile(file);
    try (WorkbookParts parts = WorkbookParts.open(file)) {
      parts.checkSizes();
      book.read(parts);
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw WorkbookFile.refusal(file, KIND, e);
    }
    return new WorkbookFile(KIND, book.tabs, book.countsFrom1904);
  }

  private void read(WorkbookParts parts) throws IOException, XMLStreamException {
    if (parts.has("xl/workbook.bin")) {
      throw WorkbookFile.otherFormat(file, "a binary workbook (xlsb)");
    }
    if (parts.has("content.xml")) {
      throw WorkbookFile.otherFormat(file, "an OpenDocument file");
    }
    Optional<String> main =
        part(parts, links(parts, "").values(), "officeDocument", "xl/workbook.xml");
    if (main.isEmpty()) {
      // Saving it again would not help with a limit, so that cause comes first.
      parts.measure();
      throw new IOException("The archive holds no workbook");
    }
    Map<String, Link> links = links(parts, main.get());
    parts.read(main.get(), xml -> readBook(xml, links));
    Optional<String> looks = part(parts, links.values(), "styles", "xl/styles.xml");
    if (looks.isPresent()) {
      parts.read(looks.get(), this::readStyles);
    }
    Optional<String> shared = part(parts, links.values(), "sharedStrings", "xl/sharedStrings.xml");
    if (shared.isPresent()) {
      parts.read(shared.get(), this::readTexts);
    }
  }

  private void readBook(XmlPart xml, Map<String, Link> links) throws XMLStreamException {
    if (!xml.next() || !xml.is("workbook")) {
      throw new XMLStreamException("This is some other kind of document");
    }
    while (xml.next()) {
      switch (xml.name()) {
        case "workbookPr" -> countsFrom1904 |= xml.flag("date1904", false);
        case "calcPr" ->
            awaitsCalculation =
                xml.flag("fullCalcOnLoad", false)
                    || !xml.flag("calcCompleted", true)
                    || !xml.flag("calcOnSave", true);
        case "sheet" -> addTab(xml, links);
        default -> {}
      }
    }
  }

  private void addTab(XmlPart sheet, Map<String, Link> links) throws XMLStreamException {
    if (List.of("hidden", "veryHidden").contains(sheet.attribute("state"))) {
      return;
    }
    Link link = links.get(sheet.attribute("id"));
    if (link == null) {
      throw new XMLStreamException("No part holds this sheet");
    }
    if (!link.isTo("chartsheet")) {
      String name = XlsxText.unescaped(sheet.attribute("name"));
      tabs.add(new Tab(name, listener -> readSheet(link.part(), listener)));
    }
  }

  private void readSheet(String part, SheetListener listener) {
    if (awaitsCalculation) {
      listener.awaitsCalculation();
    }
    try (WorkbookParts parts = WorkbookParts.open(file)) {
      parts.checkSizes();
      parts.read(part, xml -> new XlsxSheet(file, xml, texts, styles, listener).read());
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw WorkbookFile.refusal(file, KIND, e);
    }
  }

  /** Conditional formats have number formats too, with numbers that may clash with these. */
  private void readStyles(XmlPart xml) throws XMLStreamException {
    while (xml.next()) {
      if (xml.is("dxfs") || xml.is("cellStyleXfs") || xml.is("extLst")) {
        xml.skip();
      } else if (xml.is("numFmt")) {
        styles.define(xml.number("numFmtId", -1), XlsxText.unescaped(xml.attribute("formatCode")));
      } else if (xml.is("xf")) {
        styles.addStyle(xml.number("numFmtId", 0));
      }
    }
  }

  private void readTexts(XmlPart xml) throws XMLStreamException {
    while (xml.next()) {
      if (xml.is("si")) {
        texts.add(XlsxText.ofRuns(xml, file));
      }
    }
  }

  private static Optional<String> part(
      WorkbookParts parts, Collection<Link> links, String role, String usualName) {
    return links.stream()
        .filter(link -> link.isTo(role))
        .map(Link::part)
        .findFirst()
        .or(() -> Optional.of(usualName))
        .filter(parts::has);
  }

  /** By their ids. Those of the whole archive are from the part with no name. */
  private static Map<String, Link> links(WorkbookParts parts, String from)
      throws IOException, XMLStreamException {
    String folder = from.substring(0, from.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + from.substring(folder.length()) + ".rels";
    Map<String, Link> links = new HashMap<>();
    if (parts.has(list)) {
      parts.read(
          list,
          xml -> {
            while (xml.next()) {
              String target = resolve(folder, xml.attribute("Target"));
              links.put(xml.attribute("Id"), new Link(xml.attribute("Type"), target));
            }
          });
    }
    return links;
  }

  private static String resolve(String folder, String target) throws XMLStreamException {
    String path = target.replace('\\', '/');
    String whole = path.startsWith("/") ? path : "/" + folder + path;
    try {
      return new URI(null, "", whole, null, null).normalize().getPath();
    } catch (URISyntaxException e) {
      throw new XMLStreamException(e);
    }
  }
}
