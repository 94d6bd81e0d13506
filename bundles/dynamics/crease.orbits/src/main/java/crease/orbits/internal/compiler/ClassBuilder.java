package crease.orbits.internal.compiler;

import java.lang.invoke.MethodHandles;
import java.util.function.Consumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes a class that implements one interface, and makes its instance. */
public final class ClassBuilder {
  /** The name of every such class. Each is hidden or has its own loader, so none clash. */
  static final String NAME = Type.getInternalName(ClassBuilder.class) + "$Compiled";

  private static final String OBJECT = Type.getInternalName(Object.class);

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);

  public ClassBuilder(Class<?> implemented) {
    String[] interfaces = {Type.getInternalName(implemented)};
    writer.visit(
        Opcodes.V17, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, NAME, null, OBJECT, interfaces);
    method(
        Opcodes.ACC_PUBLIC,
        "<init>",
        "()V",
        code -> {
          code.visitVarInsn(Opcodes.ALOAD, 0);
          code.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
        });
  }

  /** Adds a method that returns nothing after its body. */
  public void method(int access, String name, String descriptor, Consumer<MethodVisitor> body) {
    MethodVisitor code = writer.visitMethod(access, name, descriptor, null, null);
    code.visitCode();
    body.accept(code);
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
    code.visitEnd();
  }

  /** The class file, once every method is added. */
  public byte[] bytes() {
    writer.visitEnd();
    return writer.toByteArray();
  }

  /** The instance. Its class is unloaded once nothing uses it. */
  <T> T instance(Class<T> implemented) {
    try {
      Class<?> hidden = MethodHandles.lookup().defineHiddenClass(bytes(), true).lookupClass();
      return implemented.cast(hidden.getDeclaredConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot load a compiled formula", e);
    }
  }
}
