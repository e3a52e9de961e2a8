package dev.flowcast.simulator.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.flowcast.io.CsvCells;
import dev.flowcast.simulator.expression.Expression;
import dev.flowcast.simulator.parameters.Activity;
import dev.flowcast.simulator.parameters.Attribute;
import dev.flowcast.simulator.spi.RunContext;
import dev.flowcast.simulator.spi.TaskView;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Streams one replication as CSV, a row as each task ends. Helpers and attributes, if any, get further columns. */
public final class StreamingCsvLog extends TaskRows implements LogFormat.StreamingLog {
    private static final List<String> COLUMNS =
            List.of("case_id", "activity", "resource", "enable_time", "start_time", "end_time");
    private static final int BUFFER_SIZE = 1 << 17;

    private final RunContext context;
    private final OutputStream out;
    private final TimestampBytes timestamps;
    private final byte[][] activities;

    /** By resource index plus one, so that the first is nobody. */
    private final byte[][] resources;

    private final Set<String> attributes = new LinkedHashSet<>();
    private final boolean hasHelpers;
    private final boolean hasExtras;
    private byte[] buffer = new byte[2 * BUFFER_SIZE];
    private int length;

    public StreamingCsvLog(RunContext context, ZoneId zone, OutputStream out) {
        this(context, zone, List.of(), out);
    }

    /** @param given the names of attributes that come with the arrivals */
    public StreamingCsvLog(RunContext context, ZoneId zone, List<String> given, OutputStream out) {
        this.context = context;
        this.out = out;
        timestamps = new TimestampBytes(zone);
        activities = new byte[context.graph().nodes().size()][];
        for (int node = 0; node < activities.length; node++) {
            activities[node] = cell(context.graph().node(node).name());
        }
        resources = new byte[context.parameters().resources().size() + 1][];
        for (int index = 0; index < resources.length; index++) {
            resources[index] = cell(context.resourceName(index - 1));
        }
        boolean helpers = false;
        for (Activity activity : context.parameters().activities().values()) {
            helpers |= !activity.helpers().isEmpty();
        }
        hasHelpers = helpers;
        for (Map<String, Attribute> group : context.parameters().attributeGroups()) {
            attributes.addAll(group.keySet());
        }
        attributes.addAll(given);
        hasExtras = helpers || !attributes.isEmpty();
        append(String.join(",", COLUMNS).concat(hasHelpers ? ",helpers" : "").getBytes(UTF_8));
        for (String attribute : attributes) {
            append(cell(
                    COLUMNS.contains(attribute) || attribute.equals("helpers") ? "attribute:" + attribute : attribute));
        }
        buffer[length++] = '\n';
    }

    @Override
    void row(TaskView task, long end) {
        if (hasNumberOnly(task.owner())) {
            length = NumberBytes.write((int) task.owner().id(), buffer, length);
        } else {
            append(CsvCells.exact(caseName(task.owner())).getBytes(UTF_8));
        }
        append(activities[task.node()]);
        append(resources[task.resource() + 1]);
        boolean instant = task.loggedAsInstant();
        appendTimes(instant ? end : task.enabled(), instant ? end : task.started(), end);
        if (hasExtras) {
            appendExtras(task);
        }
        buffer[length++] = '\n';
        if (length >= BUFFER_SIZE) {
            flush();
        }
    }

    @Override
    public void close() throws IOException {
        try (out) {
            out.write(buffer, 0, length);
        }
    }

    private void appendExtras(TaskView task) {
        if (hasHelpers) {
            StringJoiner names = new StringJoiner("; ");
            for (int helper : task.helpers()) {
                names.add(context.resourceName(helper));
            }
            append(cell(names.toString()));
        }
        Map<String, Object> values = task.owner().attributes();
        for (String attribute : attributes) {
            append(cell(Expression.plain(values.getOrDefault(attribute, ""))));
        }
    }

    private static byte[] cell(String text) {
        return ",".concat(CsvCells.exact(text)).getBytes(UTF_8);
    }

    /** Leaves room for a row's timestamps after the bytes. */
    private void append(byte[] bytes) {
        if (length + bytes.length + 4 * TimestampBytes.LONGEST > buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * buffer.length + bytes.length);
        }
        System.arraycopy(bytes, 0, buffer, length, bytes.length);
        length += bytes.length;
    }

    private void appendTimes(long enabled, long started, long end) {
        byte[] bytes = buffer;
        int position = length;
        bytes[position] = ',';
        position = timestamps.write(enabled, bytes, position + 1);
        bytes[position] = ',';
        position = timestamps.write(started, bytes, position + 1);
        bytes[position] = ',';
        length = timestamps.write(end, bytes, position + 1);
    }

    /** In whole blocks, which a file system takes in more cheaply. */
    private void flush() {
        try {
            int whole = length - length % BUFFER_SIZE;
            out.write(buffer, 0, whole);
            length -= whole;
            System.arraycopy(buffer, whole, buffer, 0, length);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
