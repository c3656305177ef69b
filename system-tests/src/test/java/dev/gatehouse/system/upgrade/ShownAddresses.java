package dev.gatehouse.system.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.gatehouse.system.support.Json;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A workspace of an earlier release, which showed addresses to everyone and made names of them. */
final class ShownAddresses {
    private static final Pattern SHELL_BLOCK = Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL);
    private static final String ADDRESS = "reclusive@example.org";

    private final Place place;
    private final Person root;
    private final Person member;
    private final List<String> staying;
    private final List<String> gone;

    ShownAddresses(Stack stack) {
        place = Place.found(stack, "open");
        root = Person.of(stack, "open-root", "platform-admin");
        member = place.join(place.person("member"));
        staying = List.of(join("a", "email").id(), join("b", "name").id());
        List<Person> leavers = List.of(join("c", "email"), join("d", "preferred_username"));
        leavers.forEach(
                leaver -> place.gateway().post(leaver, place.path("/leave")).ok());
        gone = leavers.stream().map(Person::id).toList();
    }

    void assertTheSettingIsKeptAndNoNameIsAnAddress() {
        assertThat(Json.each(listedToMember(Json.of()), "email")).contains(ADDRESS);
        assertThat(Json.each(place.list("members", "query", ADDRESS), "display_name"))
                .isEqualTo(staying);
        assertThat(Json.each(place.list("members", "status", "former"), "display_name"))
                .containsExactlyInAnyOrderElementsOf(gone);
    }

    /** The pages are made small, so that the command has to follow a cursor. */
    void assertTheChangelogsCommandHidesThemEverywhere() {
        String command = SHELL_BLOCK
                .matcher(Release.TODAY.text("CHANGELOG.md"))
                .results()
                .map(block -> block.group(1))
                .filter(block -> block.contains("who_can_see_emails") && block.contains("limit=200"))
                .findFirst()
                .orElseThrow()
                .replace("limit=200", "limit=2");
        assertThat(levels()).hasSizeGreaterThan(2).contains("everyone");

        Shell.Result result = Shell.run(
                Stack.CHECKOUT, Map.of("API", place.gateway().url(), "TOKEN", root.token()), "bash", "-c", command);

        assertThat(result.status()).as(result.output()).isZero();
        assertThat(levels()).containsOnly("admins");
        assertThat(listedToMember(Json.of()).toString()).doesNotContain("reclusive");
        assertThat(listedToMember(Json.of("query", "reclusive"))).isEmpty();
    }

    /** Joins someone whose token has no name, and has the address in {@code claim}. */
    private Person join(String part, String claim) {
        return place.join(
                Person.withClaims(place.stack(), Json.of("sub", "open-" + part, "email", ADDRESS, claim, ADDRESS)));
    }

    private JsonNode listedToMember(JsonNode filters) {
        return place.gateway()
                .post(member, place.path("/members/list"), filters)
                .ok()
                .get("members");
    }

    private List<String> levels() {
        JsonNode page =
                place.gateway().get(root, "/v1/admin/workspaces?limit=200").ok();
        return Json.each(page.get("workspaces"), "parsed_settings/who_can_see_emails");
    }
}
