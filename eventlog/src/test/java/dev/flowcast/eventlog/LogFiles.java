package dev.flowcast.eventlog;

import dev.flowcast.io.Remark;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;

/** Makes and reads files for the reading tests. */
abstract class LogFiles {
    static final String HEADER = "case_id,activity,resource,start_time,end_time\n";

    @TempDir
    Path folder;

    Path file(String text) {
        return file(text.getBytes(StandardCharsets.UTF_8));
    }

    Path file(byte[] bytes) {
        try {
            return Files.write(folder.resolve("log.dat"), bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    LogReading read(String text) {
        return read(text, ReadOptions.DEFAULT);
    }

    LogReading read(String text, ReadOptions options) {
        return EventLogs.read(file(text), options);
    }

    static long at(String instant) {
        return Instant.parse(instant).toEpochMilli();
    }

    static Map<String, Long> counts(LogReading reading) {
        return reading.remarks().stream()
                .collect(Collectors.toMap(remark -> remark.kind().id(), Remark::count));
    }

    /** Each task as "activity resource HH:mm-HH:mm". */
    static List<String> tasks(LogReading reading) {
        return reading.log()
                .events()
                .map(event -> "%s %s %s-%s"
                        .formatted(event.activity(), event.resource(), clock(event.start()), clock(event.end())))
                .toList();
    }

    private static String clock(long millis) {
        return Instant.ofEpochMilli(millis).toString().substring(11, 16);
    }

    static byte[] parquet(String name) throws IOException {
        try (InputStream in = LogFiles.class.getResourceAsStream("/parquet/" + name + ".parquet")) {
            return in.readAllBytes();
        }
    }

    static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    static byte[] zip(Map<String, String> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> entry : new TreeMap<>(entries).entrySet()) {
                ZipEntry stored = new ZipEntry(entry.getKey());
                stored.setTime(at("2024-01-01T00:00:00Z"));
                out.putNextEntry(stored);
                out.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    /** A cover sheet, then a sheet with a title and two tasks: one has date cells, and the other dates as text. */
    static byte[] workbook(String properties) throws IOException {
        return zip(Map.of(
                "xl/workbook.xml",
                "<workbook xmlns:r='r'><workbookPr " + properties + "/><sheets><sheet name='Cover' r:id='a'/>"
                        + "<sheet name='Events' r:id='b'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                """
                <Relationships><Relationship Id='a' Target='cover.xml'/><Relationship Id='b' Target='/xl/events.xml'/>
                <Relationship Id='c' Type='x/sharedStrings' Target='strings.xml'/>
                <Relationship Id='d' Type='x/styles' Target='styles.xml'/></Relationships>""",
                "xl/strings.xml",
                """
                <sst><si><t>Case ID</t></si><si><t>Activity</t></si><si><t>User</t></si><si><t>Start</t></si>
                <si><t>End</t></si><si><r><t>Ch</t></r><r><t>eck</t></r><rPh><t>guide</t></rPh></si></sst>""",
                "xl/styles.xml",
                """
                <styleSheet><numFmts><numFmt numFmtId='164' formatCode='dd/mm/yyyy hh:mm'/>
                <numFmt numFmtId='165' formatCode='0 "days"'/></numFmts>
                <cellXfs><xf numFmtId='165'/><xf numFmtId='22'/><xf numFmtId='164'/></cellXfs></styleSheet>""",
                "xl/cover.xml",
                "<worksheet><row><c t='inlineStr'><is><t>Report</t></is></c></row></worksheet>",
                "xl/events.xml",
                """
                <worksheet><sheetData><row r='1'><c r='A1' t='str'><v>Export</v></c></row>
                <row r='3'><c t='s'><v>0</v></c><c t='s'><v>1</v></c><c t='s'><v>2</v></c><c t='s'><v>3</v></c>
                <c t='s'><v>4</v></c></row>
                <row r='4'><c r='A4' s='0'><v>1.2E3</v></c><c r='B4' t='s'><v>5</v></c>
                <c r='D4' s='1'><v>45418.354166666664</v></c><c r='E4' s='2'><f>D4+1</f><v>45418.375</v></c></row>
                <row r='5'><c t='inlineStr'><is><t>007</t></is></c><c t='s'><v>5</v></c><c><v>11</v></c>
                <c t='str'><v>2024-05-07 10:00</v></c><c t='d'><v>2024-05-07T11:00:00</v></c></row>
                </sheetData></worksheet>"""));
    }
}
