package dev.brume.tests;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.GeneralCodingRules.USE_JAVA_UTIL_LOGGING;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What may depend on what. The module descriptors cannot say all of it, and do not bind the class path. */
class ArchitectureTest {
    private static final JavaClasses MAIN_CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.brume");

    private static final DescribedPredicate<JavaClass> CORE = resideInAnyPackage("dev.brume", "dev.brume.internal..");
    private static final DescribedPredicate<JavaClass> SPIRV = resideInAnyPackage("dev.brume.spirv..");
    private static final DescribedPredicate<JavaClass> VULKAN = resideInAnyPackage("dev.brume.vulkan..");
    private static final DescribedPredicate<JavaClass> TEXTURES = resideInAnyPackage("dev.brume.textures..");
    private static final DescribedPredicate<JavaClass> TOOLS = resideInAnyPackage("dev.brume.tools..");
    private static final DescribedPredicate<JavaClass> EXAMPLES = resideInAnyPackage("dev.brume.examples..");
    private static final DescribedPredicate<JavaClass> LIBRARY =
            CORE.or(SPIRV).or(VULKAN).or(TEXTURES);
    private static final DescribedPredicate<JavaClass> PUBLIC_API =
            resideInAnyPackage("dev.brume", "dev.brume.spirv", "dev.brume.vulkan", "dev.brume.textures");
    private static final DescribedPredicate<JavaClass> INTERNAL = LIBRARY.and(DescribedPredicate.not(PUBLIC_API));

    /** Primitive types and their arrays have the package "". */
    private static final DescribedPredicate<JavaClass> BASICS =
            resideInAnyPackage("", "java..", "javax..", "org.joml..", "org.jspecify..");

    @Test
    void coreNeedsOnlyTheJdkAndJoml() {
        classes().that(CORE).should().onlyDependOnClassesThat(BASICS.or(CORE)).check(MAIN_CLASSES);
    }

    /** A draw goes down this list, and each package may use only those that its line names. */
    @ParameterizedTest
    @CsvSource({
        "device,         explain geometry.merge geometry rules resource stream backend state key format",
        "explain,        rules resource state key",
        "geometry.merge, geometry rules stream backend state key format",
        "geometry,       rules resource stream backend state key format",
        "rules,          resource stream backend state key format",
        "resource,       stream backend state key format",
        "stream,         backend key format",
        "backend,        key format",
        "state,          key",
        "key,            format",
        "format,         ''"
    })
    void eachPackageOfCoreUsesOnlyThoseBelowIt(String user, String used) {
        String[] allowed = Stream.of((user + " " + used).split(" "))
                .map(name -> "dev.brume.internal." + name)
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("dev.brume.internal." + user)
                .should()
                .dependOnClassesThat(resideInAnyPackage("dev.brume.internal.*..")
                        .and(DescribedPredicate.not(resideInAnyPackage(allowed))))
                .check(MAIN_CLASSES);
    }

    @Test
    void theRulesAreHandedWhatTheyNeedAndNotTheWholeContext() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "dev.brume.internal.rules", "dev.brume.internal.explain", "dev.brume.internal.geometry.merge")
                .should()
                .dependOnClassesThat()
                .haveFullyQualifiedName("dev.brume.internal.resource.Context")
                .check(MAIN_CLASSES);
    }

    @Test
    void aFrameIsPlannedWithoutVulkan() {
        classes()
                .that()
                .resideInAPackage("dev.brume.vulkan.internal.frame")
                .should()
                .onlyDependOnClassesThat(BASICS.or(CORE).or(resideInAnyPackage("dev.brume.vulkan.internal.frame")))
                .check(MAIN_CLASSES);
    }

    @Test
    void theBackendKnowsNeitherStateNorResources() {
        noClasses()
                .that(VULKAN)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "dev.brume.internal.state",
                        "dev.brume.internal.resource",
                        "dev.brume.internal.rules",
                        "dev.brume.internal.geometry..")
                .check(MAIN_CLASSES);
    }

    @Test
    void shaderTranslationKnowsNeitherDeviceNorVulkan() {
        noClasses()
                .that(SPIRV)
                .should()
                .dependOnClassesThat(VULKAN.or(resideInAnyPackage(
                        "org.lwjgl.vulkan..", "dev.brume.internal.backend", "dev.brume.internal.stream")))
                .orShould()
                .dependOnClassesThat()
                .haveFullyQualifiedName("dev.brume.Device")
                .check(MAIN_CLASSES);
    }

    @Test
    void texturesToolsAndExamplesUseThePublicApiAlone() {
        for (DescribedPredicate<JavaClass> client : List.of(TEXTURES, TOOLS, EXAMPLES)) {
            noClasses()
                    .that(client)
                    .should()
                    .dependOnClassesThat(INTERNAL.and(DescribedPredicate.not(client)))
                    .check(MAIN_CLASSES);
        }
    }

    @Test
    void theLibraryNeedsNoWindowToolkit() {
        noClasses()
                .that(LIBRARY)
                .should()
                .dependOnClassesThat(resideInAnyPackage("org.lwjgl.glfw..", "org.lwjgl.sdl..", "javax.swing.."))
                .check(MAIN_CLASSES);
    }

    @Test
    void theLibraryLogsOnlyThroughSystemLogger() {
        noClasses()
                .that(LIBRARY)
                .should(ACCESS_STANDARD_STREAMS)
                .orShould(USE_JAVA_UTIL_LOGGING)
                .check(MAIN_CLASSES);
    }

    @Test
    void theLibraryNeverEndsTheProcess() {
        noClasses()
                .that(LIBRARY)
                .should()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "halt", int.class)
                .check(MAIN_CLASSES);
    }

    @Test
    void publicSignaturesNameNoInternalType() {
        List<String> leaks = MAIN_CLASSES.that(PUBLIC_API).stream()
                .filter(ArchitectureTest::isVisible)
                .flatMap(owner ->
                        typesShownBy(owner).filter(INTERNAL).map(type -> owner.getName() + " shows " + type.getName()))
                .toList();
        assertEquals(List.of(), leaks);
    }

    @Test
    void everyPackageDeclaresItsNullness() {
        List<String> unmarked = MAIN_CLASSES.stream()
                .map(JavaClass::getPackage)
                .filter(javaPackage -> !javaPackage.isAnnotatedWith(NullMarked.class))
                .map(javaPackage -> javaPackage.getName())
                .distinct()
                .toList();
        assertEquals(List.of(), unmarked);
    }

    private static Stream<JavaClass> typesShownBy(JavaClass owner) {
        Stream<JavaType> supertypes = Stream.concat(owner.getSuperclass().stream(), owner.getInterfaces().stream());
        Stream<JavaMember> members = owner.getMembers().stream().filter(ArchitectureTest::isVisible);
        return Stream.concat(
                supertypes.flatMap(type -> type.getAllInvolvedRawTypes().stream()),
                members.flatMap(member -> member.getAllInvolvedRawTypes().stream()));
    }

    private static boolean isVisible(HasModifiers element) {
        return element.getModifiers().contains(JavaModifier.PUBLIC)
                || element.getModifiers().contains(JavaModifier.PROTECTED);
    }
}
