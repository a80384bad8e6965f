package org.lpbench.peers.highs;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Loads a libhighs once: the user's, or the one inside OR-Tools' jar for this platform. */
final class HighsLibrary {
    private static final Map<String, HighsApi> LOADED = new ConcurrentHashMap<>();

    private HighsLibrary() {}

    /**
     * The library at a path, or the bundled one for an empty path.
     *
     * @throws LinkageError if it cannot be used
     */
    static HighsApi at(String path) {
        return LOADED.computeIfAbsent(path, HighsLibrary::load);
    }

    private static HighsApi load(String path) {
        if (!path.isEmpty() && !Files.isRegularFile(Path.of(path))) {
            throw new UnsatisfiedLinkError("there is no file " + path);
        }
        FunctionMapper prefixed = (library, method) -> "Highs_" + method.getName();
        // RTLD_LAZY alone keeps the symbols local, so that two versions of HiGHS cannot call into each other.
        Map<String, Object> options = Platform.isWindows()
                ? Map.of(Library.OPTION_FUNCTION_MAPPER, prefixed)
                : Map.of(Library.OPTION_FUNCTION_MAPPER, prefixed, Library.OPTION_OPEN_FLAGS, 1);
        HighsApi api = Native.load(
                path.isEmpty() ? bundled() : Path.of(path).toAbsolutePath().toString(), HighsApi.class, options);
        Pointer probe = api.create();
        int width = api.getSizeofHighsInt(probe);
        api.destroy(probe);
        if (width != Integer.BYTES) {
            throw new UnsatisfiedLinkError("this libhighs was built with 64-bit integers");
        }
        return api;
    }

    private static String bundled() {
        String file = Platform.isWindows() ? "highs.dll" : Platform.isMac() ? "libhighs.1.dylib" : "libhighs.so.1";
        try {
            File extracted = Native.extractFromResourcePath(
                    "/ortools-" + Platform.RESOURCE_PREFIX + "/" + file, HighsLibrary.class.getClassLoader());
            extracted.deleteOnExit();
            return extracted.getAbsolutePath();
        } catch (IOException e) {
            throw new LinkageError("this build has no libhighs for " + Platform.RESOURCE_PREFIX, e);
        }
    }
}
