package dev.flowcast.simulator.engine;

/** A token travelling along a flow that takes time. Its node is the flow's target. */
final class Transfer extends Step {
    final int flow;

    Transfer(NodePlan target, Scope scope, int flow) {
        super(target, scope);
        this.flow = flow;
    }

    @Override
    void happen(Run run) {
        owner.underWay--;
        scope.remove(this);
        run.tokens.put(scope, flow);
        run.tokens.advance(owner);
    }

    @Override
    void abandon(Run run) {
        owner.underWay--;
    }
}
