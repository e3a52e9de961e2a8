package dev.flowcast.learning.network;

import dev.flowcast.learning.parts.Background;
import org.jspecify.annotations.Nullable;

/** DL4J takes seconds to load, which can pass while a log is still being studied. */
public final class Dl4jStart {
    private static @Nullable Background<byte[]> rehearsal;

    private Dl4jStart() {}

    public static synchronized Background<byte[]> begin() {
        if (rehearsal == null) {
            rehearsal = Background.start(Dl4jStart::trainAndSaveATinyNetwork);
            // An error may end the process early, which a native library that is half loaded might not survive.
            Runtime.getRuntime().addShutdownHook(new Thread(rehearsal::awaitEnd));
        }
        return rehearsal;
    }

    private static byte[] trainAndSaveATinyNetwork() {
        Dl4jMemory.Shape shape = new Dl4jMemory.Shape(2, 2, 2);
        new Dl4jMemory(shape, 1e-3, new OutsideLoss((labels, features) -> features), 0)
                .fit(2, new float[8], new float[4], new float[4], 1e-3);
        return new Dl4jMemory(shape, 0, null, 0).archive();
    }
}
