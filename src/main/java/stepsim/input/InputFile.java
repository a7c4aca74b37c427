package stepsim.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/** A file that can be read several times over, so that a large one need not be held in memory. */
public final class InputFile {

  private final Path path;

  /** Of a text that is no file, or of a pipe, which can be read only once. */
  private byte @Nullable [] content;

  private InputFile(Path path, byte @Nullable [] content) {
    this.path = path;
    this.content = content;
  }

  public static InputFile of(Path path) {
    return new InputFile(path, null);
  }

  /** The name is what errors call it. */
  public static InputFile ofText(String name, String text) {
    return new InputFile(Path.of(name), text.getBytes(StandardCharsets.UTF_8));
  }

  public Path path() {
    return path;
  }

  public boolean isOnDisk() {
    return content == null;
  }

  /** Call it before any other reading. */
  public void checkSize(int megabytes, String kind) {
    if (content == null && Files.isDirectory(path)) {
      throw error("this is a folder, but a file is needed.");
    }
    boolean isPipe = content == null && Files.exists(path) && !Files.isRegularFile(path);
    int most = isPipe ? Math.min(megabytes, Limits.PIPE_MEGABYTES) : megabytes;
    try (InputStream in = open()) {
      if (isPipe) {
        content = in.readNBytes(most * Limits.MEGABYTE + 1);
      }
      if ((content == null ? Files.size(path) : content.length) > (long) most * Limits.MEGABYTE) {
        throw error(
            "this passes the limit of "
                + most
                + " MB for "
                + kind
                + (isPipe ? " from a pipe." : "."));
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  public InputStream open() throws IOException {
    return content == null ? Files.newInputStream(path) : new ByteArrayInputStream(content);
  }

  public SeekableByteChannel openChannel() throws IOException {
    return content == null ? Files.newByteChannel(path) : new SeekableInMemoryByteChannel(content);
  }

  /** Its first bytes, in hexadecimal capitals. */
  public String signature() {
    return HexFormat.of().withUpperCase().formatHex(start(4));
  }

  /** Its start, of which only what is ASCII comes out right, but that in any encoding. */
  public String firstWords() {
    return new String(start(200), StandardCharsets.ISO_8859_1).replace("\0", "");
  }

  private byte[] start(int length) {
    try (InputStream in = open()) {
      return in.readNBytes(length);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** A line as errors name it. */
  public String origin(long line) {
    return this + ":" + line;
  }

  public InputException error(String problem) {
    return new InputException(toString(), problem);
  }

  public InputException unreadable(IOException cause) {
    if (cause instanceof NoSuchFileException) {
      return error("there is no such file.");
    }
    return cause instanceof AccessDeniedException
        ? error("you have no permission to read this file.")
        : error("the file cannot be read: " + cause.getMessage());
  }

  @Override
  public String toString() {
    return path.toString();
  }
}
