package dev.typeferry.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Alert;

/** Open files as one project. */
class PlaygroundProjectBrowserTest extends PlaygroundTestBase {
    private static final String ADDRESS = """
            { "type": "object", "properties": { "city": { "type": "string" } } }""";
    private static final String CUSTOMER = """
            { "type": "object", "properties": { "home": { "$ref": "common/address.json" } } }""";
    private static final String ORDER = """
            { "type": "object", "properties": { "buyer": { "$ref": "customer.json" } } }""";

    private Path shop;
    private Path address;
    private Path customer;
    private Path order;

    @BeforeEach
    void writeFiles(@TempDir Path folder) throws IOException {
        shop = folder.resolve("shop");
        address = write("common/address.json", ADDRESS);
        customer = write("customer.json", CUSTOMER);
        order = write("order.json", ORDER);
    }

    private Path write(String path, String text) throws IOException {
        Path file = shop.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    @Test
    void splitGivesAFileForEachOpenFile(@TempDir Path downloads) throws IOException {
        write("customer.json", CUSTOMER.replace("common/", ""));
        source.openFiles(address, customer, order);
        page.click("#toggle-options");

        page.click("#option-split");

        assertThat(page.verdict()).isEqualTo("Lossless");
        assertThat(page.choices("#result-file")).containsExactlyInAnyOrder("address.ts", "customer.ts", "order.ts");
        try (ZipFile archive =
                new ZipFile(page.download(downloads.resolve("types.zip")).toFile())) {
            assertThat(archive.stream().map(ZipEntry::getName))
                    .containsExactlyInAnyOrder("address.ts", "customer.ts", "order.ts");
        }
    }

    @Test
    void anOpenedFolderKeepsItsPathsAndLeavesOutWhatHoldsNoTypes() throws IOException {
        write("README.md", "# Shop");
        write(".cache/old.json", "{");
        write("node_modules/kit/index.d.ts", "export type Kit = 1;");
        write("package.json", "{ \"name\": \"shop\" }");

        source.openFolder(shop);

        assertThat(source.files())
                .containsExactly(
                        "shop/customer.json", "shop/order.json", "shop/package.json", "shop/common/address.json");
        assertThat(page.chosen("#source-entry")).isEqualTo("Read all 3 files");
        assertThat(page.verdict()).isEqualTo("Lossless");
        assertThat(page.result()).contains("interface Order", "home?: Address");
    }

    @Test
    void filesAndFoldersCanBeDroppedTogether() {
        source.drop(order, customer, shop.resolve("common"));

        assertThat(source.files()).containsExactly("customer.json", "order.json", "common/address.json");
        assertThat(page.verdict()).isEqualTo("Lossless");
    }

    @Test
    void aMissingFileCanBeAddedAndMovedIntoItsFolder() {
        source.openFiles(customer);
        assertThat(page.text("#diagnostics")).contains("'common/address.json' leads nowhere");

        source.addFiles(address);
        source.show("address.json");
        page.pickAndAnswer("#source-more", "Rename or move this file…", dialog -> {
            dialog.sendKeys("common/address.json");
            dialog.accept();
        });

        assertThat(page.verdict()).isEqualTo("Lossless");
        assertThat(page.result()).contains("home?: Address");
    }

    @Test
    void oneFileCanBeConvertedWithOnlyWhatItRefersTo() {
        source.openFolder(shop);

        page.choose("#source-entry", "shop/customer.json");

        assertThat(page.result()).contains("interface Address").doesNotContain("interface Order");
    }

    @Test
    void anApiDescriptionIsReadFromItsEntryFile() throws IOException {
        write("paths/orders.yaml", "get: { responses: { '204': { description: None } } }");
        write("shop.yaml", """
                openapi: 3.1.0
                paths: { /orders: { $ref: paths/orders.yaml } }
                components: { schemas: { Order: { $ref: order.json } } }
                """);

        source.openFolder(shop);

        assertThat(page.chosen("#source-entry")).isEqualTo("Start from shop.yaml in shop");
        assertThat(page.chosen("#source-from")).isEqualTo("OpenAPI (detected)");
        assertThat(page.result()).contains("interface Order");
    }

    @Test
    void anErrorInAnotherFileLeadsThere() throws IOException {
        write("common/address.json", "{ \"type\": \"object\",\n  \"properties\": ] }");
        source.openFolder(shop);
        assertThat(source.shownFile()).isEqualTo("shop/customer.json");
        assertThat(page.text(".place")).startsWith("address.json:2:");

        page.click(".diagnostic");

        assertThat(source.shownFile()).isEqualTo("shop/common/address.json");
        assertThat(page.text("#source .mark-error")).isEqualTo("]");
        source.paste(ADDRESS);
        assertThat(page.result()).contains("interface Order", "city?: string");
    }

    @Test
    void aFileOfDataAmongSchemasIsNamedAndCanBeClosed() throws IOException {
        write("sample.json", "{ \"userId\": 1 }");
        source.openFolder(shop);
        assertThat(page.verdict()).isEqualTo("Not converted");

        page.click(".diagnostic");
        page.pick("#source-more", "Close this file");

        assertThat(source.files()).hasSize(3).doesNotContain("shop/sample.json");
        assertThat(page.verdict()).isEqualTo("Lossless");
    }

    @Test
    void aClickInTheResultShowsTheFileThatItCameFrom() {
        source.openFolder(shop);

        page.clickInResult("city");

        assertThat(source.shownFile()).isEqualTo("shop/common/address.json");
        assertThat(page.text("#source .mark-origin")).startsWith("\"city\"");
    }

    @Test
    void eachFileHasItsOwnHistory() {
        source.openFolder(shop);
        source.paste(CUSTOMER.replace("home", "work"));
        source.show("shop/order.json");
        source.paste(ORDER.replace("buyer", "payer"));

        source.undo();
        source.undo();

        assertThat(source.text()).isEqualTo(ORDER);
        assertThat(page.result()).contains("buyer?:", "work?:");
        source.show("shop/customer.json");
        source.undo();
        assertThat(source.text()).isEqualTo(CUSTOMER);
    }

    @Test
    void closingAsksAboutEditsAndBringsBackThePastedText() {
        source.paste("type Buoy { colour: String! }");
        source.openFiles(address);
        source.paste(ADDRESS.replace("city", "town"));

        page.pickAndAnswer("#source-more", "Close all files", Alert::dismiss);
        assertThat(page.result()).contains("town?: string");

        page.pickAndAnswer("#source-more", "Close all files", Alert::accept);
        assertThat(source.text()).isEqualTo("type Buoy { colour: String! }");
        assertThat(page.result()).contains("interface Buoy");
    }

    @Test
    void theProjectOutlastsAReload() {
        source.openFolder(shop);
        page.choose("#source-entry", "shop/customer.json");
        source.show("shop/common/address.json");
        source.paste(ADDRESS.replace("city", "town"));

        page.reload();

        assertThat(source.shownFile()).isEqualTo("shop/common/address.json");
        assertThat(page.result()).contains("town?: string").doesNotContain("interface Order");
    }

    @Test
    void markupInTheNameOfAFileStaysText() throws IOException {
        String name = "<img src=x>.json";

        source.openFiles(write(name, "{"), address);

        assertThat(source.files()).contains(name);
        assertThat(page.text(".place")).startsWith(name);
        assertThat(browser.findAll("main img")).isEmpty();
    }
}
