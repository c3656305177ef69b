package dev.gatehouse.system;

import static dev.gatehouse.system.support.Images.BLUE;
import static dev.gatehouse.system.support.Images.CLEAR;
import static dev.gatehouse.system.support.Images.GREEN;
import static dev.gatehouse.system.support.Images.GREY;
import static dev.gatehouse.system.support.Images.RED;
import static dev.gatehouse.system.support.Images.assertQuarters;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatehouse.system.support.Api;
import dev.gatehouse.system.support.Images;
import dev.gatehouse.system.support.Reply;
import dev.gatehouse.system.support.Shell;
import dev.gatehouse.system.support.Stack;
import dev.gatehouse.system.support.Team;
import dev.gatehouse.system.support.UnknownFields;
import dev.gatehouse.system.support.User;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IconIT {
    private final Team team = Team.create();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "progressive.jpg",
                "cmyk.jpg",
                "interlaced.png",
                "animated.gif",
                "lossy.webp",
                "lossless.webp",
                "animated.webp",
                "turned.webp"
            })
    void opaqueImagesAreScaledToFitAndKeepTheirColours(String name) throws IOException {
        BufferedImage icon = iconFrom(Images.file(name));

        assertThat(List.of(icon.getWidth(), icon.getHeight())).containsExactly(512, 341);
        assertQuarters(icon, RED, GREEN, BLUE, GREY);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "palette.png",
                "16-bit.png",
                "alpha.gif",
                "lossy-alpha.webp",
                "lossless-alpha.webp",
                "animated-lossy-alpha.webp",
                "large-lossless.webp",
                "large-lossy.webp"
            })
    void transparencyIsKept(String name) throws IOException {
        BufferedImage icon = iconFrom(Images.file(name));

        assertThat(List.of(icon.getWidth(), icon.getHeight())).containsExactly(512, 341);
        assertQuarters(icon, RED, GREEN, BLUE, CLEAR);
    }

    @ParameterizedTest
    @ValueSource(strings = {"grey.jpg", "grey-alpha.png"})
    void greyIsNotBrightened(String name) throws IOException {
        assertQuarters(iconFrom(Images.file(name)), GREY, GREY, GREY, GREY);
    }

    @Test
    void aFirstFrameSmallerThanItsAnimationKeepsItsPlace() throws IOException {
        assertQuarters(iconFrom(Images.file("offset-frame.gif")), CLEAR, GREEN, CLEAR, CLEAR);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void aJpegIsTurnedUprightAndLosesItsMetadata(int orientation) throws IOException {
        String url = upload(Images.jpegStoredAs(orientation, Images.quarters(1024, 512, false)));
        byte[] served = Api.getWithoutToken(url).response().asByteArray();
        BufferedImage icon = ImageIO.read(new ByteArrayInputStream(served));

        assertThat(List.of(icon.getWidth(), icon.getHeight())).containsExactly(512, 256);
        assertQuarters(icon, RED, GREEN, BLUE, GREY);
        assertThat(new String(served, ISO_8859_1)).doesNotContain("Exif", Images.HIDDEN_TEXT);
    }

    @ParameterizedTest
    @CsvSource({"40, 20, 40, 20", "512, 512, 512, 512", "300, 1200, 128, 512", "4200, 2100, 512, 256"})
    void anAlphaPngKeepsItsProportionsAndIsNeverScaledUp(int width, int height, int iconWidth, int iconHeight)
            throws IOException {
        BufferedImage icon = iconFrom(Images.encode(Images.quarters(width, height, true), "png"));

        assertThat(List.of(icon.getWidth(), icon.getHeight())).containsExactly(iconWidth, iconHeight);
        assertQuarters(icon, RED, GREEN, BLUE, CLEAR);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "gif"})
    void aSliverKeepsOnePixel(String format) throws IOException {
        BufferedImage icon = iconFrom(Images.encode(Images.quarters(5000, 2, false), format));

        assertThat(List.of(icon.getWidth(), icon.getHeight())).containsExactly(512, 1);
    }

    @Test
    void aFileJustUnderTheLimitIsTaken() throws IOException {
        assertThat(iconFrom(Images.noise(10_300_000)).getWidth()).isEqualTo(512);
    }

    @Test
    void twentyLargeIconsAtOnceFitInTheChartsHeap() {
        byte[] heavy = Images.noise(10_300_000);
        byte[] huge = Images.encode(new BufferedImage(7000, 7000, BufferedImage.TYPE_BYTE_BINARY), "png");

        // Each user has only a share of the uploads.
        List<User> admins =
                IntStream.range(0, 20).mapToObj(i -> team.join("admin")).toList();

        List<String> outcomes = Api.outcomesAtOnce(IntStream.range(0, 20)
                .<Supplier<Reply>>mapToObj(i ->
                        () -> admins.get(i).upload(team.path("icon"), i % 2 == 0 ? heavy : huge))
                .toList());

        assertThat(outcomes).containsOnly("200");
    }

    @Test
    void aRefusedFileSaysWhyAndLeavesTheOldIcon() throws IOException {
        String old = upload(Images.file("palette.png"));

        for (String name :
                List.of("progressive.jpg", "cmyk.jpg", "16-bit.png", "animated.gif", "lossy.webp", "lossless.webp")) {
            byte[] whole = Images.file(name);
            send(Arrays.copyOf(whole, whole.length * 2 / 3))
                    .is("400 invalid_image")
                    .says("truncated");
        }
        byte[] damaged = Images.file("16-bit.png");
        Arrays.fill(damaged, 60, 200, (byte) 0xFF);
        send(damaged).is("400 invalid_image").says("damaged PNG");
        send("<svg xmlns='http://www.w3.org/2000/svg'/>".getBytes(UTF_8))
                .is("400 unsupported_image")
                .says("SVG");
        send(Images.file("photo.heic")).is("400 unsupported_image").says("HEIC");
        send(Images.encode(Images.quarters(8, 8, false), "bmp"))
                .is("400 unsupported_image")
                .says("JPEG, PNG, GIF or WebP");
        send(new byte[0]).is("400 unsupported_image").says("empty");
        send(Images.pngClaiming(10_000, 5001)).is("413 too_large").says("50 megapixels");
        send(Images.pngClaiming(40_000_000, 1)).is("413 too_large").says("a side");
        send(new byte[10 * 1024 * 1024 + 1]).is("413 too_large").says("10 MiB");
        send(new byte[12 * 1024 * 1024]).is("413 too_large").says("10 MiB");
        UnknownFields.refused(() -> Api.send(
                        team.owner().request().multiPart("picture", "a.png", damaged), "POST", team.path("icon")))
                .says("nearest is file");
        team.owner().post(team.path("icon"), "{}").is("415 unsupported_media_type");

        assertThat(iconUrl()).isEqualTo(old);
        assertThat(Api.getWithoutToken(old).status()).isEqualTo(200);
    }

    @Test
    void aMalformedUploadIsRefusedAndHoldsNoConnection() {
        String url = Stack.shared().gateway(0) + team.path("icon");
        String curl = "curl -s -H 'Authorization: Bearer " + team.owner().token() + "' " + url;

        assertThat(sh(curl + " -H 'Content-Type: multipart/form-data; boundary=x' -d cut-off"))
                .contains("invalid_request");
        // More than the gateway has connections for uploads.
        assertThat(sh("for i in $(seq 20); do head -c 9000000 /dev/zero | " + curl
                                + " -H 'Content-Type: image/png' --data-binary @-; echo; done")
                        .lines())
                .hasSize(20)
                .allMatch(line -> line.contains("unsupported_media_type"));
    }

    @Test
    void aLinkNeedsItsSignatureAndEndsWithItsIcon() throws IOException {
        String first = upload(Images.file("palette.png"));
        assertThat(first).matches("/files/[0-9A-Z]{26}/download\\?sig=\\w+").isEqualTo(iconUrl());
        assertThat(Api.getWithoutToken(first).response().header("Cache-Control"))
                .contains("public", "max-age");
        Api.getWithoutToken(first + "0").is("403 invalid_signature");
        Api.getWithoutToken(first.replaceFirst("\\?.*", "")).is("403 invalid_signature");

        String second = upload(Images.file("lossy.webp"));
        Api.getWithoutToken(first).is("404 file_not_found");

        team.owner().delete(team.path("icon")).ok();
        team.owner().delete(team.path("icon")).ok();
        Api.getWithoutToken(second).is("404 file_not_found");
        assertThat(iconUrl()).isEmpty();
        team.awaitLog("update_workspace", 3);
    }

    @Test
    void onlyAdminsChangeTheIcon() throws IOException {
        User member = team.join("member");
        member.upload(team.path("icon"), Images.file("palette.png")).is("403 insufficient_role");
        member.delete(team.path("icon")).is("403 insufficient_role");
        team.join("admin").upload(team.path("icon"), Images.file("palette.png")).ok();
    }

    @Test
    void aThinImageKeepsItsColourAndFineStripesBecomeGrey() throws IOException {
        BufferedImage thin = new BufferedImage(3000, 1, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, 3000).forEach(x -> thin.setRGB(x, 0, 0xff0000));
        BufferedImage stripes = new BufferedImage(3072, 3072, BufferedImage.TYPE_BYTE_GRAY);
        IntStream.range(0, 3072 * 1536).forEach(i -> stripes.getRaster().setSample(i % 1536 * 2 + 1, i / 1536, 0, 255));

        BufferedImage red = iconFrom(Images.encode(thin, "png"));
        BufferedImage grey = iconFrom(Images.encode(stripes, "png"));

        assertThat(new Color(red.getRGB(red.getWidth() / 2, 0))).isEqualTo(Color.RED);
        assertThat(new Color(grey.getRGB(100, 100)).getGreen()).isBetween(120, 195);
    }

    private Reply send(byte[] file) {
        return team.owner().upload(team.path("icon"), file);
    }

    private String upload(byte[] file) {
        return send(file).ok().get("icon_url").asText();
    }

    private String iconUrl() {
        return team.owner().get(team.path()).ok().at("/workspace/icon_url").asText();
    }

    private BufferedImage iconFrom(byte[] file) throws IOException {
        return ImageIO.read(Api.getWithoutToken(upload(file)).response().asInputStream());
    }

    private static String sh(String line) {
        return Shell.run(Stack.CHECKOUT, Map.of(), "sh", "-c", line).output();
    }
}
