package dev.flowcast.studio;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A project's answers of one kind, each in a numbered folder. */
record AnswerShelf(Project project, String kind) {
    static final String NUMBER = "[1-9]\\d{0,8}";

    private static final String LABEL = "question.json";

    record Entry(int id, String title, List<String> files) {}

    /** The contents of {@value #LABEL}. */
    record Label(String title, List<String> files, JsonNode question) {
        Label {
            Objects.requireNonNull(title);
            files = List.copyOf(files);
        }
    }

    static void label(Path folder, String title, Question question) throws IOException {
        Label label = new Label(title, namesIn(folder), Exchange.JSON.valueToTree(question));
        Files.writeString(
                folder.resolve(LABEL),
                Exchange.JSON.writerWithDefaultPrettyPrinter().writeValueAsString(label) + "\n");
    }

    /** The newest first, without any that is damaged. */
    List<Entry> entries() throws IOException {
        List<Entry> entries = new ArrayList<>();
        for (int id : ids()) {
            read(id).ifPresent(label -> entries.add(new Entry(id, label.title(), label.files())));
        }
        return entries;
    }

    Label labelOf(int id) {
        return read(id).orElseThrow(() -> Refusal.notFound("result"));
    }

    Path nextFolder() throws IOException {
        return project.path(kind + "/" + (1 + ids().stream().findFirst().orElse(0)));
    }

    /** Whatever the user has put in its folder stays. */
    void delete(int id) throws IOException {
        List<String> ours = labelOf(id).files();
        Path folder = project.path(kind + "/" + id);
        Files.delete(folder.resolve(LABEL));
        for (String name : namesIn(folder)) {
            if (ours.contains(name)) {
                Files.delete(folder.resolve(name));
            }
        }
        if (namesIn(folder).isEmpty()) {
            Files.delete(folder);
        }
    }

    private Optional<Label> read(int id) {
        try {
            Path file = project.existingFile(kind + "/" + id + "/" + LABEL);
            return Optional.ofNullable(Exchange.JSON.readValue(file.toFile(), Label.class));
        } catch (IOException | Refusal damaged) {
            return Optional.empty();
        }
    }

    private List<Integer> ids() throws IOException {
        return namesIn(project.path(kind)).stream()
                .filter(name -> name.matches(NUMBER))
                .map(Integer::valueOf)
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(entry -> String.valueOf(entry.getFileName()))
                    .sorted()
                    .toList();
        } catch (NoSuchFileException | NotDirectoryException absent) {
            // Asking first would race with a failed job, which removes the folder that it made.
            return List.of();
        }
    }
}
