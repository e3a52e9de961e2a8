package dev.flowcast.cli;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Describes the released types as they are now, in the form of {@code released-api.txt}. */
final class ReleasedApi {
    private static final String BASE = "dev.flowcast.";
    private static final Pattern OUR_TYPE = Pattern.compile("dev\\.flowcast\\.[\\w.$]*\\w");

    private ReleasedApi() {}

    /** Prints the file again, with any members that its types have gained. */
    public static void main(String[] file) throws IOException, ClassNotFoundException {
        Set<String> types = read(Path.of(file[0])).keySet();
        for (String type : types) {
            System.out.println(type);
            describe(type, types).forEach(line -> System.out.println("  " + line));
        }
    }

    /** Each type, with the indented lines below it. */
    static Map<String, List<String>> read(Path file) throws IOException {
        TreeMap<String, List<String>> types = new TreeMap<>();
        List<String> members = new ArrayList<>();
        for (String line : Files.readAllLines(file)) {
            if (line.startsWith(" ")) {
                members.add(line.strip());
            } else {
                members = types.computeIfAbsent(line, type -> new ArrayList<>());
            }
        }
        return types;
    }

    /** Leaves out a member that takes or returns an internal type, unless a user's class would have to implement it. */
    static List<String> describe(String name, Set<String> released) throws ClassNotFoundException {
        Class<?> type = Class.forName(BASE + name, false, ReleasedApi.class.getClassLoader());
        Stream<String> kind = Stream.concat(
                Stream.of("is "
                        + type.toGenericString()
                                .replace(" " + type.getName(), "")
                                .replace(" final", "")
                                .replace(" abstract", "")),
                Stream.concat(
                                Stream.ofNullable(type.getGenericSuperclass()),
                                Arrays.stream(type.getGenericInterfaces()))
                        .map(parent -> "is a " + parent.getTypeName())
                        .filter(line -> !line.matches(".*java.lang.(Object|Record|Enum).*")));
        Stream<String> members = Stream.concat(
                        Arrays.stream(type.getDeclaredFields())
                                .filter(field -> Modifier.isPublic(field.getModifiers()))
                                .map(Field::toGenericString),
                        Stream.<Executable>concat(
                                        Arrays.stream(type.getDeclaredConstructors()),
                                        Arrays.stream(type.getDeclaredMethods()))
                                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                                .filter(member -> !Set.of("equals", "hashCode", "toString")
                                        .contains(member.getName()))
                                .map(Executable::toGenericString))
                .map(line -> line.replace(" " + type.getName() + ".", " ")
                        .replace("public ", "")
                        .replace("final ", ""))
                .sorted();
        return Stream.concat(kind, members)
                .filter(line -> line.startsWith("abstract ")
                        || OUR_TYPE.matcher(line)
                                .results()
                                .map(MatchResult::group)
                                .allMatch(used -> released.contains(used.substring(BASE.length()))))
                .map(line -> line.replace(BASE, "").replaceAll("java\\.(lang|util)\\.(?=[A-Z])", ""))
                .toList();
    }
}
