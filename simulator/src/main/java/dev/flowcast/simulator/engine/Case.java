package dev.flowcast.simulator.engine;

import dev.flowcast.simulator.parameters.Attribute;
import dev.flowcast.simulator.random.SplitMix;
import dev.flowcast.simulator.spi.CaseView;
import dev.flowcast.simulator.spi.Purpose;
import dev.flowcast.simulator.spi.TaskView;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** A running case: the outermost scope, whose steps are its pools. */
final class Case extends Scope implements CaseView {
    /** How often each node has been entered. */
    final int[] visits;

    /** Its name where it was resumed from a log. */
    String name = "";

    int priority;
    int lastResource = TaskView.NO_RESOURCE;

    /** Tasks, transfers and timers, which finish without any other token's help. */
    int underWay;

    /** Scopes with tokens at an inclusive join. */
    @Nullable
    List<Scope> joining;

    @Nullable
    Mailbox mailbox;

    long firstStart = Long.MAX_VALUE;
    long lastEnd = Long.MIN_VALUE;
    long waiting;
    long processing;
    long transferring;
    double cost;
    int tasks;

    private final long id;
    private final long arrival;
    private final long seed;
    private Map<String, Object> attributes = Map.of();
    private @Nullable Streams streams;
    private @Nullable Object attachment;

    Case(Plan plan, long id, long arrival, long replicationSeed) {
        super(plan.root, null);
        this.id = id;
        this.arrival = arrival;
        seed = SplitMix.combine(replicationSeed, id);
        visits = new int[plan.nodes.length];
    }

    /** The seed of this visit to a node, which no other node's draws can shift. */
    long seedAt(NodePlan node) {
        return SplitMix.combine(seed + node.randomKey, node.index < 0 ? 0 : visits[node.index]);
    }

    RandomGenerator randomAt(NodePlan node, Purpose purpose) {
        return Streams.fresh(seedAt(node), purpose);
    }

    void inherit(Map<String, Object> values) {
        if (!values.isEmpty()) {
            attributes = new HashMap<>(values);
        }
    }

    void draw(Map<String, Attribute> definitions, RandomGenerator random) {
        if (attributes.isEmpty()) {
            attributes = new HashMap<>();
        }
        draw(definitions, attributes, random);
    }

    static void draw(Map<String, Attribute> definitions, Map<String, Object> values, RandomGenerator random) {
        definitions.forEach((name, definition) -> {
            Object value = definition.draw(name, values, random);
            if (value == null) {
                values.remove(name);
            } else {
                values.put(name, value);
            }
        });
    }

    @Override
    public long id() {
        return id;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public long arrival() {
        return arrival;
    }

    @Override
    public boolean recorded() {
        return id >= 0;
    }

    @Override
    public Map<String, Object> attributes() {
        return Collections.unmodifiableMap(attributes);
    }

    @Override
    public RandomGenerator random(Purpose purpose) {
        RandomGenerator open = Streams.find(streams, purpose);
        if (open != null) {
            return open;
        }
        streams = new Streams(purpose, Streams.fresh(seed, purpose), streams);
        return streams.generator();
    }

    @Override
    public @Nullable Object attachment() {
        return attachment;
    }

    @Override
    public void attach(Object state) {
        attachment = state;
    }
}
