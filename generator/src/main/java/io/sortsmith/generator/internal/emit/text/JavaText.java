package io.sortsmith.generator.internal.emit.text;

/** Tells the code in some Java source from its comments and literals, for the classes that look into source or rewrite it. */
public final class JavaText {
    private JavaText() {}

    /**
     * Returns a text of the same length and lines, in which comments are spaces and literals are zeros. An index of something
     * that is found there is also its index in the source. The templates have no text blocks, so those are not known here.
     */
    public static String masked(String source) {
        char[] text = source.toCharArray();
        for (int at = 0; at < text.length; ) {
            int end = endOfCommentOrLiteral(source, at);
            char filler = text[at] == '/' ? ' ' : '0';
            for (int i = at; i < end; i++) {
                text[i] = text[i] == '\n' ? '\n' : filler;
            }
            at = Math.max(end, at + 1);
        }
        return new String(text);
    }

    /** Returns the index of the bracket that closes the one at an index of masked code. */
    public static int closing(String code, int opening) {
        int depth = 0;
        for (int i = opening; i < code.length(); i++) {
            depth += "([{".indexOf(code.charAt(i)) >= 0 ? 1 : ")]}".indexOf(code.charAt(i)) >= 0 ? -1 : 0;
            if (depth == 0) {
                return i;
            }
        }
        throw new IllegalArgumentException("nothing closes the bracket at index " + opening);
    }

    /** Returns {@code at} if neither starts there. One that is not closed ends with the source. */
    private static int endOfCommentOrLiteral(String source, int at) {
        char first = source.charAt(at);
        if (first == '"' || first == '\'') {
            int end = at + 1;
            while (end < source.length() && source.charAt(end) != first) {
                end += source.charAt(end) == '\\' ? 2 : 1;
            }
            return Math.min(end + 1, source.length());
        }
        if (first != '/' || !(source.startsWith("//", at) || source.startsWith("/*", at))) {
            return at;
        }
        String closer = source.charAt(at + 1) == '/' ? "\n" : "*/";
        int end = source.indexOf(closer, at + 2);
        return end < 0 ? source.length() : end + closer.length();
    }
}
