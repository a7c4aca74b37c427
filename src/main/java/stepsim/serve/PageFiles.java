package stepsim.serve;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepsim.analysis.report.Report;
import stepsim.input.Resources;

/** The page's own files. They are the same for everybody, and so need no token. */
final class PageFiles {

  private static final Pattern NAME = Pattern.compile("/(report/)?([a-z-]+\\.(html|css|js))");
  private static final Map<String, String> TYPES =
      Map.of("html", "text/html", "css", "text/css", "js", "text/javascript");

  private static final String WEBJARS = "/META-INF/resources/webjars/";
  private static final Map<String, String> LIBRARIES =
      Map.of(
          "/jszip.js",
          WEBJARS + "jszip/3.10.1/jszip.min.js",
          "/papaparse.js",
          WEBJARS + "papaparse/5.5.3/papaparse.min.js");

  record File(String type, String text) {}

  private PageFiles() {}

  /** Under /report/ are those that it shares with the reports. */
  static Optional<File> at(String path) {
    Matcher parts = NAME.matcher(path.equals("/") ? "/index.html" : path);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String type = TYPES.get(parts.group(3)) + "; charset=utf-8";
    if (path.equals("/report/echarts.js")) {
      return Optional.of(new File(type, Report.chartLibrary()));
    }
    String library = LIBRARIES.get(path);
    if (library != null) {
      return Optional.of(new File(type, Resources.text(PageFiles.class, library)));
    }
    Class<?> beside = parts.group(1) == null ? PageFiles.class : Report.class;
    return Optional.ofNullable(beside.getResource(parts.group(2)))
        .map(found -> new File(type, Resources.text(beside, parts.group(2))));
  }
}
