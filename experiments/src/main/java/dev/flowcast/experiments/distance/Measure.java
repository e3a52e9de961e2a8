package dev.flowcast.experiments.distance;

/** A distance between two logs: 0 for equal logs, and lower is better. docs/methods.md defines each. */
public enum Measure {
    NGD("ngd", "NGD", "order of activities", "0 to 1"),
    AED("aed", "AED", "when events happen", "hours"),
    CED("ced", "CED", "time of day, by weekday", "hours"),
    RED("red", "RED", "timing within a case", "hours"),
    CTD("ctd", "CTD", "cycle times", "hours"),
    CAR("car", "CAR", "when cases arrive", "hours"),
    MAE("mae", "MAE", "cycle times, paired by rank", "seconds"),
    EMD("emd", "EMD", "how busy the hours are", "0 to 1"),
    EMD_CT("emdCt", "EMD-CT", "cycle times, against their real range", "% of range"),
    EMD_WR("emdWr", "EMD-WR", "work rhythm (equals AED)", "hours");

    private final String key;
    private final String label;
    private final String compares;
    private final String unit;

    Measure(String key, String label, String compares, String unit) {
        this.key = key;
        this.label = label;
        this.compares = compares;
        this.unit = unit;
    }

    /** Its name in JSON. */
    public String key() {
        return key;
    }

    /** Its name in the literature. */
    public String label() {
        return label;
    }

    public String compares() {
        return compares;
    }

    public String unit() {
        return unit;
    }
}
