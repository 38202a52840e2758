package io.antiphon.lambda;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Changes the bytecode of an HTTP client, so that one of its methods starts with
 * {@code first = Redirector.redirect(first, ...)}.
 *
 * <p>The AWS SDKs' own extension points cannot do this work. A RequestHandler2 or an ExecutionInterceptor can change a
 * request only before it is signed, and signing replaces the Authorization header. Both also run for pre-signed URLs.
 *
 * @param redirector the name of a class in the clients package
 * @param arguments how many of the method's arguments the redirector takes
 */
record HttpClientPatch(String method, String redirector, int arguments) {

    static final String PACKAGE = "io.antiphon.lambda.clients.";

    private static final HttpClientPatch APACHE = new HttpClientPatch("doExecute", "ApacheRequestRedirector", 2);
    private static final HttpClientPatch AWS_SDK_2 = new HttpClientPatch("request", "AwsSdk2RequestRedirector", 1);
    private static final Map<String, HttpClientPatch> BY_CLASS = Map.of(
            "org.apache.http.impl.client.InternalHttpClient", APACHE,
            "org.apache.http.impl.client.AbstractHttpClient", APACHE,
            "software.amazon.awssdk.http.HttpExecuteRequest$BuilderImpl", AWS_SDK_2,
            "software.amazon.awssdk.http.async.AsyncExecuteRequest$BuilderImpl", AWS_SDK_2);

    static Optional<HttpClientPatch> of(String className) {
        return Optional.ofNullable(BY_CLASS.get(className));
    }

    byte[] addTo(byte[] classFile) {
        var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        var visitor = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(
                    int access,
                    String name,
                    String descriptor,
                    @Nullable String signature,
                    String @Nullable [] thrown) {
                MethodVisitor code = super.visitMethod(access, name, descriptor, signature, thrown);
                Type[] parameters = Type.getArgumentTypes(descriptor);
                return name.equals(method) && parameters.length >= arguments ? redirecting(code, parameters) : code;
            }
        };
        new ClassReader(classFile).accept(visitor, 0);
        return writer.toByteArray();
    }

    private MethodVisitor redirecting(MethodVisitor code, Type[] parameters) {
        return new MethodVisitor(Opcodes.ASM9, code) {
            @Override
            public void visitCode() {
                super.visitCode();
                var passed = new Type[arguments];
                for (int i = 0; i < arguments; i++) {
                    passed[i] = parameters[i];
                    visitVarInsn(Opcodes.ALOAD, i + 1);
                }
                String owner = (PACKAGE + redirector).replace('.', '/');
                String descriptor = Type.getMethodDescriptor(passed[0], passed);
                visitMethodInsn(Opcodes.INVOKESTATIC, owner, "redirect", descriptor, false);
                visitVarInsn(Opcodes.ASTORE, 1);
            }
        };
    }
}
