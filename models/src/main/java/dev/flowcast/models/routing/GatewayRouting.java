package dev.flowcast.models.routing;

import java.util.List;

/** How cases leave one exclusive gateway. The tree's chances are in the order of {@code flows}, which are ids. */
public record GatewayRouting(String gateway, List<String> flows, BranchTree tree) {}
