package dev.flowcast.models.lstm;

import java.util.Arrays;

/** A network's inputs, of which most are zero. */
public final class SparseRow {
    private int[] positions;
    private float[] values;
    private int size;

    public SparseRow() {
        this(new int[8], new float[8], 0);
    }

    private SparseRow(int[] positions, float[] values, int size) {
        this.positions = positions;
        this.values = values;
        this.size = size;
    }

    public void add(int position, float value) {
        if (size == positions.length) {
            positions = Arrays.copyOf(positions, 2 * size + 1);
            values = Arrays.copyOf(values, 2 * size + 1);
        }
        positions[size] = position;
        values[size++] = value;
    }

    public void clear() {
        size = 0;
    }

    public int size() {
        return size;
    }

    public int position(int entry) {
        return positions[entry];
    }

    public float value(int entry) {
        return values[entry];
    }

    public SparseRow copy() {
        return new SparseRow(Arrays.copyOf(positions, size), Arrays.copyOf(values, size), size);
    }
}
