package io.sortsmith;

import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.util.stream.Stream;

/** Calls overloads by the classes of their arguments, so that one test serves all types. */
final class Overloads {
    private Overloads() {}

    static Object invoke(Class<?> owner, String name, Object... arguments) {
        Class<?>[] types = Stream.of(arguments)
                .map(argument -> argument instanceof Object[]
                        ? Object[].class
                        : MethodType.methodType(argument.getClass()).unwrap().returnType())
                .toArray(Class<?>[]::new);
        try {
            return owner.getMethod(name, types).invoke(null, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }
}
