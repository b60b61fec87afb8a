package io.sortsmith.generator.internal.emit.facades;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import io.sortsmith.generator.network.Network;

/** The part of a network's class that depends on its job: the methods for one tuple, and for one tuple in each lane. */
interface Tuples {
    void addTo(TypeSpec.Builder type);

    /** The network that the methods apply. */
    Network network();

    /** Scalar statements that do the job in place on the tuple at {@code a[offset]}. */
    CodeBlock inPlace();

    /** Statements that run the code for columns once, on the arrays {@code keys} and {@code values} of the warm-up. */
    CodeBlock exercise();

    /** Starts the nested class that holds the code for one width, so that the outer class loads without the module. */
    static TypeSpec.Builder columns(int bits) {
        return TypeSpec.classBuilder("Columns" + bits)
                .addJavadoc("The network with one tuple in each lane of $L-bit vectors.\n", bits)
                .addModifiers(PRIVATE, STATIC, FINAL);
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
