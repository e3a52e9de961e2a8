package dev.flowcast.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextHelpersTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void marksAndWindowsLineEndsMakeNoDifference(String encoding) throws IOException {
        Path file = Files.write(folder.resolve("a.json"), "\uFEFF{\r\n\"é\": 1}".getBytes(encoding));
        assertThat(TextFiles.read(file)).isEqualTo("{\n\"é\": 1}");
    }

    @Test
    void unreadableFilesAreNamedWithAWayOut() throws IOException {
        Path file = Files.write(folder.resolve("scenario.json"), "{\n\"é\": 1}".getBytes("windows-1252"));
        assertThatThrownBy(() -> TextFiles.read(file)).hasMessageContainingAll("scenario.json, line 2", "UTF-8");
        assertThatThrownBy(() -> TextFiles.read(folder.resolve("senario.json")))
                .hasMessageContaining("does not exist. Did you mean 'scenario.json'?");
        assertThatThrownBy(() -> TextFiles.read(folder)).hasMessageContaining("is a folder");
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0 s",
        "250, 250 ms",
        "59600, 1 min",
        "725000, 12 min 5 s",
        "86399000, 1 d",
        "187200000, 2 d 4 h",
        "-5400000, -1 h 30 min"
    })
    void durationsShowTheirTwoLargestUnits(long millis, String text) {
        assertThat(Durations.format(millis)).isEqualTo(text);
    }

    @Test
    void onlyAPlausibleSlipGetsASuggestion() {
        List<String> names = List.of("Assess loan", "Approve loan");
        assertThat(NearestName.among("aprove laon", names)).contains("Approve loan");
        assertThat(NearestName.among("Ship goods", names)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+x", "-x", "@x", " =x"})
    void formulasStayTextInSpreadsheets(String name) {
        assertThat(CsvCells.forSpreadsheet(name)).isEqualTo("'" + name);
        assertThat(CsvCells.forSpreadsheet("a;" + name)).isEqualTo("\"a;" + name + "\"");
    }
}
