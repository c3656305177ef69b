package dev.gatehouse.kit.userdata;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.gatehouse.kit.data.DataCatalog;
import dev.gatehouse.kit.data.ExportQuery;
import dev.gatehouse.kit.paging.Page;
import jakarta.inject.Singleton;
import java.util.List;

/** Reads this service's sections of a user's export. Callers check rights. */
@Singleton
public class Exports {
    private final DataCatalog catalog;
    private final ObjectMapper mapper;

    Exports(DataCatalog catalog, ObjectMapper mapper) {
        this.catalog = catalog;
        this.mapper = mapper;
    }

    public List<ExportPage> read(ExportQuery query) {
        return catalog.exportSections().stream()
                .filter(section -> query.section() == null || section.name().equals(query.section()))
                .map(section -> {
                    Page<JsonNode> page = section.pages().apply(query).map(mapper::valueToTree);
                    return new ExportPage(section.name(), section.single(), page.items(), page.nextCursor());
                })
                .toList();
    }
}
