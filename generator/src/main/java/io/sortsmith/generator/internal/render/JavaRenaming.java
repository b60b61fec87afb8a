package io.sortsmith.generator.internal.render;

import io.sortsmith.generator.internal.BadInputException;
import io.sortsmith.generator.internal.emit.text.JavaText;
import io.sortsmith.generator.internal.emit.text.SourceFile;
import java.util.Set;
import java.util.regex.Pattern;

/** Gives the class of a complete file another name, unless the file would then not compile. */
final class JavaRenaming {
    /** Java allows these for variables, and not for classes. */
    private static final Set<String> RESTRICTED = Set.of("permits", "record", "sealed", "var", "yield");

    private JavaRenaming() {}

    static String rename(SourceFile file, String name) {
        if (RESTRICTED.contains(name)) {
            throw BadInputException.of("name", name, "Java allows no class of that name");
        }
        if (!name.equals(file.className()) && isTaken(name, JavaText.masked(file.text()), file.className())) {
            throw BadInputException.of("name", name, "the code uses that name for something else; choose another");
        }
        return file.text().replaceAll("\\b" + file.className() + "\\b", name);
    }

    /** A class hides the classes and the packages of its name. A variable hides the class in turn, where that is named. */
    private static boolean isTaken(String name, String code, String className) {
        String body = code.replaceAll("(?m)^(package|import) .*", "");
        boolean namesClassOrPackage = name.matches("[A-Z]\\w*[a-z]\\w*|java|jdk");
        return Pattern.compile("(?m)^import .*\\." + name + ";").matcher(code).find()
                || ((namesClassOrPackage || body.contains(className + "."))
                        && Pattern.compile("(?<![\\w.])" + name + "\\b")
                                .matcher(body)
                                .find());
    }
}
