package dev.flowcast.spark;

import dev.flowcast.experiments.sweep.PackedModel;
import dev.flowcast.experiments.sweep.Runner;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** The cluster that {@code spark-submit} names. */
public final class SparkCluster implements Runner.Cluster {
    @Override
    public Runner connect(PackedModel model, Consumer<String> notes) {
        SparkConf settings = new SparkConf()
                .setIfMissing("spark.log.level", "WARN")
                // A cluster's default may be Kryo, which cannot rebuild records and immutable lists.
                .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
        return new SparkRunner(new JavaSparkContext(settings), model, notes);
    }
}
