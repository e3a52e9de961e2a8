package dev.flowcast.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flowcast.models.TrainedModel;
import dev.flowcast.report.Samples;
import dev.flowcast.simulator.ProcessModel;
import dev.flowcast.simulator.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoleRenamingTest {
    private Project project;
    private Path parameters;

    @BeforeEach
    void storeAModel(@TempDir Path folder) {
        project = new Workspace(folder).create("log.csv", out -> out.write('x'));
        TrainedModel.load(Samples.DATA.resolveSibling("models/src/test/resources/format-3/hybrid"))
                .save(project.path(Project.MODEL_FOLDER));
        parameters = project.path(Project.MODEL_FOLDER).resolve("parameters.json");
    }

    @Test
    void aScenarioMayUseEveryNameThatARoleHasHad() throws IOException {
        new RoleRenaming("Role 4", "Boss").applyTo(project);
        new RoleRenaming("Boss", " Management ").applyTo(project);
        new RoleRenaming("Management", "Boss").applyTo(project);

        ProcessModel model = new ProjectModels().of(project).process();
        assertThat(model.parameters().roles()).containsOnlyKeys("Clerk", "Engineer", "Planner", "Boss");
        for (String name : new String[] {"Role 4", "Management", "Boss"}) {
            Scenario pair = Scenario.parse("{\"roles\": {\"%s\": {\"size\": 2}}}".formatted(name), "pair");
            assertThat(pair.apply(model).parameters().roles().get("Boss")).hasSize(2);
        }
    }

    @Test
    void aNameThatIsOrWasAnothersIsRefused() throws IOException {
        new RoleRenaming("Role 4", "Boss").applyTo(project);
        String before = Files.readString(parameters);

        for (String taken : new String[] {"Planner", "Role 4", "Clerk 1"}) {
            assertThatThrownBy(() -> new RoleRenaming("Clerk", taken).applyTo(project))
                    .hasMessageContaining("called '%s'".formatted(taken));
        }
        assertThat(parameters).hasContent(before);
    }

    @Test
    void aUsersCommentsAreNotWrittenOver() throws IOException {
        String commented = "// Checked in May\n" + Files.readString(parameters);
        Files.writeString(parameters, commented);

        assertThatThrownBy(() -> new RoleRenaming("Role 4", "Boss").applyTo(project))
                .hasMessageContaining("comments");
        assertThat(parameters).hasContent(commented);
    }
}
