package dev.brume.tests;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the JOML column of the manual's table of D3DX maths, and compares it with the formulas of Microsoft's reference.
 * Those are for row vectors, and a matrix is listed by rows, from _11 to _44.
 */
class PortingTest {
    private static final Pattern ROW = Pattern.compile("(?m)^\\| `D3DX(\\w+)\\(\\S*` \\| `(\\S+)` \\|$");

    private static final double X = 2, Y = -3, Z = 5, ANGLE = .7, YAW = .3, PITCH = -.8, ROLL = 1.9;
    private static final double FOVY = 1.1, ASPECT = 1.6, ZN = 2, ZF = 50, L = -1, R = 4, B = -2, T = 1, W = 6, H = 4;
    private static final double[] V1 = {1, -2, 3}, V2 = {4, 1, -2}, EYE = {3, 4, -5}, AT = {1, 0, 2}, UP = {.2, 1, 0};
    private static final double[] Q1 = {.1, .7, -.5, .5}, Q2 = {.8, -.2, .4, .4};
    private static final double[] M1 = {2, 1, 0, .1, -1, 3, 1, .2, 0, 2, 4, .3, 5, 6, 7, 1};
    private static final double[] M2 = {1, 0, 2, 0, 3, 1, 0, 1, 0, 4, 1, 0, 2, 2, 0, 3};
    private static final double[] IDENTITY = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};

    /** The names that the table uses. The results start with values that must not show through. */
    private static final String VARIABLES =
            "float x = %sf, y = %sf, z = %sf, angle = %sf, yaw = %sf, pitch = %sf, roll = %sf;"
                            .formatted(X, Y, Z, ANGLE, YAW, PITCH, ROLL)
                    + "float fovy = %sf, aspect = %sf, zn = %sf, zf = %sf, w = %sf, h = %sf;"
                            .formatted(FOVY, ASPECT, ZN, ZF, W, H)
                    + "float l = %sf, r = %sf, b = %sf, t = %sf;".formatted(L, R, B, T)
                    + declare("Vector3f", Map.of("v", UP, "v1", V1, "v2", V2, "eye", EYE, "at", AT, "up", UP))
                    + declare("Quaternionf", Map.of("q", Q2, "q1", Q1, "q2", Q2))
                    + declare("Matrix4f", Map.of("m", M2, "m1", M1, "m2", M2));

    @Test
    void everyRowGivesWhatD3dxGives(@TempDir Path folder) throws IOException, ReflectiveOperationException {
        Map<String, String> rows = new TreeMap<>();
        ROW.matcher(Files.readString(Path.of("../docs/porting.md"))).results().forEach(row -> {
            rows.put(row.group(1), row.group(2));
            if (row.group(1).endsWith("LH")) {
                rows.put(
                        row.group(1).replace("LH", "RH"),
                        row.group(2).replace("LH", "").replace(".scale(1,1,-1)", ""));
            }
        });
        Map<String, double[]> formulas = transforms();
        formulas.putAll(cameras("LH", 1));
        formulas.putAll(cameras("RH", -1));
        assertEquals(new TreeSet<>(formulas.keySet()), rows.keySet());

        String methods = rows.entrySet().stream()
                .map(row -> "public static Object %s() { %s return %s; }"
                        .formatted(row.getKey(), VARIABLES, row.getValue()))
                .collect(Collectors.joining("\n"));
        Path source = Files.writeString(
                folder.resolve("Table.java"), "import org.joml.*; public class Table {" + methods + "}");
        String classPath = System.getProperty("java.class.path");
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classPath, source.toString()));
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            for (String name : rows.keySet()) {
                double[] actual =
                        values(loader.loadClass("Table").getMethod(name).invoke(null));
                // The inverse is defined by its product.
                assertArrayEquals(
                        formulas.get(name), name.equals("MatrixInverse") ? times(M1, actual) : actual, 1e-4, name);
            }
        }
    }

    private static Map<String, double[]> transforms() {
        Map<String, double[]> all = new HashMap<>();
        all.put("MatrixIdentity", IDENTITY);
        all.put("MatrixTranslation", of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, X, Y, Z, 1));
        all.put("MatrixScaling", of(X, 0, 0, 0, 0, Y, 0, 0, 0, 0, Z, 0, 0, 0, 0, 1));
        all.put("MatrixRotationX", aboutX(ANGLE));
        all.put("MatrixRotationY", aboutY(ANGLE));
        all.put("MatrixRotationZ", aboutZ(ANGLE));
        double[] axis = scaled(unit(V1), sin(ANGLE / 2));
        all.put("MatrixRotationAxis", rotation(of(axis[0], axis[1], axis[2], cos(ANGLE / 2))));
        all.put("MatrixRotationYawPitchRoll", times(times(aboutZ(ROLL), aboutX(PITCH)), aboutY(YAW)));
        all.put("MatrixRotationQuaternion", rotation(Q1));
        all.put("MatrixMultiply", times(M1, M2));
        all.put("MatrixInverse", IDENTITY);
        all.put(
                "MatrixTranspose",
                IntStream.range(0, 16).mapToDouble(i -> M1[i % 4 * 4 + i / 4]).toArray());
        double[] point = times(of(V1[0], V1[1], V1[2], 1), M1);
        all.put("Vec3TransformCoord", scaled(Arrays.copyOf(point, 3), 1 / point[3]));
        all.put("Vec3TransformNormal", Arrays.copyOf(times(Arrays.copyOf(V1, 4), M1), 3));
        all.put("Vec3Cross", cross(V1, V2));
        all.put("Vec3Normalize", unit(V1));
        // The rotation of q1 followed by that of q2. It is compared as a matrix.
        all.put("QuaternionMultiply", times(rotation(Q1), rotation(Q2)));
        return all;
    }

    /** The two hands differ in the sign, {@code s}, of the direction of view. */
    private static Map<String, double[]> cameras(String hand, double s) {
        double[] z = scaled(unit(of(AT[0] - EYE[0], AT[1] - EYE[1], AT[2] - EYE[2])), s);
        double[] x = unit(cross(UP, z));
        double[] y = cross(z, x);
        double yScale = 1 / tan(FOVY / 2);
        double[] last = of(0, 0, ZN * ZF / (ZN - ZF), 0);
        double[] depth = of(0, 0, s / (ZF - ZN), 0);
        return Map.of(
                "MatrixLookAt" + hand,
                rows(
                        of(x[0], y[0], z[0], 0),
                        of(x[1], y[1], z[1], 0),
                        of(x[2], y[2], z[2], 0),
                        of(-dot(x, EYE), -dot(y, EYE), -dot(z, EYE), 1)),
                "MatrixPerspectiveFov" + hand,
                rows(of(yScale / ASPECT, 0, 0, 0), of(0, yScale, 0, 0), of(0, 0, s * ZF / (ZF - ZN), s), last),
                "MatrixPerspectiveOffCenter" + hand,
                rows(
                        of(2 * ZN / (R - L), 0, 0, 0),
                        of(0, 2 * ZN / (T - B), 0, 0),
                        scaled(of((L + R) / (L - R), (T + B) / (B - T), ZF / (ZF - ZN), 1), s),
                        last),
                "MatrixOrtho" + hand,
                rows(of(2 / W, 0, 0, 0), of(0, 2 / H, 0, 0), depth, of(0, 0, ZN / (ZN - ZF), 1)),
                "MatrixOrthoOffCenter" + hand,
                rows(
                        of(2 / (R - L), 0, 0, 0),
                        of(0, 2 / (T - B), 0, 0),
                        depth,
                        of((L + R) / (L - R), (T + B) / (B - T), ZN / (ZN - ZF), 1)));
    }

    private static double[] aboutX(double a) {
        return of(1, 0, 0, 0, 0, cos(a), sin(a), 0, 0, -sin(a), cos(a), 0, 0, 0, 0, 1);
    }

    private static double[] aboutY(double a) {
        return of(cos(a), 0, -sin(a), 0, 0, 1, 0, 0, sin(a), 0, cos(a), 0, 0, 0, 0, 1);
    }

    private static double[] aboutZ(double a) {
        return of(cos(a), sin(a), 0, 0, -sin(a), cos(a), 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);
    }

    private static double[] rotation(double[] q) {
        double x = q[0], y = q[1], z = q[2], w = q[3];
        return rows(
                of(1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w), 0),
                of(2 * (x * y - z * w), 1 - 2 * (x * x + z * z), 2 * (y * z + x * w), 0),
                of(2 * (x * z + y * w), 2 * (y * z - x * w), 1 - 2 * (x * x + y * y), 0),
                of(0, 0, 0, 1));
    }

    /** Multiplies rows of four by a matrix. */
    private static double[] times(double[] rows, double[] matrix) {
        return IntStream.range(0, rows.length)
                .mapToDouble(i -> IntStream.range(0, 4)
                        .mapToDouble(k -> rows[i / 4 * 4 + k] * matrix[k * 4 + i % 4])
                        .sum())
                .toArray();
    }

    private static double[] cross(double[] a, double[] b) {
        return of(a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]);
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    private static double[] unit(double[] v) {
        return scaled(v, 1 / sqrt(dot(v, v)));
    }

    private static double[] scaled(double[] v, double factor) {
        return Arrays.stream(v).map(value -> value * factor).toArray();
    }

    private static double[] rows(double[]... rows) {
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    }

    private static double[] of(double... values) {
        return values;
    }

    private static double[] values(Object result) {
        if (result instanceof Vector3f v) {
            return of(v.x, v.y, v.z);
        } else if (result instanceof Quaternionf q) {
            return rotation(of(q.x, q.y, q.z, q.w));
        }
        float[] memory = ((Matrix4f) result).get(new float[16]);
        return IntStream.range(0, memory.length).mapToDouble(i -> memory[i]).toArray();
    }

    private static String declare(String type, Map<String, double[]> variables) {
        StringBuilder code = new StringBuilder();
        variables.forEach((name, values) -> code.append("%s %s = new %1$s(%s);"
                .formatted(
                        type,
                        name,
                        Arrays.stream(values).mapToObj(value -> value + "f").collect(Collectors.joining(",")))));
        return code.toString();
    }
}
