package io.sortsmith.generator.internal.emit;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.internal.schedule.Plan;
import io.sortsmith.generator.network.Network;

/** The part of a network's class that depends on its job: the methods for one tuple, and for one tuple in each lane. */
interface Tuples {
    void addTo(TypeSpec.Builder type);

    /** The network that the methods apply. */
    Network network();

    /** Scalar statements that do the job in place on the tuple at {@code a[offset]}. */
    CodeBlock inPlace();

    /** Statements that declare what {@link #exercise} needs beside the array {@code a}. */
    CodeBlock inputs();

    /** Statements that run the vector code once. */
    CodeBlock exercise();

    /** Starts the nested class that holds the code for one width, so that the outer class loads without the module. */
    static TypeSpec.Builder columns(int bits) {
        return TypeSpec.classBuilder("Columns" + bits)
                .addJavadoc("The network with one tuple in each lane of $L-bit vectors.\n", bits)
                .addModifiers(PRIVATE, STATIC, FINAL);
    }

    /** One call for each stage. The format takes the stage's number. */
    static CodeBlock calls(Plan plan, String format) {
        CodeBlock.Builder code = CodeBlock.builder();
        for (int stage = 1; stage <= plan.stages().size(); stage++) {
            code.addStatement(format, stage);
        }
        return code.build();
    }

    /** Runs statements for each group of columns that one vector, or one variable, holds. The group starts at {@code j}. */
    static CodeBlock forColumns(int lanes, CodeBlock statements) {
        return CodeBlock.builder()
                .beginControlFlow("for (int j = 0; j < LANES; j += $L)", lanes)
                .add(statements)
                .endControlFlow()
                .build();
    }
}
