package dev.brume.tools;

import dev.brume.Adapter;
import dev.brume.Brume;
import dev.brume.Caps;
import dev.brume.D3D9;
import java.io.PrintWriter;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code brume caps}: prints every field of {@link Caps}, and names its bits from {@link D3D9}. */
@Command(name = "caps", description = "Prints the chosen GPU and its Direct3D 9 caps.")
final class CapsCommand implements Callable<Integer> {
    private static final int NAME_COLUMNS = 34;
    private static final int LINE_COLUMNS = 110;

    /** The prefix of the constants that name a field's bits, by how the field's name ends, in lower case. */
    private static final Map<String, String> PREFIXES = Map.ofEntries(
            Map.entry("caps2", "D3DCAPS2_"),
            Map.entry("caps3", "D3DCAPS3_"),
            Map.entry("presentationintervals", "D3DPRESENT_INTERVAL_"),
            Map.entry("devcaps", "D3DDEVCAPS_"),
            Map.entry("devcaps2", "D3DDEVCAPS2_"),
            Map.entry("misccaps", "D3DPMISCCAPS_"),
            Map.entry("rastercaps", "D3DPRASTERCAPS_"),
            Map.entry("cmpcaps", "D3DPCMPCAPS_"),
            Map.entry("blendcaps", "D3DPBLENDCAPS_"),
            Map.entry("shadecaps", "D3DPSHADECAPS_"),
            Map.entry("texturecaps", "D3DPTEXTURECAPS_"),
            Map.entry("filtercaps", "D3DPTFILTERCAPS_"),
            Map.entry("addresscaps", "D3DPTADDRESSCAPS_"),
            Map.entry("linecaps", "D3DLINECAPS_"),
            Map.entry("stencilcaps", "D3DSTENCILCAPS_"),
            Map.entry("fvfcaps", "D3DFVFCAPS_"),
            Map.entry("textureopcaps", "D3DTEXOPCAPS_"),
            Map.entry("processingcaps", "D3DVTXPCAPS_"),
            Map.entry("decltypes", "D3DDTCAPS_"),
            Map.entry("vs20caps", "D3DVS20CAPS_"),
            Map.entry("ps20caps", "D3DPS20CAPS_"));

    @Spec
    private CommandSpec spec;

    @Mixin
    private GpuOption gpu;

    @Override
    public Integer call() throws IllegalAccessException {
        Adapter adapter = gpu.applyTo(Brume.headless(1, 1)).adapter();
        PrintWriter out = spec.commandLine().getOut();
        print(out, "GPU", List.of(adapter.description() + (adapter.isSoftware() ? ", in software" : "")));
        print(out, "Driver", List.of(adapter.driver()));
        print(out, "PCI id", List.of("%04x:%04x".formatted(adapter.vendorId(), adapter.deviceId())));
        out.println();
        Caps caps = adapter.getDeviceCaps();
        for (Field field : Caps.class.getFields()) {
            print(out, field.getName(), describe(field, caps));
        }
        out.flush();
        return CommandLine.ExitCode.OK;
    }

    private static List<String> describe(Field field, Caps caps) throws IllegalAccessException {
        String name = field.getName().toLowerCase(Locale.ROOT);
        if (name.endsWith("version")) {
            int version = field.getInt(caps);
            return List.of((byte) (version >> Byte.SIZE) + "." + (byte) version);
        }
        Optional<String> prefix = PREFIXES.keySet().stream()
                .filter(name::endsWith)
                .max(Comparator.comparingInt(String::length))
                .map(PREFIXES::get);
        return prefix.isPresent() ? bits(field.getInt(caps), prefix.get()) : List.of(String.valueOf(field.get(caps)));
    }

    private static List<String> bits(int value, String prefix) throws IllegalAccessException {
        List<String> words = new ArrayList<>(List.of("0x%08x".formatted(value)));
        for (Field constant : D3D9.class.getFields()) {
            int bit = constant.getName().startsWith(prefix) ? constant.getInt(null) : 0;
            if (Integer.bitCount(bit) == 1 && (value & bit) != 0) {
                words.add(constant.getName().substring(prefix.length()));
            }
        }
        return words;
    }

    private static void print(PrintWriter out, String name, List<String> words) {
        StringBuilder line = new StringBuilder(name + " ".repeat(Math.max(0, NAME_COLUMNS - name.length())));
        for (String word : words) {
            if (line.length() > NAME_COLUMNS && line.length() + word.length() >= LINE_COLUMNS) {
                out.println(line);
                line = new StringBuilder(" ".repeat(NAME_COLUMNS));
            }
            line.append(' ').append(word);
        }
        out.println(line);
    }
}
