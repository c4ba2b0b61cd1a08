package dev.inventory.app.plugin;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * One plugin's classes. It shares the JDK and the platform's libraries, and sees neither the app's dependencies nor
 * other plugins, so it may carry any version of a library.
 */
final class PluginClassLoader extends URLClassLoader {
    private static final Pattern SHARED =
            Pattern.compile("(dev\\.inventory\\.(api|distributions|policies|echelon|planning)|org\\.jspecify)\\..*");

    /** Maven puts Hipparchus on a plugin's class path along with the API, so a plugin may count on it. */
    private static final String LENT = "org.hipparchus.";

    static {
        registerAsParallelCapable();
    }

    PluginClassLoader(Path jar) throws IOException {
        super(String.valueOf(jar.getFileName()), new URL[] {jar.toUri().toURL()}, getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        ClassLoader app = PluginClassLoader.class.getClassLoader();
        String file = name.replace('.', '/') + ".class";
        boolean fromApp = SHARED.matcher(name).matches()
                ? app.getResource(file) != null
                : name.startsWith(LENT) && findResource(file) == null;
        return fromApp ? app.loadClass(name) : super.findClass(name);
    }
}
