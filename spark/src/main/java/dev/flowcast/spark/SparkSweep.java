package dev.flowcast.spark;

import dev.flowcast.cli.Main;
import java.util.Arrays;
import java.util.stream.Stream;

/** What {@code spark-submit} starts. It takes the arguments of {@code flowcast sweep}. */
public final class SparkSweep {
    private SparkSweep() {}

    public static void main(String[] arguments) {
        // The command finds SparkCluster as a service in this jar.
        Main.main(Stream.concat(Stream.of("sweep"), Arrays.stream(arguments)).toArray(String[]::new));
    }
}
