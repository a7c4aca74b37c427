package stepsim.output;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives each scenario's name a folder, though several names may come down to the same letters. */
final class FolderNames {
  private static final int LONGEST_NAME = 80;

  private FolderNames() {}

  /** NAME, or else the first like NAME-2 that has no results of a scenario with another name. */
  static Path under(Path parent, String name) {
    String stem = harmless(name);
    Path folder = parent.resolve(stem);
    for (int copy = 2; isOthers(folder, name); copy++) {
      folder = parent.resolve(stem + "-" + copy);
    }
    return folder;
  }

  private static String harmless(String name) {
    String letters = name.replaceAll("[^\\p{L}\\p{N}._-]+", "-").replaceAll("^[.-]+|[.-]+$", "");
    String shortened =
        letters
            .codePoints()
            .limit(LONGEST_NAME)
            .mapToObj(Character::toString)
            .collect(Collectors.joining());
    return shortened.isEmpty() ? "study" : shortened;
  }

  /** The results of run lie in the folder itself, and those of other commands one level down. */
  private static boolean isOthers(Path folder, String name) {
    try (Stream<Path> inside = Files.list(folder)) {
      return Stream.concat(Stream.of(folder), inside)
          .map(one -> one.resolve("result.json"))
          .filter(Files::isRegularFile)
          .anyMatch(result -> hasOtherName(result, name));
    } catch (IOException e) {
      // It is new, or opening it will say what is wrong.
      return false;
    }
  }

  private static boolean hasOtherName(Path result, String name) {
    try (JsonParser json = Json.MAPPER.createParser(result.toFile())) {
      while (json.nextToken() != null) {
        if ("name".equals(json.currentName())) {
          return !name.equals(json.nextTextValue());
        }
      }
      return false;
    } catch (IOException e) {
      // A damaged file is not as stepsim wrote it, so it will not be replaced.
      return false;
    }
  }
}
