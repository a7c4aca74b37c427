package stepsim.output;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Short names for texts, and for this very build of the program. */
public final class Fingerprint {
  private static final int BYTES_KEPT = 16;

  private Fingerprint() {}

  public static String of(String... parts) {
    MessageDigest digest = sha256();
    for (String part : parts) {
      digest.update((part.length() + ":" + part).getBytes(StandardCharsets.UTF_8));
    }
    return HexFormat.of().formatHex(digest.digest(), 0, BYTES_KEPT);
  }

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** By its code rather than its version number, which two builds can share. */
  public static String ofProgram() throws IOException {
    Path code = location();
    if (Files.isDirectory(code)) {
      List<String> parts = new ArrayList<>();
      try (Stream<Path> files = Files.walk(code)) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          parts.add(Files.readString(file, StandardCharsets.ISO_8859_1));
        }
      }
      return of(parts.toArray(String[]::new));
    }
    try (ZipFile jar = new ZipFile(code.toFile())) {
      // A sum, so that the order of the files in the jar does not count.
      long sum = 0;
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().endsWith(".class")) {
          sum += (2L * entry.getName().hashCode() + 1) * (2 * entry.getCrc() + 1);
        }
      }
      return Long.toHexString(sum);
    }
  }

  private static Path location() throws IOException {
    try {
      return Path.of(Fingerprint.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }
}
