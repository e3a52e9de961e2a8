package dev.flowcast.studio;

import dev.flowcast.report.Role;
import dev.flowcast.report.page.Words;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.graph.Node;
import dev.flowcast.simulator.graph.NodeKind;
import dev.flowcast.simulator.parameters.Binding;
import dev.flowcast.simulator.parameters.Parameters;
import dev.flowcast.simulator.time.WeeklyPeriod;
import java.util.List;

/** What the scenario form offers to change. */
record ModelOutline(String zone, List<Team> roles, List<Person> people, List<String> activities) {
    record Team(String name, int size, String work) {}

    record Person(String name, List<String> roles, long hoursAWeek) {}

    static ModelOutline of(ProcessModel model) {
        Parameters parameters = new Binding(model.graph(), model.parameters()).parameters();
        return new ModelOutline(
                Words.zone(parameters.zone()),
                Role.allOf(model).stream()
                        .map(role -> new Team(role.name(), role.members().size(), Words.some(role.activities())))
                        .toList(),
                parameters.resources().stream()
                        .map(person -> new Person(
                                person.name(),
                                parameters.rolesOf(person.name()),
                                Math.round((double) person.calendar().weeklyWorkingTime() / WeeklyPeriod.HOUR)))
                        .toList(),
                model.graph().nodes().stream()
                        .filter(node -> node.kind() == NodeKind.TASK)
                        .map(Node::name)
                        .distinct()
                        .toList());
    }
}
