package dev.brume.junit;

import dev.brume.Device;
import dev.brume.DeviceBuilder;
import dev.brume.PipelineMode;
import dev.brume.PresentParameters;
import dev.brume.internal.device.Devices;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionConfigurationException;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.platform.commons.support.AnnotationSupport;

/** Serves {@link TestDevice}. It has no state: devices and the pool live in JUnit's stores, which close them. */
final class DeviceExtension implements BeforeAllCallback, BeforeEachCallback, ParameterResolver {
    private static final ExtensionContext.Namespace NAMESPACE =
            ExtensionContext.Namespace.create(DeviceExtension.class);

    @Override
    public void beforeAll(ExtensionContext context) throws IllegalAccessException {
        skipWithoutDriver(context);
        fill(context.getRequiredTestClass(), null, context);
    }

    @Override
    public void beforeEach(ExtensionContext context) throws IllegalAccessException {
        skipWithoutDriver(context);
        for (Object instance : context.getRequiredTestInstances().getAllInstances()) {
            fill(instance.getClass(), instance, context);
        }
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.isAnnotated(TestDevice.class);
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        // JUnit gives a constructor the context of its class, so each test's device would stay open until the last.
        if (parameter.getDeclaringExecutable() instanceof Constructor) {
            throw new ExtensionConfigurationException(
                    "@TestDevice does not fill a constructor's parameter; annotate a field or a method's parameter");
        }
        requireDevice(parameter.getParameter().getType(), parameter.getParameter());
        return open(parameter.findAnnotation(TestDevice.class).orElseThrow(), context);
    }

    /** Fills the instance's fields, or without one the static fields. */
    private static void fill(Class<?> type, @Nullable Object instance, ExtensionContext context)
            throws IllegalAccessException {
        for (Field field : AnnotationSupport.findAnnotatedFields(type, TestDevice.class)) {
            if (Modifier.isStatic(field.getModifiers()) != (instance == null)) {
                continue;
            }
            requireDevice(field.getType(), field);
            if (Modifier.isFinal(field.getModifiers())) {
                throw new ExtensionConfigurationException("@TestDevice cannot fill " + field + "; remove 'final'");
            }
            field.setAccessible(true);
            field.set(
                    instance,
                    open(
                            AnnotationSupport.findAnnotation(field, TestDevice.class)
                                    .orElseThrow(),
                            context));
        }
    }

    private static void requireDevice(Class<?> type, Object place) {
        if (type != Device.class) {
            throw new ExtensionConfigurationException(
                    "@TestDevice cannot fill " + place + "; give it the type dev.brume.Device");
        }
    }

    private static Device open(TestDevice wish, ExtensionContext context) {
        Lender lender = new Lender(pool(context), wish.cold());
        Device device = builder(lender, wish.width(), wish.height())
                .presentParameters(PresentParameters.of(wish.width(), wish.height())
                        .withFormat(wish.format())
                        .withMultiSampleType(wish.multiSampleType())
                        .withDepthStencilFormat(wish.depthStencilFormat()))
                .forceWFog(wish.forceWFog())
                .create();
        Owned closer = () -> {
            device.close();
            lender.assertSilent();
        };
        context.getStore(NAMESPACE).put(closer, closer);
        return device;
    }

    /** Tries a device ahead, because JUnit makes a failure of an abort that comes while it resolves a parameter. */
    private static void skipWithoutDriver(ExtensionContext context) {
        if (Setting.SKIP.isOn(false)) {
            builder(new Lender(pool(context), false), 1, 1).create().close();
        }
    }

    private static DeviceBuilder builder(Lender lender, int width, int height) {
        return Devices.builder(lender, width, height)
                .pipelineMode(pipelineMode())
                .noPipelineCache();
    }

    private static BackendPool pool(ExtensionContext context) {
        if (Device.class.getModule().isNamed()
                && !DeviceExtension.class.getModule().isNamed()) {
            throw new ExtensionConfigurationException(
                    "@TestDevice: Brume is on the module path and brume-junit is not; "
                            + "run the tests on the class path, in Maven with -Dsurefire.useModulePath=false");
        }
        return context.getRoot()
                .getStore(NAMESPACE)
                .getOrComputeIfAbsent(BackendPool.class, key -> new BackendPool(), BackendPool.class);
    }

    private static PipelineMode pipelineMode() {
        String name = Setting.PIPELINES.or(PipelineMode.DETERMINISTIC.name());
        return Stream.of(PipelineMode.values())
                .filter(mode -> mode.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Setting.PIPELINES.refusal(name, "deterministic, generic or background"));
    }
}
