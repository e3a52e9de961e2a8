package dev.flowcast.models;

import java.util.List;

/** How a network's loss fell during training. */
public record TrainingCurve(String network, List<Point> points) {
    public record Point(int step, double training, double validation) {}

    /** How far the validation loss fell from its start to its lowest. */
    public double gain() {
        return points.get(0).validation()
                - points.stream().mapToDouble(Point::validation).min().orElseThrow();
    }
}
