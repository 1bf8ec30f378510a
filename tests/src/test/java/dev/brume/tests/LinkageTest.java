package dev.brume.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.tngtech.archunit.core.domain.AccessTarget;
import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.AccessTarget.FieldAccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The library is compiled against the oldest LWJGL. This covers the newest, for code that no test here can run too. */
class LinkageTest {
    @Test
    void everyMemberOfLwjglThatBrumeUsesIsInThisVersion() {
        List<? extends AccessTarget> used = new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .importPackages("dev.brume.spirv", "dev.brume.vulkan", "dev.brume.opengl", "dev.brume.awt")
                        .stream()
                        .flatMap(type -> type.getAccessesFromSelf().stream())
                        .map(JavaAccess::getTarget)
                        .filter(target -> target.getOwner().getName().startsWith("org.lwjgl."))
                        .distinct()
                        .toList();
        assertFalse(used.isEmpty());
        assertEquals(
                List.of(),
                used.stream()
                        .filter(target -> !exists(target))
                        .map(AccessTarget::getFullName)
                        .toList());
    }

    private static boolean exists(AccessTarget target) {
        Class<?> owner = target.getOwner().reflect();
        if (target instanceof FieldAccessTarget field) {
            return Stream.of(owner.getFields())
                    .anyMatch(found -> found.getName().equals(field.getName())
                            && found.getType() == field.getRawType().reflect());
        }
        CodeUnitAccessTarget call = (CodeUnitAccessTarget) target;
        Object[] parameters =
                call.getRawParameterTypes().stream().map(JavaClass::reflect).toArray();
        if (call.getName().equals("<init>")) {
            return Stream.of(owner.getConstructors())
                    .anyMatch(found -> Arrays.equals(found.getParameterTypes(), parameters));
        }
        return Stream.of(owner.getMethods())
                .anyMatch(found -> found.getName().equals(call.getName())
                        && found.getReturnType() == call.getRawReturnType().reflect()
                        && Arrays.equals(found.getParameterTypes(), parameters));
    }
}
