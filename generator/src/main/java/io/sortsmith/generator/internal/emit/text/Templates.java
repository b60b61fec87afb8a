package io.sortsmith.generator.internal.emit.text;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Fills FreeMarker templates of Java source. Loops are written as templates, and straight-line code with JavaPoet. */
public final class Templates {
    static final Templates OWN = new Templates(Templates.class, "types.ftl");

    private final freemarker.template.Configuration templates =
            new freemarker.template.Configuration(freemarker.template.Configuration.VERSION_2_3_34);

    /** Finds the templates beside a class, each of which starts with the given ones. */
    public Templates(Class<?> neighbour, String... includes) {
        templates.setClassForTemplateLoading(neighbour, "");
        templates.setDefaultEncoding("UTF-8");
        templates.setLocale(Locale.ROOT);
        templates.setNumberFormat("c");
        templates.setBooleanFormat("c");
        templates.setLogTemplateExceptions(false);
        templates.setTemplateExceptionHandler(freemarker.template.TemplateExceptionHandler.RETHROW_HANDLER);
        try {
            templates.setSharedVariable("NOT_INLINED", NotInlined.IN_JAVA_8);
            // Users read no Javadoc of these classes. Without "all", Eclipse would warn of the token that only javac
            // knows.
            templates.setSharedVariable(
                    "GENERATED", "@SortsmithSource.Generated\n@SuppressWarnings({\"all\", \"doclint:missing\"})");
            templates.setSharedVariable("EMPTY_CALL", EmptyCalls.guard("from"));
        } catch (freemarker.template.TemplateModelException e) {
            throw new IllegalStateException(e);
        }
        List.of(includes).forEach(templates::addAutoInclude);
    }

    public SourceFile source(String packageName, String className, String template, Map<String, ?> model) {
        return Imports.addOfJdk(new SourceFile(
                packageName.replace('.', '/') + "/" + className + ".java",
                Indenter.layOut(
                        Header.TEXT + "package " + packageName + ";\n\n" + text(template + ".java.ftl", model))));
    }

    private String text(String file, Map<String, ?> model) {
        StringWriter text = new StringWriter();
        try {
            templates.getTemplate(file).process(model, text);
        } catch (freemarker.template.TemplateException | IOException e) {
            // FreeMarker words its message on demand, which it cannot once Maven has closed its class loader.
            throw new IllegalStateException(e.getMessage(), e);
        }
        return text.toString().replace("\r\n", "\n");
    }
}
