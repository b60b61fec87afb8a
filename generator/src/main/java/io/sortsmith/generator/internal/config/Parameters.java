package io.sortsmith.generator.internal.config;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.network.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.lang.model.SourceVersion;

/** Reads each parameter as people type it: in any letter case, with spaces, line breaks and spare commas. */
public final class Parameters {
    private static final int MOST_VECTORS = 16;
    private static final Pattern COUNTS = Pattern.compile("(\\d{1,4})v?(?:(?:-|\\.\\.)(\\d{1,4})v?)?");
    private static final String TYPES = "allowed are int, long, float, double, short, char and byte,"
            + " and key:value pairs of the first four, such as int:long";
    private static final String VECTORS = "allowed are counts from 1 to 16, rising ranges such as 1-4, or none";
    private static final String BITS = "allowed are 128, 256 and 512, or none alone";

    private Parameters() {}

    public static List<Elements> types(String text) {
        List<Elements> types = new ArrayList<>();
        for (String item : items("types", text, TYPES)) {
            String[] parts = lower(item).split(":", -1);
            ElementType key = type(parts[0], item);
            ElementType value = parts.length > 1 ? type(parts[1], item) : null;
            if (parts.length > 2 || (value != null && !(key.canBePaired() && value.canBePaired()))) {
                throw BadInputException.of("types", item, TYPES);
            }
            types.add(new Elements(key, value));
        }
        return types.stream().distinct().toList();
    }

    /** One type of keys, without values. */
    public static ElementType keyType(String text) {
        List<Elements> types = types(text);
        if (types.size() > 1 || types.get(0).hasValues()) {
            throw BadInputException.of("type", text, "allowed is one key type, without values");
        }
        return types.get(0).key();
    }

    public static List<Integer> vectors(String text) {
        if (lower(text).equals("none")) {
            return List.of();
        }
        Set<Integer> counts = new TreeSet<>();
        for (String item : items("vectors", text, VECTORS)) {
            Matcher matcher = COUNTS.matcher(lower(item));
            int first = matcher.matches() ? Integer.parseInt(matcher.group(1)) : 0;
            int last = first > 0 && matcher.group(2) != null ? Integer.parseInt(matcher.group(2)) : first;
            if (first < 1 || last < first || last > MOST_VECTORS) {
                throw BadInputException.of("vectors", item, VECTORS);
            }
            IntStream.rangeClosed(first, last).forEach(counts::add);
        }
        return List.copyOf(counts);
    }

    public static List<Integer> bits(String text) {
        if (lower(text).equals("none")) {
            return List.of(Options.NO_VECTORS);
        }
        Set<Integer> widths = new TreeSet<>();
        for (String item : items("bits", text, BITS)) {
            if (!List.of("128", "256", "512").contains(item)) {
                throw BadInputException.of("bits", item, BITS);
            }
            widths.add(Integer.valueOf(item));
        }
        return List.copyOf(widths);
    }

    /** Takes 1.8 for 8, as the compiler's own parameters do. */
    public static int release(String text) {
        String number = text.strip().equals("1.8") ? "8" : text.strip();
        if (!number.matches("[89]|[1-9]\\d")) {
            throw BadInputException.of("release", text, "allowed is a release of Java from 8 on, such as 8, 11 or 17");
        }
        return Integer.parseInt(number);
    }

    public static Layout layout(String text) {
        return isSecond("layout", text, "columns", "paper") ? Layout.PAPER : Layout.COLUMNS;
    }

    public static Fallback fallback(String text) {
        return Arrays.stream(Fallback.values())
                .filter(choice -> choice.toString().equals(lower(text)))
                .findFirst()
                .orElseThrow(() -> BadInputException.of("fallback", text, "allowed are narrower, scalar and none"));
    }

    public static boolean isDescending(String text) {
        return isSecond("order", text, "ascending", "descending");
    }

    public static boolean isTrue(String parameter, String text) {
        return isSecond(parameter, text, "false", "true");
    }

    public static boolean isPublic(String text) {
        return !isSecond("visibility", text, "public", "package-private");
    }

    public static String packageName(String text) {
        String name = text.strip();
        if (!name.matches("[A-Za-z0-9_.]+")
                || !SourceVersion.isName(name, SourceVersion.RELEASE_17)
                || (name + ".").startsWith("java.")) {
            throw BadInputException.of(
                    "packageName",
                    text,
                    "allowed is a Java package name such as com.acme.sort: ASCII identifiers joined by dots,"
                            + " with no keyword and not under java");
        }
        return name;
    }

    /** The second of two words can be cut short: desc, package. */
    private static boolean isSecond(String parameter, String text, String first, String second) {
        String word = lower(text).replaceAll("[\\s,_-]", "");
        for (String choice : List.of(first, second)) {
            if (word.length() >= 3 && choice.replace("-", "").startsWith(word)) {
                return choice.equals(second);
            }
        }
        throw BadInputException.of(parameter, text, "allowed are " + first + " and " + second);
    }

    private static ElementType type(String name, String item) {
        return Arrays.stream(ElementType.values())
                .filter(type -> type.toString()
                        .equals(name.equals("integer") ? "int" : name.equals("character") ? "char" : name))
                .findFirst()
                .orElseThrow(() -> BadInputException.of("types", item, TYPES));
    }

    private static List<String> items(String parameter, String text, String allowed) {
        List<String> items = Arrays.stream(
                        text.replaceAll("\\s*(:|-|\\.\\.)\\s*", "$1").split("[\\s,;]+"))
                .filter(item -> !item.isEmpty())
                .toList();
        if (items.isEmpty()) {
            throw BadInputException.of(parameter, text, allowed);
        }
        return items;
    }

    private static String lower(String text) {
        return text.strip().toLowerCase(Locale.ROOT);
    }
}
