package io.sortsmith.compatibility;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Which of our top-level classes use which others. It asks jdeps, because ArchUnit does not see the use of a constant
 * that javac has inlined.
 */
final class Uses {
    private static final Pattern USE = Pattern.compile("(io\\.sortsmith[\\w.-]*)\\S*\\s+-> (io\\.sortsmith[\\w.]*)");

    private final Map<String, Set<String>> used = new TreeMap<>();

    /** Reads a folder of classes. The kernels call nothing of ours, and are left out. */
    Uses(String folder) {
        String listing = Tools.run(
                "jdeps",
                List.of(
                        "-verbose:class",
                        "-filter:none",
                        "--ignore-missing-deps",
                        "-include",
                        "io\\.sortsmith\\.(?!.*(Bitonic|Merge\\d|Padded)).*",
                        folder));
        USE.matcher(listing)
                .results()
                .filter(use -> !use.group(1).equals(use.group(2)))
                .forEach(use -> used.computeIfAbsent(use.group(1), user -> new TreeSet<>())
                        .add(use.group(2)));
    }

    /** The uses of a package that stands earlier in the list than the user's own. */
    List<String> against(List<String> packages) {
        return used.entrySet().stream()
                .flatMap(uses -> uses.getValue().stream()
                        .filter(target -> packages.contains(packageOf(target))
                                && packages.indexOf(packageOf(target)) < packages.indexOf(packageOf(uses.getKey())))
                        .map(target -> uses.getKey() + " uses " + target))
                .toList();
    }

    /** The classes that use themselves by way of others. */
    List<String> inCycles() {
        return used.keySet().stream()
                .filter(user -> addUsedBy(user, new TreeSet<>()).contains(user))
                .toList();
    }

    /** All that a class uses, directly or not. */
    Set<String> reachedFrom(String user) {
        return addUsedBy(user, new TreeSet<>());
    }

    private Set<String> addUsedBy(String user, Set<String> reached) {
        for (String target : used.getOrDefault(user, Set.of())) {
            if (reached.add(target)) {
                addUsedBy(target, reached);
            }
        }
        return reached;
    }

    private static String packageOf(String type) {
        return type.substring(0, type.lastIndexOf('.'));
    }
}
