package stepsim.serve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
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
import stepsim.analysis.question.Declaration;
import stepsim.analysis.question.FileKind;
import stepsim.analysis.question.FileOption;
import stepsim.analysis.question.ScenarioSource;
import stepsim.input.InputFile;
import stepsim.input.Limits;
import stepsim.output.words.Names;
import stepsim.output.words.SafeText;
import stepsim.scenario.ScenarioDraft;

/**
 * The files that came with one request, by their part. No file is stored under a name that the
 * sender chose, so a sender cannot choose where the server writes.
 */
final class Uploads {

  static final int MOST_MEGABYTES = Limits.TABLE_MEGABYTES;

  private static final int LONGEST_NAME = 100;

  private final Path folder;
  private final Map<Part, InputFile> files = new LinkedHashMap<>();

  /**
   * A part of a form.
   *
   * @param usualName what errors call the file if the sender gave it no name
   */
  record Part(String name, String usualName, int megabytes) {

    /** This is a file that the user dropped on the page, before its kind is known. */
    static final Part FILE = new Part("file", "file", MOST_MEGABYTES);

    /** This is the table of layers that the scenario names. */
    static final Part LAYERS = new Part("layers", "layers.csv", MOST_MEGABYTES);

    /** This is what the page adds to a question. */
    static final Part JSON = new Part("json", "json", Limits.YAML_MEGABYTES);

    static final Part SCENARIO = of(FileKind.SCENARIO);

    private static final List<Part> OF_SCRIPTS =
        Stream.concat(Stream.of(FileKind.values()).map(Part::of), Stream.of(LAYERS)).toList();
    private static final List<Part> ALL =
        Stream.concat(OF_SCRIPTS.stream(), Stream.of(FILE, JSON)).toList();

    static Part of(FileKind kind) {
      return new Part(Names.key(kind), kind.usualName(), kind.mostMegabytes());
    }

    private String what() {
      return equals(SCENARIO) ? "a scenario" : "an upload";
    }
  }

  private Uploads(Path folder) {
    this.folder = folder;
  }

  /**
   * Saves the files in a request's body. A body that is not a multipart form is taken as the part
   * {@code alone}. If that is empty too, the route takes no file, and the body must be empty.
   */
  static Uploads read(RequestBody body, Optional<Part> alone, Path folder) throws IOException {
    Uploads uploads = new Uploads(folder);
    if (body.contentType().toLowerCase(Locale.ROOT).startsWith("multipart/form-data")) {
      Path form = folder.resolve("form");
      body.saveTo(form, MOST_MEGABYTES, "an upload");
      uploads.readParts(form, body.contentType());
    } else {
      Part part = alone.orElse(Part.FILE);
      body.saveTo(uploads.placeOf(part), part.megabytes, part.what());
      if (alone.isPresent()) {
        uploads.note(part, part.usualName);
      } else if (Files.size(uploads.placeOf(part)) > 0) {
        throw new Refusal(HttpStatus.BAD_REQUEST_400, "This route takes no file.");
      }
    }
    return uploads;
  }

  /** Returns the request's temporary folder, which is deleted once the request is answered. */
  Path folder() {
    return folder;
  }

  /**
   * Returns the files for a question. A part that the question would ignore is refused, so that the
   * sender does not believe that it was used.
   */
  Map<FileKind, InputFile> filesFor(Declaration question) {
    Set<Part> used = new HashSet<>();
    question.files().forEach(file -> used.add(Part.of(file.kind())));
    if (used.contains(Part.SCENARIO) && files.containsKey(Part.SCENARIO)) {
      // Any scenario may name a list or a table of layers, which must then come with it.
      used.addAll(List.of(Part.of(FileKind.LOTS), Part.LAYERS));
      find(Part.LAYERS).ifPresent(this::checkIsNamed);
    }
    question.files().stream()
        .filter(FileOption::isRequired)
        .forEach(file -> get(Part.of(file.kind())));
    for (Part part : files.keySet()) {
      if (!used.contains(part)) {
        throw new Refusal(
            HttpStatus.BAD_REQUEST_400, "This route takes no part called " + part.name() + ".");
      }
    }

    Map<FileKind, InputFile> given = new EnumMap<>(FileKind.class);
    for (FileKind kind : FileKind.values()) {
      find(Part.of(kind)).ifPresent(file -> given.put(kind, file));
    }
    if (given.containsKey(FileKind.SCENARIO)) {
      ScenarioSource source = source();
      given.put(FileKind.SCENARIO, source.scenario());
      if (source.lots().isEmpty()) {
        given.remove(FileKind.LOTS);
      }
    }
    return given;
  }

  private void checkIsNamed(InputFile table) {
    if (ScenarioDraft.layerTableNamedBy(get(Part.SCENARIO)).filter(table::isCalled).isEmpty()) {
      throw table.error(
          "the scenario does not name this table of layers. Give the scenario the line layers: "
              + table);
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
                    "This needs a form with a part called " + part.name() + "."));
  }

  /**
   * Returns the uploaded scenario with its tables. An uploaded lot list replaces the supply, as
   * with {@code --lots}, unless it is the list that the scenario itself names.
   */
  ScenarioSource source() {
    InputFile given = get(Part.SCENARIO);
    Optional<InputFile> list = find(Part.of(FileKind.LOTS));
    InputFile scenario =
        given.beside(Stream.concat(list.stream(), find(Part.LAYERS).stream()).toList());
    return new ScenarioSource(
        scenario,
        list.filter(lots -> !lots.isCalled(ScenarioDraft.listNamedBy(given).orElse(""))),
        List.of());
  }

  private void readParts(Path form, String contentType) throws IOException {
    MultiPartConfig limits =
        new MultiPartConfig.Builder()
            .location(folder)
            .maxParts(Part.ALL.size())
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
    return Part.ALL.stream()
        .filter(part -> part.name().equals(name) && !files.containsKey(part))
        .findAny()
        .orElseThrow(
            () ->
                new Refusal(
                    HttpStatus.BAD_REQUEST_400,
                    "A form may have the parts "
                        + Names.series(Part.OF_SCRIPTS.stream().map(Part::name).toList())
                        + ", each once."));
  }

  private Path placeOf(Part part) {
    return folder.resolve(part.name());
  }

  private void note(Part part, String name) {
    files.put(part, InputFile.uploaded(name, placeOf(part), List.of()));
  }

  /**
   * Cleans the sender's file name, so that an error can quote it and any system can use it. The
   * result is empty if the name is missing, blank or too long.
   */
  private static Optional<String> harmless(@Nullable String name) {
    return Optional.ofNullable(name)
        .map(InputFile::withoutFolders)
        .map(last -> SafeText.inert(last).replaceAll("[<>:\"|?*]", "_").strip())
        .filter(last -> !last.isEmpty() && last.length() <= LONGEST_NAME);
  }
}
