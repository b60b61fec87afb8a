package io.sortsmith.generator.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** A mistake in what a user typed or supplied. Its message is all that they need to see. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 200;

    public BadInputException(String message) {
        super(message);
    }

    /** Names the parameter, its value and what is allowed. */
    public static BadInputException of(String parameter, String value, String allowed) {
        return new BadInputException("Invalid " + parameter + " " + quote(value) + ": " + allowed + ".");
    }

    /** Says why a file could not be read or written, without the exception's class name. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return e instanceof FileSystemException f && f.getReason() != null ? f.getReason() : "" + e.getMessage();
    }

    public static String quote(String text) {
        String line = text.strip().replaceAll("\\s+", " ").replaceAll("\\p{Cc}", "?");
        return "'" + (line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line) + "'";
    }
}
