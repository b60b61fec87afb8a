package io.sortsmith.generator.internal.emit.facades;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import io.sortsmith.generator.internal.config.ElementType;
import io.sortsmith.generator.internal.emit.text.Classes;
import io.sortsmith.generator.internal.emit.text.Internals;
import io.sortsmith.generator.internal.emit.text.JavaTypes;

/** Writes the statements by which a generated class borrows arrays for one call. */
final class Loans {
    private Loans() {}

    /** Statements that can use the variable {@code loan}. */
    static CodeBlock using(CodeBlock pool, ElementType element, Internals internals, CodeBlock statements) {
        TypeName loan = ParameterizedTypeName.get(
                internals.named("SortsmithArrays").nestedClass("Loan"), JavaTypes.array(element));
        return CodeBlock.builder()
                .addStatement("$T loan = $L.claim()", loan, pool)
                .beginControlFlow("try")
                .add(statements)
                .nextControlFlow("finally")
                .addStatement("loan.release()")
                .endControlFlow()
                .build();
    }

    /** Statements that can use the array {@code work}, from the class's own {@link #pool}. */
    static CodeBlock usingWork(ElementType element, Internals internals, CodeBlock statements) {
        CodeBlock work = Classes.statement("$L[] work = loan.keys", element);
        return using(
                CodeBlock.of("POOL"),
                element,
                internals,
                work.toBuilder().add(statements).build());
    }

    static FieldSpec pool(ElementType element, int length, Internals internals) {
        TypeName array = JavaTypes.array(element);
        return FieldSpec.builder(
                        ParameterizedTypeName.get(internals.named("SortsmithArrays"), array),
                        "POOL",
                        PRIVATE,
                        STATIC,
                        FINAL)
                .initializer("new $T<>($T.class, $L, false)", internals.named("SortsmithArrays"), array, length)
                .build();
    }
}
