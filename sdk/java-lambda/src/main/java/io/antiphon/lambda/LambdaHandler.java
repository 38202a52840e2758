package io.antiphon.lambda;

import com.amazonaws.services.lambda.runtime.Context;
import com.amazonaws.services.lambda.runtime.RequestHandler;
import com.amazonaws.services.lambda.runtime.RequestStreamHandler;
import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.type.TypeFactory;

/** A skill's RequestStreamHandler or RequestHandler, adapted to a function from JSON to JSON. */
interface LambdaHandler {

    byte[] handle(byte[] request, Context context) throws IOException;

    /** Creates the handler, which runs its static initializers and its constructor. The name is in Lambda's format. */
    static LambdaHandler load(String name, ClassLoader loader, SkillErrorFormatter skillErrorFormatter) {
        String className = name.replaceFirst("::handleRequest$", "");
        if (className.contains("::")) {
            throw new HostStartException("The handler " + name + " names a method other than handleRequest. "
                    + "Name a class that implements Lambda's RequestStreamHandler or RequestHandler.");
        }
        try {
            Class<?> type = Class.forName(className, false, loader);
            if (RequestStreamHandler.class.isAssignableFrom(type)) {
                return ofStreams((RequestStreamHandler) type.getConstructor().newInstance());
            }
            if (RequestHandler.class.isAssignableFrom(type)) {
                return ofObjects((RequestHandler<?, ?>) type.getConstructor().newInstance());
            }
            throw new HostStartException(className + " is not a Lambda handler. Name a class that extends "
                    + "SkillStreamHandler, or implements Lambda's RequestStreamHandler or RequestHandler.");
        } catch (ClassNotFoundException e) {
            throw new HostStartException(
                    "The class " + className + " is not on the class path. Check the handler's name.");
        } catch (NoSuchMethodException | IllegalAccessException | InstantiationException e) {
            throw new HostStartException(
                    className + " must be a public class with a public constructor that takes no arguments.");
        } catch (ReflectiveOperationException | LinkageError e) {
            throw new HostStartException(className + " could not be loaded: " + skillErrorFormatter.describe(e), e);
        }
    }

    private static LambdaHandler ofStreams(RequestStreamHandler handler) {
        return (request, context) -> {
            var response = new ByteArrayOutputStream();
            handler.handleRequest(new ByteArrayInputStream(request), response, context);
            return response.toByteArray();
        };
    }

    /** As on Lambda, the JSON is mapped by fields, getters and setters, and Jackson's annotations have no effect. */
    private static <I> LambdaHandler ofObjects(RequestHandler<I, ?> handler) {
        JsonMapper json = JsonMapper.builder()
                .disable(MapperFeature.USE_ANNOTATIONS)
                .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
                .changeDefaultPropertyInclusion(inclusion -> inclusion.withValueInclusion(JsonInclude.Include.NON_NULL))
                .build();
        TypeFactory types = json.getTypeFactory();
        JavaType input = types.constructType(handler.getClass())
                .findSuperType(RequestHandler.class)
                .containedTypeOrUnknown(0);
        return (request, context) -> {
            Object response = handler.handleRequest(json.readValue(request, input), context);
            return response == null ? new byte[0] : json.writeValueAsBytes(response);
        };
    }
}
