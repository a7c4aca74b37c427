package stepsim.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;

class SpreadsheetTest {
  @Test
  void aTableTooLongForOneSheetGoesOnInTheNextAndALongSeedKeepsItsDigits() throws IOException {
    DataTable<Long> table =
        new DataTable<>(List.of(1L, 2L, 1234567890123456789L)).whole("seed", seed -> seed);
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    Spreadsheet.write(out, List.of("An answer."), Map.of("seeds", table), 2);

    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
      assertThat(book.findSheet("seeds").orElseThrow().read()).hasSize(3);
      assertThat(book.findSheet("seeds 2").orElseThrow().read())
          .extracting(row -> row.getCell(0).asString())
          .containsExactly("seed", "1234567890123456789");
    }
  }
}
