package dev.flowcast.simulator.scenario;

import dev.flowcast.io.NearestName;
import dev.flowcast.simulator.json.Json;
import dev.flowcast.simulator.parameters.Attribute;
import dev.flowcast.simulator.parameters.Parameters;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A scenario's "caseMix": the share of cases that have a label. */
final class MixChange {
    private MixChange() {}

    static Parameters applied(Parameters parameters, Json mix) {
        Map<String, Attribute> attributes = new LinkedHashMap<>(parameters.caseAttributes());
        mix.fields().forEach((name, shares) -> {
            if (!(attributes.get(name) instanceof Attribute.Choice labels)) {
                throw shares.error(
                        "cases have no attribute '%s' with a list of labels.%s Define one under \"caseAttributes\"."
                                .formatted(
                                        name,
                                        attributes.containsKey(name)
                                                ? ""
                                                : NearestName.hint(name, attributes.keySet())));
            }
            attributes.put(name, changed(labels, shares));
        });
        return parameters.withCaseAttributes(attributes);
    }

    private static Attribute.Choice changed(Attribute.Choice before, Json shares) {
        List<String> labels = List.copyOf(before.weights().keySet());
        double[] today = before.shares().values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        Map<Integer, Double> given = new TreeMap<>();
        shares.fields().forEach((label, share) -> {
            int position = labels.indexOf(label);
            if (position < 0) {
                throw share.error("no case has the label '%s'.%s Add a new one under \"caseAttributes\"."
                        .formatted(label, NearestName.hint(label, labels)));
            }
            if (share.exists()) {
                given.put(position, Shares.restates(share.share(), today[position]) ? today[position] : share.share());
            }
        });
        Shares.check(given, labels.size(), shares);
        if (given.entrySet().stream().allMatch(label -> label.getValue() == today[label.getKey()])) {
            return before;
        }
        double[] after = Shares.completed(given, today);
        Map<String, Double> weights = new LinkedHashMap<>();
        labels.forEach(label -> weights.put(label, after[weights.size()]));
        return new Attribute.Choice(weights);
    }
}
