package stepsim.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** Remembers which files in a folder stepsim wrote, so that it replaces no others. */
final class OwnFiles {
  private static final String LIST = ".stepsim.files";

  private final Path folder;

  /** Each is a checksum, a size and a name. */
  private final Set<String> entries = new TreeSet<>();

  OwnFiles(Path folder) throws IOException {
    this.folder = folder;
    if (Files.isRegularFile(folder.resolve(LIST))) {
      entries.addAll(Files.readAllLines(folder.resolve(LIST), StandardCharsets.ISO_8859_1));
    }
  }

  /**
   * Gives a finished draft the name, or else the first like plan.2.csv that is not somebody else's.
   * A file that was edited since it was written, or is one of the inputs, counts as somebody
   * else's.
   */
  Path place(Path draft, String name, List<Path> inputs) throws IOException {
    String content = mark(draft);
    Path file = folder.resolve(name);
    for (int copy = 2; isOthers(file, content, inputs); copy++) {
      file = folder.resolve(name.replaceFirst("(\\.[a-z]+)$", "." + copy + "$1"));
    }
    String entry = entry(content, file);
    // Listed before it is moved, so that a crash in between leaves no file unclaimed.
    Files.writeString(
        folder.resolve(LIST), entry + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    if (Files.exists(file) && isAmong(file, inputs)) {
      // The input has these very bytes. Replacing it would still change its date and break its
      // links.
      Files.delete(draft);
    } else {
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }
    String suffix = " " + file.getFileName();
    entries.removeIf(other -> other.endsWith(suffix));
    entries.add(entry);
    return file;
  }

  Stream<String> names() {
    return entries.stream()
        .map(entry -> entry.replaceFirst(".* ", ""))
        .filter(name -> name.matches("[\\w.]+"))
        .distinct();
  }

  /** Drops the entries of files that have been replaced. */
  void tidy(Path draft) throws IOException {
    Files.write(draft, entries, StandardCharsets.ISO_8859_1);
    Files.move(draft, folder.resolve(LIST), StandardCopyOption.ATOMIC_MOVE);
  }

  boolean isAsWritten(Path file) throws IOException {
    return isPlain(file) && entries.contains(entry(mark(file), file));
  }

  private boolean isOthers(Path file, String newContent, List<Path> inputs) throws IOException {
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)
        || (isAsWritten(file) && !isAmong(file, inputs))) {
      return false;
    }
    return !isPlain(file) || !mark(file).equals(newContent);
  }

  static boolean isAmong(Path file, List<Path> inputs) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(input) && Files.isSameFile(input, file)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isPlain(Path file) {
    return Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && Files.isReadable(file);
  }

  private static String entry(String content, Path file) {
    return content + " " + file.getFileName();
  }

  private static String mark(Path file) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
      long size = in.transferTo(OutputStream.nullOutputStream());
      return Long.toHexString(in.getChecksum().getValue()) + " " + size;
    }
  }
}
