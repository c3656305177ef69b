package dev.gatehouse.system.upgrade;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Stack;
import java.util.List;

/** A small workspace for one case. The ids of its people start with its name. */
record Place(Stack stack, Gateway gateway, String name, Person owner, String id, String invite) {
    static Place found(Stack stack, String name) {
        Gateway gateway = Gateway.of(stack);
        Person owner = Person.of(stack, name + "-owner");
        String id = gateway.post(owner, "/workspaces/create", Json.of("name", name))
                .ok()
                .at("/workspace/id")
                .asText();
        JsonNode invite =
                gateway.post(owner, "/workspaces/" + id + "/invites/create").ok();
        return new Place(
                stack, gateway, name, owner, id, invite.at("/invite/code").asText());
    }

    String path(String route) {
        return "/workspaces/" + id + route;
    }

    Person person(String part) {
        return Person.of(stack, name + "-" + part);
    }

    Answer accept(Person person) {
        return gateway.post(person, "/invites/" + invite + "/accept");
    }

    Person join(Person person) {
        accept(person).ok();
        return person;
    }

    Answer asOwner(String route, JsonNode body) {
        return gateway.post(owner, path(route), body);
    }

    /** Returns the first page of a list, such as {@code bans}. */
    JsonNode list(String what, Object... filters) {
        return asOwner("/" + what + "/list", Json.of(filters)).ok().get(what);
    }

    List<String> members(Object... filters) {
        return Json.each(list("members", filters), "user_id");
    }
}
