package io.sortsmith.generator.internal.emit.facades;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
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

    /** Statements that can use the array {@code work}, from the class's own {@link #addPool pool}. */
    static CodeBlock usingWork(ElementType element, Internals internals, CodeBlock statements) {
        CodeBlock work = Classes.statement("$L[] work = loan.keys", element);
        return using(
                CodeBlock.of("pool()"),
                element,
                internals,
                work.toBuilder().add(statements).build());
    }

    static void addPool(TypeSpec.Builder type, ElementType element, int length, Internals internals) {
        TypeName array = JavaTypes.array(element);
        ClassName pool = internals.named("SortsmithArrays");
        Lazy.add(
                type,
                ParameterizedTypeName.get(pool, array),
                "pool",
                CodeBlock.of("new $T<>($T.class, $L, false)", pool, array, length));
    }
}
