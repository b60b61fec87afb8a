/** Copies the elements of an array in a given order. */
@SortsmithSource.Generated
public final class Gather {
    private Gather() {}

    /** Takes an array of any type, and returns one that can be copied to it. */
    public static Object of(Object array, int[] indexes) {
        <#list ["int", "long", "float", "double", "short", "char", "byte", "boolean", "String", "byte[]"] as type>
        if (array instanceof ${type}[] elements) {
            ${type}[] copy = new ${type?remove_ending("[]")}[indexes.length]${type?ends_with("[]")?then("[]", "")};
            for (int i = 0; i < copy.length; i++) {
                copy[i] = elements[indexes[i]];
            }
            return copy;
        }
        </#list>
        return objects((Object[]) array, indexes);
    }

    /** Returns a plain {@code Object[]}, as a store into any other array has to read the object's class. */
    public static Object[] objects(Object[] objects, int[] indexes) {
        Object[] copy = new Object[indexes.length];
        for (int i = 0; i < copy.length; i++) {
            copy[i] = objects[indexes[i]];
        }
        return copy;
    }
}
