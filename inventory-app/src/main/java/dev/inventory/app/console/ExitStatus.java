package dev.inventory.app.console;

/** What the process returns. */
public final class ExitStatus {
    public static final int DONE = 0;
    public static final int OUR_FAULT = 1;

    /** The call or a file is unusable, and nothing was written. */
    public static final int UNUSABLE = 2;

    /** Finished, and each row that failed is in the output with its reason. */
    public static final int SOME_FAILED = 3;

    private ExitStatus() {}
}
