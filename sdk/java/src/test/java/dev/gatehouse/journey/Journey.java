package dev.gatehouse.journey;

import dev.gatehouse.sdk.Action;
import dev.gatehouse.sdk.EventType;
import dev.gatehouse.sdk.Gatehouse;
import dev.gatehouse.sdk.GatehouseException;
import dev.gatehouse.sdk.LiveStream;
import dev.gatehouse.sdk.Pages;
import dev.gatehouse.sdk.Place;
import dev.gatehouse.sdk.model.AuditEntry;
import dev.gatehouse.sdk.model.Ban;
import dev.gatehouse.sdk.model.BanPage;
import dev.gatehouse.sdk.model.CreateBanRequest;
import dev.gatehouse.sdk.model.CreateInviteRequest;
import dev.gatehouse.sdk.model.CreateWorkspaceRequest;
import dev.gatehouse.sdk.model.EvaluateManyRequest;
import dev.gatehouse.sdk.model.Evaluation;
import dev.gatehouse.sdk.model.ListAuditLogRequest;
import dev.gatehouse.sdk.model.ListBansRequest;
import dev.gatehouse.sdk.model.Resource;
import dev.gatehouse.sdk.model.Subject;
import dev.gatehouse.sdk.model.Verb;
import dev.gatehouse.sdk.model.Workspace;
import java.io.File;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** The README's journey. {@code SdkIT} runs this file in an empty project that has only the packed SDK. */
public final class Journey {
    private Journey() {}

    /** Takes the gateway's URL, and the tokens of Alice, Bob and a chat server. */
    public static void main(String[] args) throws Exception {
        Gatehouse alice = new Gatehouse(args[0], () -> args[1]);
        Gatehouse bob = new Gatehouse(args[0], () -> args[2]);
        Gatehouse chat = new Gatehouse(args[0], () -> args[3]);
        String bobId = bob.members().getMe().getUser().getUserId();

        Workspace workspace = alice.workspaces()
                .createWorkspace(null, new CreateWorkspaceRequest().name("Rowing Club " + bobId))
                .getWorkspace();
        String wid = workspace.getId();
        String code = alice.invites()
                .createInvite(wid, null, new CreateInviteRequest().maxUses(5))
                .getInvite()
                .getCode();
        System.out.println(
                "joined as " + bob.invites().acceptInvite(code).getWorkspace().getRole() + " with invites for "
                        + workspace.getParsedSettings().getWhoCanCreateInvites());

        List<String> readers = new ArrayList<>();
        chat.whoMay(Action.READ, Place.workspace(wid)).forEach(readers::add);
        System.out.println("readers " + readers.size());

        CompletableFuture<String> heard = new CompletableFuture<>();
        try (LiveStream unused = chat.events(
                wid,
                () -> alice.bans()
                        .createBan(
                                wid, null, new CreateBanRequest().userId(bobId).reason("Posting adverts")),
                event -> event.as(EventType.BAN_CREATED)
                        .filter(ban -> ban.getUserId().equals(bobId))
                        .ifPresent(ban -> heard.complete(event.type())))) {
            System.out.println("event " + heard.get(90, TimeUnit.SECONDS));
        }

        for (Runnable refused : List.<Runnable>of(
                () -> bob.workspaces().getWorkspace(wid), () -> bob.invites().acceptInvite(code))) {
            try {
                refused.run();
            } catch (GatehouseException e) {
                System.out.println("refused " + e.status() + " " + e.reason());
            }
        }
        System.out.println("check "
                + chat.check(bobId, Action.POST, Place.workspace(wid))
                        .getContext()
                        .getReason());
        EvaluateManyRequest batch = new EvaluateManyRequest()
                .action(new Verb().name("read"))
                .resource(new Resource().type("workspace").id(wid));
        readers.forEach(id -> batch.addEvaluationsItem(
                new Evaluation().subject(new Subject().type("user").id(id))));
        System.out.println("batch "
                + chat.chatServer().evaluateMany(batch).getEvaluations().stream()
                        .map(one -> one.getDecision().toString())
                        .collect(Collectors.joining(" ")));

        alice.bans()
                .createBan(
                        wid,
                        null,
                        new CreateBanRequest()
                                .userId("stranger")
                                .allowNonMember(true)
                                .reason("Known spammer"));
        for (Ban ban : Pages.of(
                cursor -> alice.bans()
                        .listBans(wid, new ListBansRequest().cursor(cursor).limit(1)),
                BanPage::getBans,
                BanPage::getNextCursor)) {
            System.out.println("ban " + ban.getReason());
        }
        AuditEntry entry = alice.auditLog()
                .listAuditLog(wid, new ListAuditLogRequest().targetId(bobId))
                .getEntries()
                .get(0);
        System.out.println(
                "log " + entry.getAction() + " " + entry.getActorDisplayName() + " " + entry.getTargetDisplayName());
        File file = alice.auditLog().exportAuditLog(wid, "csv", null, null, null, null, null);
        System.out.println("export " + Files.readString(file.toPath()).contains("Posting adverts"));
        Files.delete(file.toPath());
    }
}
