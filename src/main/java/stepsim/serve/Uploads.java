package stepsim.serve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;
import org.jspecify.annotations.Nullable;
import stepsim.analysis.question.Inputs;
import stepsim.input.InputFile;
import stepsim.input.Limits;
import stepsim.output.words.Names;
import stepsim.output.words.SafeText;
import stepsim.scenario.ScenarioDraft;

/**
 * The files of one request, by what they are. None is stored under a name that the sender chose.
 */
final class Uploads {

  static final int MOST_MEGABYTES = Limits.TABLE_MEGABYTES;

  private static final int LONGEST_NAME = 100;

  private final Path folder;
  private final Map<Part, InputFile> files = new EnumMap<>(Part.class);

  /** Its name in lower case is that of a part of a form. */
  enum Part {
    SCENARIO("scenario.yaml", Limits.YAML_MEGABYTES),
    LOTS("lots.csv", MOST_MEGABYTES),
    PLAN("plan.csv", MOST_MEGABYTES),
    LOG("log.csv", MOST_MEGABYTES),
    /** One that the user dropped on the page. */
    FILE("file", MOST_MEGABYTES),
    /** What the page adds to a question. */
    JSON("json", Limits.YAML_MEGABYTES);

    private final String usualName;
    private final int megabytes;

    Part(String usualName, int megabytes) {
      this.usualName = usualName;
      this.megabytes = megabytes;
    }

    private String what() {
      return this == SCENARIO ? "a scenario" : "an upload";
    }
  }

  private Uploads(Path folder) {
    this.folder = folder;
  }

  /** A body that is no form is the one given part. */
  static Uploads read(RequestBody body, Part alone, Path folder) throws IOException {
    Uploads uploads = new Uploads(folder);
    if (body.contentType().toLowerCase(Locale.ROOT).startsWith("multipart/form-data")) {
      Path form = folder.resolve("form");
      body.saveTo(form, MOST_MEGABYTES, "an upload");
      uploads.readParts(form, body.contentType());
    } else {
      body.saveTo(uploads.placeOf(alone), alone.megabytes, alone.what());
      uploads.note(alone, alone.usualName);
    }
    return uploads;
  }

  /** For the request's own use, until it is answered. */
  Path folder() {
    return folder;
  }

  /** One that a route would pass over must not seem to have been used. */
  void allowOnly(Set<Part> used) {
    for (Part part : files.keySet()) {
      if (!used.contains(part)) {
        throw new Refusal(
            HttpStatus.BAD_REQUEST_400, "This route takes no part called " + Names.key(part) + ".");
      }
    }
  }

  Optional<InputFile> find(Part part) {
    return Optional.ofNullable(files.get(part));
  }

  InputFile get(Part part) {
    return find(part)
        .orElseThrow(
            () ->
                new Refusal(
                    HttpStatus.BAD_REQUEST_400,
                    "This needs a form with a part called " + Names.key(part) + "."));
  }

  /**
   * A list takes the place of the supply, as with --lots, unless it is the one that the scenario
   * names.
   */
  Inputs.Source source() {
    InputFile given = get(Part.SCENARIO);
    Optional<InputFile> list = find(Part.LOTS);
    InputFile scenario =
        InputFile.uploaded(given.toString(), given.location(), list.stream().toList());
    return new Inputs.Source(
        scenario, list.filter(lots -> !lots.isCalled(ScenarioDraft.listNamedBy(given).orElse(""))));
  }

  private void readParts(Path form, String contentType) throws IOException {
    MultiPartConfig limits =
        new MultiPartConfig.Builder()
            .location(folder)
            .maxParts(Part.values().length)
            .maxSize(-1)
            .maxPartSize(-1)
            .useFilesForPartsWithoutFileName(true)
            .build();
    MultiPartFormData.Parts parts;
    try {
      parts =
          MultiPartFormData.getParts(
              Content.Source.from(form), new Attributes.Mapped(), contentType, limits);
    } catch (RuntimeException e) {
      throw new Refusal(
          HttpStatus.BAD_REQUEST_400, "This is not a valid form with one of each part.");
    }
    try (parts) {
      for (MultiPart.Part given : parts) {
        Part part = partCalled(given.getName());
        if (given.getLength() > (long) part.megabytes * Limits.MEGABYTE) {
          throw RequestBody.tooLarge(part.megabytes, part.what());
        }
        given.writeTo(placeOf(part));
        note(part, harmless(given.getFileName()).orElse(part.usualName));
      }
    }
    Files.delete(form);
  }

  private Part partCalled(@Nullable String name) {
    return Stream.of(Part.values())
        .filter(part -> Names.key(part).equals(name) && !files.containsKey(part))
        .findAny()
        .orElseThrow(
            () ->
                new Refusal(
                    HttpStatus.BAD_REQUEST_400,
                    "A form may have the parts scenario, lots, plan and log, each once."));
  }

  private Path placeOf(Part part) {
    return folder.resolve(Names.key(part));
  }

  private void note(Part part, String name) {
    files.put(part, InputFile.uploaded(name, placeOf(part), List.of()));
  }

  /** A name that errors can quote, and that every system takes for that of a file. */
  private static Optional<String> harmless(@Nullable String name) {
    return Optional.ofNullable(name)
        .map(InputFile::withoutFolders)
        .map(last -> SafeText.inert(last).replaceAll("[<>:\"|?*]", "_").strip())
        .filter(last -> !last.isEmpty() && last.length() <= LONGEST_NAME);
  }
}
