package org.codanodes.knime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** The check must notice each kind of difference: JDK classes stand for the real ones, altered copies for ours. */
class DeclarationCheckTest {
    private static final String INTEGER = "java/lang/Integer";
    private static final String ANNOTATION = "java/lang/Deprecated";

    @Test
    void acceptsASubset() {
        assertEquals(List.of(), differences(INTEGER, type -> type.methods.removeIf(m -> m.name.startsWith("to"))));
    }

    @Test
    void noticesDifferencesOfTheType() {
        assertNoticed("absent", INTEGER, type -> type.name += "s");
        assertNoticed("kind", INTEGER, type -> type.access |= Opcodes.ACC_INTERFACE);
        assertNoticed("subtype", INTEGER, type -> type.interfaces.add("java/lang/Runnable"));
        assertNoticed("retention", ANNOTATION, type -> type.visibleAnnotations.clear());
        assertNoticed("required", ANNOTATION, type -> method(type, "since").annotationDefault = null);
    }

    @Test
    void noticesDifferencesOfMembers() {
        assertNoticed("absent", INTEGER, type -> method(type, "intValue").desc = "()J");
        assertNoticed("modifiers", INTEGER, type -> method(type, "intValue").access |= Opcodes.ACC_STATIC);
        assertNoticed(
                "exceptions",
                INTEGER,
                type -> method(type, "intValue").exceptions.add("java/io/IOException"));
        assertNoticed("constant", INTEGER, type -> type.fields.get(0).value = 7);
    }

    private static MethodNode method(ClassNode type, String name) {
        return type.methods.stream()
                .filter(m -> m.name.equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static void assertNoticed(String word, String type, Consumer<ClassNode> change) {
        List<String> differences = differences(type, change);
        assertEquals(1, differences.size(), differences::toString);
        assertTrue(differences.get(0).contains(word), differences::toString);
    }

    private static List<String> differences(String type, Consumer<ClassNode> change) {
        ClassNode declared = jdkClass(type).orElseThrow();
        change.accept(declared);
        DeclarationCheck check = new DeclarationCheck(DeclarationCheckTest::jdkClass);
        check.check(declared);
        return check.differences();
    }

    private static Optional<ClassNode> jdkClass(String name) {
        return ClassFiles.find(ClassLoader.getPlatformClassLoader(), name);
    }
}
