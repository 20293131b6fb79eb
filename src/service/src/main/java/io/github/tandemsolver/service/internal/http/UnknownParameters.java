package io.github.tandemsolver.service.internal.http;

import io.github.tandemsolver.service.internal.Refusal;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.UriInfo;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Parameter;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;

/** Refuses a parameter that a route doesn't take, since a caller who sends it counts on an effect. */
public final class UnknownParameters {
    @ServerRequestFilter
    public void refuse(ResourceInfo route, UriInfo address) {
        if (address.getQueryParameters().isEmpty() || route.getResourceClass().equals(PageResource.class)) {
            return;
        }
        Set<String> known = new LinkedHashSet<>();
        for (Parameter parameter : route.getResourceMethod().getParameters()) {
            note(parameter, parameter.getName(), known);
            if (parameter.isAnnotationPresent(BeanParam.class)) {
                Stream.of(parameter.getType().getDeclaredFields())
                        .forEach(field -> note(field, field.getName(), known));
            }
        }
        address.getQueryParameters().keySet().forEach(name -> {
            if (!known.contains(name)) {
                throw Refusal.badValue(
                        "parameter",
                        name,
                        "is unknown",
                        known.isEmpty() ? "leave it out" : "use " + String.join(", ", known));
            }
        });
    }

    private static void note(AnnotatedElement element, String name, Set<String> known) {
        RestQuery query = element.getAnnotation(RestQuery.class);
        if (query != null) {
            known.add(query.value().isEmpty() ? name : query.value());
        }
    }
}
