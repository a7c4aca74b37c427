package stepsim.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;
import stepsim.support.Internal;

/** A file that can be read several times over, so that a large one need not be held in memory. */
@Internal
public final class InputFile {

  private final Path path;

  /** Where its bytes are. That is elsewhere for an upload. */
  private final Path location;

  /** Of an upload: the only files that it may name. */
  private final @Nullable List<InputFile> neighbours;

  /** Of a text that is no file, or of a pipe, which can be read only once. */
  private byte @Nullable [] content;

  private InputFile(
      Path path, Path location, @Nullable List<InputFile> neighbours, byte @Nullable [] content) {
    this.path = path;
    this.location = location;
    this.neighbours = neighbours;
    this.content = content;
  }

  public static InputFile of(Path path) {
    return new InputFile(path, path, null, null);
  }

  /** The name is what errors call it. */
  public static InputFile ofText(String name, String text) {
    return new InputFile(Path.of(name), Path.of(name), null, text.getBytes(StandardCharsets.UTF_8));
  }

  /**
   * A file that came from elsewhere, and so may name no file of this machine.
   *
   * @param name what errors call it
   * @param neighbours the uploads that came with it
   */
  public static InputFile uploaded(String name, Path stored, List<InputFile> neighbours) {
    return new InputFile(Path.of(name), stored, List.copyOf(neighbours), null);
  }

  /** The file that this one names. */
  public InputFile neighbour(Value name) {
    if (neighbours != null) {
      return neighbours.stream()
          .filter(upload -> upload.isCalled(name.name()))
          .findFirst()
          .orElseThrow(
              () ->
                  name.but(
                      "the server opens no file of this machine. Upload the lot list with the"
                          + " scenario"));
    }
    try {
      Path file = path.resolveSibling(name.name());
      if (!Files.exists(file)) {
        throw name.but("there is no file " + file + ". The path is relative to the scenario");
      }
      return of(file);
    } catch (InvalidPathException e) {
      throw name.but("that is not a file name");
    }
  }

  /** By the last part of a path of any system. */
  public boolean isCalled(String name) {
    return withoutFolders(name).equals(String.valueOf(path.getFileName()));
  }

  public static String withoutFolders(String name) {
    return name.substring(1 + Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')));
  }

  public Path location() {
    return location;
  }

  public Path path() {
    return path;
  }

  public boolean isOnDisk() {
    return content == null;
  }

  /** Call it before any other reading. */
  public void checkSize(int megabytes, String kind) {
    if (content == null && Files.isDirectory(location)) {
      throw error("this is a folder, but a file is needed.");
    }
    boolean isPipe = content == null && Files.exists(location) && !Files.isRegularFile(location);
    int most = isPipe ? Math.min(megabytes, Limits.PIPE_MEGABYTES) : megabytes;
    try (InputStream in = open()) {
      if (isPipe) {
        content = in.readNBytes(most * Limits.MEGABYTE + 1);
      }
      if ((content == null ? Files.size(location) : content.length)
          > (long) most * Limits.MEGABYTE) {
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
    return content == null ? Files.newInputStream(location) : new ByteArrayInputStream(content);
  }

  public SeekableByteChannel openChannel() throws IOException {
    return content == null
        ? Files.newByteChannel(location)
        : new SeekableInMemoryByteChannel(content);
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
