package dev.flowcast.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Constructor;

/** Where the launcher filters the JVM's standard error, finds the real one, so that messages arrive in order. */
final class LauncherStreams {
    private LauncherStreams() {}

    static void connect() {
        Integer descriptor = Integer.getInteger("flowcast.stderr");
        if (descriptor == null) {
            return;
        }
        try {
            Constructor<FileDescriptor> byNumber = FileDescriptor.class.getDeclaredConstructor(int.class);
            byNumber.setAccessible(true);
            System.setErr(new PrintStream(new FileOutputStream(byNumber.newInstance(descriptor)), true));
        } catch (ReflectiveOperationException unavailable) {
            // Messages then go through the filter, which passes them on a line at a time.
            return;
        }
    }
}
