package dev.terrella.formats.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.terrella.formats.io.BadFile;
import dev.terrella.formats.io.Encodings;
import dev.terrella.formats.io.Failures;
import dev.terrella.formats.io.Limits;
import dev.terrella.formats.value.Rows;
import java.io.BufferedInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the elements of a document. It ignores any DTD, so no entity is defined and nothing
 * is fetched. Names are without their prefixes, which many files fail to declare.
 */
public final class Xml {
  private static final Pattern ENCODING =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']*)");

  /** With no DTD, these would count only escapes such as the ampersand's. */
  private static final List<String> ENTITY_LIMITS =
      List.of("totalEntitySizeLimit", "maxGeneralEntitySizeLimit");

  private final XMLStreamReader events;
  private int depth;
  private long recordChars;

  /** Counts what the parser takes, as it holds an attribute, a comment or CDATA whole. */
  private final class Counted extends FilterReader {
    Counted(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
      int count = in.read(into, offset, length);
      recordChars += Math.max(count, 0);
      Limits.checkRecord(Character.BYTES * recordChars);
      return count;
    }
  }

  /** Opens a document in the encoding that it marks, or the user gave, or it declares. */
  public Xml(InputStream stream, @Nullable Charset given) throws IOException {
    InputStream in = new BufferedInputStream(stream);
    in.mark(256);
    byte[] head = in.readNBytes(256);
    in.reset();
    Charset marked = Encodings.marked(head);
    Charset charset = marked != null ? marked : given != null ? given : declared(head);
    PushbackReader text = new PushbackReader(new InputStreamReader(in, charset.newDecoder()));
    int first = text.read();
    while (first == 0xfeff || Character.isWhitespace(first)) {
      first = text.read();
    }
    if (first < 0) {
      throw new BadFile("the file is empty");
    }
    text.unread(first);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    ENTITY_LIMITS.forEach(
        name -> factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + name, 0));
    try {
      events = factory.createXMLStreamReader(new Counted(text));
    } catch (XMLStreamException e) {
      throw failure(e);
    }
  }

  /** A declaration that can be read in ASCII is of no wide encoding, whatever it says. */
  private static Charset declared(byte[] head) {
    Matcher declaration = ENCODING.matcher(new String(head, ISO_8859_1));
    String name = declaration.lookingAt() ? declaration.group(1) : "UTF-8";
    try {
      return name.matches("(?i)UTF-?(16|32).*") ? UTF_8 : Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new BadFile("the encoding " + Failures.quote(name) + " is unknown; give --encoding");
    }
  }

  /**
   * Starts counting anew toward the limit on a record, and returns the count so far, in characters.
   */
  public long startRecord() {
    long before = recordChars;
    recordChars = 0;
    return before;
  }

  /** Returns the number of open elements, which is 1 just after the root's start. */
  public int depth() {
    return depth;
  }

  public long line() {
    return events.getLocation().getLineNumber();
  }

  /**
   * Moves to the next element anywhere inside the open one at a depth, and returns its name. At
   * that one's end it gives null. Depth 0 is the document.
   */
  public @Nullable String descendant(int of) throws IOException {
    while (depth >= of) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return withoutPrefix(events.getLocalName());
      } else if (event == XMLStreamConstants.END_DOCUMENT) {
        depth = -1;
      }
    }
    return null;
  }

  /** As {@link #descendant}, passing over all but the elements directly inside. */
  public @Nullable String child(int of) throws IOException {
    String name = descendant(of);
    while (name != null && depth > of + 1) {
      name = descendant(of);
    }
    return name;
  }

  /** Returns an attribute of the element that was just entered, or null. */
  public @Nullable String attribute(String name) {
    for (int i = 0; i < events.getAttributeCount(); i++) {
      if (withoutPrefix(events.getAttributeLocalName(i)).equals(name)) {
        return events.getAttributeValue(i);
      }
    }
    return null;
  }

  /**
   * Reads to the end of the element that was just entered, and returns all text in it, stripped.
   */
  public String text() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int own = depth; depth >= own; ) {
      appendText(next(), text);
    }
    return text.toString().strip();
  }

  /**
   * Reads to the end of the element that was just entered, and adds the text of each leaf by name.
   */
  void addLeaves(Map<String, @Nullable Object> properties) throws IOException {
    StringBuilder text = new StringBuilder();
    String leaf = null;
    for (int own = depth; depth >= own; ) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        leaf = withoutPrefix(events.getLocalName());
        text.setLength(0);
      } else if (event == XMLStreamConstants.END_ELEMENT && leaf != null) {
        Rows.add(properties, leaf, text.toString().strip());
        leaf = null;
      }
      appendText(event, text);
    }
  }

  private void appendText(int event, StringBuilder text) {
    if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
      text.append(events.getTextCharacters(), events.getTextStart(), events.getTextLength());
    }
  }

  private int next() throws IOException {
    int event;
    try {
      event = events.next();
    } catch (XMLStreamException e) {
      throw failure(e);
    }
    depth +=
        event == XMLStreamConstants.START_ELEMENT
            ? 1
            : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
    if (depth > Limits.NESTING) {
      throw new BadFile("the nesting is deeper than the limit of " + Limits.NESTING + " levels");
    } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
      throw new BadFile(
          "the XML uses the entity "
              + Failures.quote(events.getLocalName())
              + ", and none is ever resolved");
    }
    return event;
  }

  private static String withoutPrefix(String name) {
    return name.substring(name.indexOf(':') + 1);
  }

  private static IOException failure(XMLStreamException e) {
    if (e.getNestedException() instanceof IOException ofTheStream) {
      return ofTheStream;
    }
    Location at = e.getLocation();
    String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "").strip();
    return new IOException(
        ("the XML is malformed"
                + (at == null
                    ? ""
                    : " at line " + at.getLineNumber() + ", column " + at.getColumnNumber()))
            + (": " + reason.substring(0, Math.min(reason.length(), 200))),
        e);
  }
}
