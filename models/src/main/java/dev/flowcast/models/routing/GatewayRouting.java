package dev.flowcast.models.routing;

import dev.flowcast.models.features.CaseHistory;
import java.util.List;

/** How cases leave one exclusive gateway. The tree's chances are in the order of {@code flows}, which are ids. */
public record GatewayRouting(String gateway, List<String> flows, BranchTree tree) {
    public int choose(CaseHistory history, double uniform) {
        float[] chances = tree.chancesFor(history);
        double left = uniform;
        int chosen = 0;
        for (int branch = 0; branch < chances.length && left >= 0; branch++) {
            if (chances[branch] > 0) {
                chosen = branch;
                left -= chances[branch];
            }
        }
        return chosen;
    }
}
