package dev.flowcast.models;

import java.util.List;

/** How a network's loss fell during training. */
public record TrainingCurve(String network, List<Point> points) {
    public record Point(int step, double training, double validation) {}
}
