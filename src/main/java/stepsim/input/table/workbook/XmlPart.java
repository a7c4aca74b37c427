package stepsim.input.table.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Walks the elements of one part of an xlsx file. It goes by local names, which the strict and the
 * usual form of xlsx have in common.
 */
final class XmlPart {
  private final XMLStreamReader xml;

  /** How many elements are open, the current one included. */
  private int depth;

  /** Entities are off, so no other file can be drawn in. */
  XmlPart(InputStream in) throws XMLStreamException {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    xml = factory.createXMLStreamReader(in);
  }

  /** Goes to the next element anywhere in the part. */
  boolean next() throws XMLStreamException {
    return nextWithin(0);
  }

  /** Goes to the next element inside the one at that depth, or else to that one's end. */
  boolean nextWithin(int outer) throws XMLStreamException {
    while (depth >= outer && xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamReader.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamReader.START_ELEMENT) {
        depth++;
        // What is meant for one program alone is followed by the same for all others.
        if (!is("Choice")) {
          return true;
        }
        skip();
      }
    }
    return false;
  }

  int depth() {
    return depth;
  }

  String name() {
    return xml.getLocalName();
  }

  boolean is(String name) {
    return name().equals(name);
  }

  /** Empty if the element does not have it. */
  String attribute(String name) {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals(name)) {
        return xml.getAttributeValue(i);
      }
    }
    return "";
  }

  int number(String attribute, int ifAbsent) {
    String digits = attribute(attribute);
    return digits.isEmpty() ? ifAbsent : Integer.parseInt(digits.strip());
  }

  boolean flag(String attribute, boolean ifAbsent) {
    String flag = attribute(attribute);
    return flag.isEmpty() ? ifAbsent : isTrue(flag);
  }

  static boolean isTrue(String flag) {
    return flag.equals("1") || flag.equalsIgnoreCase("true");
  }

  /** Of an element with no others inside it. It leaves the element. */
  String text() throws XMLStreamException {
    depth--;
    return xml.getElementText();
  }

  /** Leaves the element unread. */
  void skip() throws XMLStreamException {
    int outer = depth - 1;
    while (depth > outer) {
      int event = xml.next();
      if (event == XMLStreamReader.START_ELEMENT) {
        depth++;
      } else if (event == XMLStreamReader.END_ELEMENT) {
        depth--;
      }
    }
  }
}
