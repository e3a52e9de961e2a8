package dev.flowcast.simulator;

import dev.flowcast.simulator.graph.ProcessGraph;
import dev.flowcast.simulator.parameters.Parameters;

/** A diagram with its parameters. */
public record ProcessModel(ProcessGraph graph, Parameters parameters) {}
