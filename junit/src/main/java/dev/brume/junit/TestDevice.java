package dev.brume.junit;

import dev.brume.D3D9;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Fills a {@link dev.brume.Device} parameter or field with a new headless, deterministic device, and closes it after
 * the test. Each annotated place gets a device of its own. An instance field is set before the {@code BeforeEach} methods;
 * a static field, or a parameter of a {@code BeforeAll} method, lasts for the whole class.
 *
 * <p>Where the Khronos validation layer is installed, a message from it fails the test whose device caused it. Without
 * a Vulkan driver the test fails with what to install, unless {@code brume.tests.skip} is {@code true}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.PARAMETER, ElementType.FIELD, ElementType.ANNOTATION_TYPE})
@ExtendWith(DeviceExtension.class)
public @interface TestDevice {
    /** Returns the width of the back buffer. */
    int width() default 256;

    /** Returns the height of the back buffer. */
    int height() default 256;

    /** Returns the {@code D3DFMT} of the back buffer. */
    int format() default D3D9.D3DFMT_X8R8G8B8;

    /** Returns the {@code D3DMULTISAMPLE} type of the back buffer. */
    int multiSampleType() default D3D9.D3DMULTISAMPLE_NONE;

    /** Returns the {@code D3DFMT} of the depth surface, or {@code D3DFMT_UNKNOWN} for none. */
    int depthStencilFormat() default D3D9.D3DFMT_D24S8;

    /** Returns the setting of {@link dev.brume.DeviceBuilder#forceWFog}. */
    boolean forceWFog() default false;

    /**
     * Returns whether the device opens the GPU anew, without the pipelines that earlier tests compiled. That is slower
     * and draws the same. It is for a test that measures compiles, time or garbage.
     */
    boolean cold() default false;
}
