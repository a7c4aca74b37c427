package stepsim.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Keeps two studies out of one folder. The system lets go of it when the process ends, however. */
public final class FolderLock implements Closeable {
  /** The system's locks are per process, and closing any channel to the file would end them. */
  private static final Set<Path> HELD_HERE = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  /** Another study is writing into the folder. */
  public static final class Taken extends FileSystemException {
    private static final long serialVersionUID = 1L;

    private Taken(Path folder) {
      super(folder.toString(), null, "another study is writing into this folder");
    }
  }

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  static FolderLock take(Path folder) throws IOException {
    Path file = folder.toRealPath().resolve(".stepsim.lock");
    if (!HELD_HERE.add(file)) {
      throw new Taken(folder);
    }
    try {
      FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (channel.tryLock() == null) {
        channel.close();
        throw new Taken(folder);
      }
      return new FolderLock(file, channel);
    } catch (IOException e) {
      HELD_HERE.remove(file);
      throw e;
    }
  }

  /** The file stays: were it removed, two studies could each lock a different one. */
  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      HELD_HERE.remove(file);
    }
  }
}
