package io.github.tandemsolver.quarkus.deployment.internal;

import io.github.tandemsolver.phase.internal.TimefoldVersion;
import io.quarkus.deployment.CodeGenContext;
import io.quarkus.deployment.CodeGenProvider;
import io.quarkus.deployment.annotations.BuildStep;
import io.quarkus.deployment.builditem.FeatureBuildItem;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import org.eclipse.microprofile.config.Config;

/**
 * Refuses the wrong line of Timefold before a missing class does. Quarkus loads build steps by their classes' names, so
 * these come before those of {@code TandemProcessor}, whose signatures name classes of one line.
 */
public final class MajorVersionCheck {
    @BuildStep(onlyIf = OnLoading.class)
    FeatureBuildItem feature() {
        return new FeatureBuildItem("tandem");
    }

    static final class OnLoading implements BooleanSupplier {
        OnLoading() {
            TimefoldVersion.check("tandem-quarkus");
        }

        @Override
        public boolean getAsBoolean() {
            return true;
        }
    }

    /** An app's binding doesn't even compile on the wrong line. Only a code generator runs before the compiler. */
    public static final class BeforeCompiling implements CodeGenProvider {
        @Override
        public String providerId() {
            return "tandem";
        }

        @Override
        public String inputDirectory() {
            return "tandem";
        }

        @Override
        public boolean shouldRun(Path sourceDir, Config config) {
            TimefoldVersion.check("tandem-quarkus");
            return false;
        }

        @Override
        public boolean trigger(CodeGenContext context) {
            return false;
        }
    }
}
