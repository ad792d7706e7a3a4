package org.codanodes.nodes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.apache.commons.math3.stat.StatUtils;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.probe.FitThroughBundles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** Installs the packed bundles in Equinox, beside a host bundle that sees only what they export. */
class BundlesInEquinoxIT {
    @Test
    void aHostFitsAModelThroughTheExportedPackages(@TempDir Path storage) throws Exception {
        Framework equinox = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(Constants.FRAMEWORK_STORAGE, storage.toString()));
        equinox.start();
        try {
            BundleContext context = equinox.getBundleContext();
            for (Class<?> inJar : List.of(StatUtils.class, Matrix.class, Catalogue.class)) {
                context.installBundle(inJar.getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toString())
                        .start();
            }
            Bundle host = context.installBundle("host", hostBundle());
            host.start();

            Object probe = host.loadClass(FitThroughBundles.class.getName())
                    .getConstructor()
                    .newInstance();
            assertSame(host, FrameworkUtil.getBundle(probe.getClass()));
            assertEquals(
                    "org.codanodes.estimators",
                    FrameworkUtil.getBundle(host.loadClass(Matrix.class.getName()))
                            .getSymbolicName());
            assertArrayEquals(FitThroughBundles.TRUE_SHARES, (double[]) ((Supplier<?>) probe).get(), 1e-9);

            for (String hidden : List.of(
                    "com.google.gson.Gson",
                    "org.codanodes.estimators.internal.Blocks",
                    "org.codanodes.nodes.regression.Learner")) {
                assertThrows(ClassNotFoundException.class, () -> host.loadClass(hidden), hidden);
            }
        } finally {
            equinox.stop();
            equinox.waitForStop(10_000);
        }
    }

    private static InputStream hostBundle() throws IOException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        headers.putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
        headers.putValue(Constants.BUNDLE_SYMBOLICNAME, "host");
        headers.putValue(Constants.REQUIRE_BUNDLE, "org.codanodes.estimators,org.codanodes.nodes");
        String entry = FitThroughBundles.class.getName().replace('.', '/') + ".class";
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest);
                InputStream probe = FitThroughBundles.class.getResourceAsStream("/" + entry)) {
            jar.putNextEntry(new JarEntry(entry));
            probe.transferTo(jar);
        }
        return new ByteArrayInputStream(bytes.toByteArray());
    }
}
