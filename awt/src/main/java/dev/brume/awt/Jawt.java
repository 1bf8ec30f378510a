package dev.brume.awt;

import static org.lwjgl.system.MemoryStack.stackPush;
import static org.lwjgl.system.jawt.JAWTFunctions.*;

import dev.brume.D3DException;
import java.awt.Component;
import java.util.function.LongUnaryOperator;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.jawt.JAWT;
import org.lwjgl.system.jawt.JAWTDrawingSurface;
import org.lwjgl.system.jawt.JAWTDrawingSurfaceInfo;

/** Asks AWT's native interface for a component's window. */
final class Jawt {
    private Jawt() {}

    /** Returns what {@code reader} makes of a displayable component's {@code platformInfo}, which is valid only during the call. */
    static long read(Component component, LongUnaryOperator reader) {
        try (MemoryStack stack = stackPush()) {
            JAWT awt = JAWT.calloc(stack).version(JAWT_VERSION_1_7);
            JAWTDrawingSurface surface =
                    JAWT_GetAWT(awt) ? JAWT_GetDrawingSurface(component, awt.GetDrawingSurface()) : null;
            if (surface == null) {
                throw noWindow();
            }
            try {
                return whileLocked(surface, reader);
            } finally {
                JAWT_FreeDrawingSurface(surface, awt.FreeDrawingSurface());
            }
        }
    }

    private static long whileLocked(JAWTDrawingSurface surface, LongUnaryOperator reader) {
        if ((JAWT_DrawingSurface_Lock(surface, surface.Lock()) & JAWT_LOCK_ERROR) != 0) {
            throw noWindow();
        }
        try {
            JAWTDrawingSurfaceInfo info =
                    JAWT_DrawingSurface_GetDrawingSurfaceInfo(surface, surface.GetDrawingSurfaceInfo());
            if (info == null) {
                throw noWindow();
            }
            try {
                return reader.applyAsLong(info.platformInfo());
            } finally {
                JAWT_DrawingSurface_FreeDrawingSurfaceInfo(info, surface.FreeDrawingSurfaceInfo());
            }
        } finally {
            JAWT_DrawingSurface_Unlock(surface, surface.Unlock());
        }
    }

    private static D3DException noWindow() {
        return Pane.unavailable("AWT gave no native window; use its toolkit for X11, Windows or macOS", null);
    }
}
