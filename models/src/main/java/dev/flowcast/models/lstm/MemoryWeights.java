package dev.flowcast.models.lstm;

/**
 * A dense layer that sums a step up, and an LSTM that remembers such summaries. They are laid out as in {@link
 * LstmWeights}. A case's state is the latest summary, the LSTM's output and its cell, in that order.
 */
public record MemoryWeights(LstmWeights.Layer summary, LstmWeights.Layer cell) {
    public MemoryWeights {
        if (cell.rows() != summary.bias().length + cell.bias().length / 4) {
            throw new IllegalArgumentException("a layer's weights do not match its size");
        }
    }

    public int inputs() {
        return summary.rows();
    }

    public int units() {
        return cell.bias().length / 4;
    }

    /** The part of a state that the outputs read. */
    public int features() {
        return cell.rows();
    }

    public int stateSize() {
        return features() + units();
    }
}
