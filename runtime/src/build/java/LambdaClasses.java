import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A step of the build: gives each lambda in Crease's jars the class that the JVM would otherwise
 * generate at every launch. A class archive can hold these, but not the lambdas of a bundle.
 *
 * <pre>java LambdaClasses.java FOLDER</pre>
 *
 * Only the instruction that creates a lambda changes. Its body stays where javac put it.
 */
final class LambdaClasses implements Opcodes {
  private static final String SUFFIX = ".class";

  private LambdaClasses() {}

  public static void main(String[] arguments) throws IOException {
    try (DirectoryStream<Path> jars =
        Files.newDirectoryStream(Path.of(arguments[0]), "crease.*.jar")) {
      for (Path jar : jars) {
        if (!jar.getFileName().toString().startsWith("crease.wrapped.")) {
          rewrite(jar);
        }
      }
    }
  }

  /** The entries keep their order, and all take the manifest's date, so the jar is reproducible. */
  private static void rewrite(Path jar) throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    LocalDateTime date;
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      date = zip.getEntry(JarFile.MANIFEST_NAME).getTimeLocal();
      for (ZipEntry entry : Collections.list(zip.entries())) {
        entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
      }
    }
    replaceLambdas(entries);
    try (ZipOutputStream out =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        out.putNextEntry(uncompressed(entry.getKey(), entry.getValue(), date));
        out.write(entry.getValue());
      }
    }
  }

  private static ZipEntry uncompressed(String name, byte[] content, LocalDateTime date) {
    CRC32 checksum = new CRC32();
    checksum.update(content);
    ZipEntry entry = new ZipEntry(name);
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(content.length);
    entry.setCrc(checksum.getValue());
    entry.setTimeLocal(date);
    return entry;
  }

  private static void replaceLambdas(Map<String, byte[]> entries) {
    Map<String, ClassNode> classes = new LinkedHashMap<>();
    entries.forEach(
        (name, content) -> {
          // A bundle may embed the classes of others, which are too old to have nests.
          if (name.startsWith("crease/") && name.endsWith(SUFFIX)) {
            ClassNode node = new ClassNode();
            new ClassReader(content).accept(node, 0);
            classes.put(node.name, node);
          }
        });
    for (ClassNode owner : classes.values()) {
      // The body of a lambda is private, so its class must join the owner's nest.
      ClassNode host = owner.nestHostClass == null ? owner : classes.get(owner.nestHostClass);
      for (Lambda lambda : replaceLambdas(owner)) {
        host.visitNestMember(lambda.self().getInternalName());
        entries.put(lambda.self().getInternalName() + SUFFIX, lambda.toClass(host));
      }
    }
    for (ClassNode node : classes.values()) {
      ClassWriter writer = new ClassWriter(0);
      node.accept(writer);
      entries.put(node.name + SUFFIX, writer.toByteArray());
    }
  }

  private static List<Lambda> replaceLambdas(ClassNode owner) {
    List<Lambda> lambdas = new ArrayList<>();
    for (MethodNode method : owner.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site && Lambda.isPlain(site)) {
          String name = owner.name + "$$Lambda$" + lambdas.size();
          lambdas.add(new Lambda(Type.getObjectType(name), site));
          method.instructions.set(
              site, new MethodInsnNode(INVOKESTATIC, name, Lambda.FACTORY, site.desc));
        }
      }
    }
    return lambdas;
  }

  /** The class for one call of {@link java.lang.invoke.LambdaMetafactory#metafactory}. */
  private record Lambda(Type self, InvokeDynamicInsnNode site) {
    static final String FACTORY = "lambda$new";
    private static final String INSTANCE = "INSTANCE";
    private static final Type OBJECT = Type.getType(Object.class);
    private static final Map<Integer, Integer> CALLS =
        Map.of(
            H_INVOKESTATIC, INVOKESTATIC,
            H_INVOKEVIRTUAL, INVOKEVIRTUAL,
            H_INVOKEINTERFACE, INVOKEINTERFACE,
            H_NEWINVOKESPECIAL, INVOKESPECIAL);
    private static final Map<String, Type> PRIMITIVES =
        Map.of(
            "java/lang/Boolean", Type.BOOLEAN_TYPE,
            "java/lang/Character", Type.CHAR_TYPE,
            "java/lang/Byte", Type.BYTE_TYPE,
            "java/lang/Short", Type.SHORT_TYPE,
            "java/lang/Integer", Type.INT_TYPE,
            "java/lang/Long", Type.LONG_TYPE,
            "java/lang/Float", Type.FLOAT_TYPE,
            "java/lang/Double", Type.DOUBLE_TYPE);

    /** Other kinds, such as serializable lambdas, are left to the JVM. */
    static boolean isPlain(InvokeDynamicInsnNode site) {
      return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
          && site.bsm.getName().equals("metafactory")
          && CALLS.containsKey(((Handle) site.bsmArgs[1]).getTag());
    }

    byte[] toClass(ClassNode host) {
      ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      out.visit(
          host.version,
          ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
          self.getInternalName(),
          null,
          OBJECT.getInternalName(),
          new String[] {Type.getReturnType(site.desc).getInternalName()});
      out.visitNestHost(host.name);
      writeConstructor(out);
      writeFactory(out);
      writeCall(out);
      return out.toByteArray();
    }

    private Type[] captured() {
      return Type.getArgumentTypes(site.desc);
    }

    private Method constructor() {
      return new Method("<init>", Type.VOID_TYPE, captured());
    }

    private void writeConstructor(ClassWriter out) {
      GeneratorAdapter code = begin(out, ACC_PRIVATE, constructor());
      code.loadThis();
      code.invokeConstructor(OBJECT, new Method("<init>", "()V"));
      Type[] captured = captured();
      for (int i = 0; i < captured.length; i++) {
        out.visitField(ACC_PRIVATE | ACC_FINAL, "arg" + i, captured[i].getDescriptor(), null, null);
        code.loadThis();
        code.loadArg(i);
        code.putField(self, "arg" + i, captured[i]);
      }
      end(code);
    }

    /** As in the JVM, a lambda that captures nothing has one instance. */
    private void writeFactory(ClassWriter out) {
      GeneratorAdapter factory = begin(out, ACC_STATIC, new Method(FACTORY, site.desc));
      if (captured().length == 0) {
        out.visitField(ACC_STATIC | ACC_FINAL, INSTANCE, self.getDescriptor(), null, null);
        GeneratorAdapter initialiser = begin(out, ACC_STATIC, new Method("<clinit>", "()V"));
        construct(initialiser);
        initialiser.putStatic(self, INSTANCE, self);
        end(initialiser);
        factory.getStatic(self, INSTANCE, self);
      } else {
        construct(factory);
      }
      end(factory);
    }

    private void construct(GeneratorAdapter code) {
      code.newInstance(self);
      code.dup();
      code.loadArgs();
      code.invokeConstructor(self, constructor());
    }

    /** The interface's method, which passes the captured values and its arguments to the body. */
    private void writeCall(ClassWriter out) {
      Type erased = (Type) site.bsmArgs[0];
      Handle body = (Handle) site.bsmArgs[1];
      Type[] declared = ((Type) site.bsmArgs[2]).getArgumentTypes();
      Type owner = Type.getObjectType(body.getOwner());
      List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
      Type result = Type.getReturnType(body.getDesc());

      GeneratorAdapter code = begin(out, ACC_PUBLIC, new Method(site.name, erased.getDescriptor()));
      if (body.getTag() == H_NEWINVOKESPECIAL) {
        code.newInstance(owner);
        code.dup();
        result = owner;
      } else if (body.getTag() != H_INVOKESTATIC) {
        wanted.add(0, owner);
      }
      Type[] captured = captured();
      for (int i = 0; i < captured.length; i++) {
        code.loadThis();
        code.getField(self, "arg" + i, captured[i]);
      }
      for (int i = 0; i < declared.length; i++) {
        code.loadArg(i);
        convert(code, erased.getArgumentTypes()[i], declared[i]);
        convert(code, declared[i], wanted.get(captured.length + i));
      }
      int call = CALLS.get(body.getTag());
      code.visitMethodInsn(
          call, body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
      if (erased.getReturnType().getSort() != Type.VOID) {
        convert(code, result, erased.getReturnType());
      }
      end(code);
    }

    /** Casts, boxes, unboxes or widens the value on top of the stack. */
    private static void convert(GeneratorAdapter code, Type from, Type to) {
      if (from.equals(to)) {
        return;
      }
      if (isPrimitive(from) && isPrimitive(to)) {
        code.cast(from, to);
      } else if (isPrimitive(from)) {
        code.valueOf(from);
      } else if (isPrimitive(to)) {
        Type held = PRIMITIVES.getOrDefault(from.getInternalName(), to);
        code.unbox(held);
        code.cast(held, to);
      } else {
        code.checkCast(to);
      }
    }

    private static boolean isPrimitive(Type type) {
      return type.getSort() < Type.ARRAY;
    }

    private static GeneratorAdapter begin(ClassWriter out, int access, Method method) {
      return new GeneratorAdapter(access, method, null, null, out);
    }

    private static void end(GeneratorAdapter code) {
      code.returnValue();
      code.endMethod();
    }
  }
}
