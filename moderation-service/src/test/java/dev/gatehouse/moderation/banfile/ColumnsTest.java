package dev.gatehouse.moderation.banfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.gatehouse.contract.error.ApiException;
import dev.gatehouse.contract.error.FileColumn;
import dev.gatehouse.contract.error.Reason;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every column or field that holds anything is accounted for. In these files, an apostrophe stands for a quote. */
class ColumnsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            User ID,Reason,Status\\n101,spam,Banned     ~ User ID=101:id Reason=spam:reason Status=Banned:unknown
            ID|Status\\n101|Unbanned                    ~ ID=101:id Status=Unbanned:unknown
            ID,Unban Epoch\\n1,\\n2,1900000000          ~ ID=1:id Unban Epoch=1900000000:unknown
            ID,Date,Empty\\n1,2027-03-04,               ~ ID=1:id Date=2027-03-04:unknown Empty=null:unknown
            ID,Until,Duration\\n1,,7d                   ~ ID=1:id Until=null:end Duration=7d:unknown
            ID,Expires (CET)\\n1,2027-03-04 09:00       ~ ID=1:id Expires (CET)=2027-03-04 09:00:unknown
            ID,Ban time\\n1,7d                          ~ ID=1:id Ban time=7d:unknown
            ID,Mod. action\\n1,Unban                    ~ ID=1:id Mod. action=Unban:unknown
            {'1': {}, 'bob': {'name': 'Bob'}}           ~ $.*=[…]:list $key=1:id $.bob.name=Bob:unknown
            {'1': {}, 'nick': {'reason': 'spam'}}       ~ $.*=[…]:list $key=1:id $.nick.reason=spam:unknown
            id,steamid\\n1,765                          ~ id=1:id steamid=765:unknown
            id,user\\n1,765                             ~ id=1:id user=765:unknown
            ID,User ID\\n1,2                            ~ ID=1:id User ID=2:id
            ID,Reason,Reason\\n1,a,b                    ~ ID=1:id Reason=a:reason Reason=b:reason
            ID,Until,Expires\\n1,never,2027-03-04       ~ ID=1:id Until=never:end Expires=2027-03-04:end
            ID;\\n1;\\n2;lifted                         ~ ID=1:id =lifted:unknown
            Name,Reason\\nPat,spam                      ~ Name=Pat:ignored Reason=spam:reason
            Unsere Liste\\nNutzer;Grund\\n1;Werbung     ~ Nutzer=1:unknown Grund=Werbung:unknown
            | Wer | Warum |\\n|---|---|\\n| 1 | x |     ~ =null:unknown Wer=1:unknown Warum=x:unknown
            101,1900000000\\n102,1900000000             ~ =101:unknown =1900000000:unknown
            101\\n102,spam\\n103                        ~ =101:unknown =spam:unknown
            [{'user_id': 1}, {'user_id': 2, 'active': false}] ~ user_id=1:id active=false:unknown
            {'user_id': 1, 'ban': {'to': {'day': 4}}}   ~ user_id=1:id ban.to.day=4:unknown
            {'user': {'id': 1, 'banned': false}}        ~ user.id=1:id user.banned=false:unknown
            {'user_id': 1, 'expires': [2027, 3, 4]}     ~ user_id=1:id expires.*=[…]:unknown
            {'user': '765', 'id': 1}                    ~ user=765:unknown id=1:id
            {'id': 17, 'member': {'id': 765}}           ~ id=17:id member.id=765:id
            [{'id': 1, 'user_id': 5}, {'id': 2}]        ~ id=1:ignored user_id=5:id id=2:id
            {'user': {'id': 1}, 'status': 'left', 'until_date': 0} ~ user.id=1:id status=left:unknown until_date=0:end
            {'unbanned_players': [{'uuid': 'u-1'}]}     ~ unbanned_players.*=[…]:unknown
            {'bans': [], 'allowed': ['a']}              ~ $.bans=null:list $.allowed.*=[…]:unknown
            {'users': ['a'], 'bans': ['b']}             ~ $.users=[…]:list $value=a:id $.bans=[…]:list
            {'user_ids': ['a'], 'end': '2027-03-04'}    ~ $.user_ids=[…]:list $value=a:id $.end=2027-03-04:unknown
            {'101': 'spam'}                             ~ 101=spam:unknown
            """)
    void aRefusalSaysWhatEachColumnWasTakenFor(String file, String columns) {
        ApiException refusal = catchThrowableOfType(ApiException.class, () -> read(file, ""));

        assertThat(refusal.reason()).isEqualTo(Reason.INVALID_FILE);
        assertThat(describe(refusal.body().error().columns())).isEqualTo(columns);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            ID,Status\\n1,Banned                 ~ 'ignore_columns': 'status'                      ~ 1 / null / null
            ID,Bis\\n1,1900000000                ~ 'end_column': 'Bis'                             ~ 1 / null / 2030-03-17T17:46:40Z
            id,steamid\\n1,765                   ~ 'id_column': 'Steam ID'                         ~ 765 / null / null
            id,user\\n1,pat                      ~ 'id_column': 'id'                               ~ 1 / null / null
            ID,Reason,Note\\n1,7,spam            ~ 'reason_column': '3'                            ~ 1 / spam / null
            ID,Until\\n1,2020-01-01              ~ 'ignore_columns': 'Until'                       ~ 1 / null / null
            Wer;A, B;C;D\\n1;x;y;z               ~ 'id_column': 'Wer', 'reason_column': 'A B', 'ignore_columns': 'C, 4,gone' ~ 1 / x / null
            spam;123;member                      ~ 'id_column': '2', 'reason_column': '1', 'ignore_columns': '3' ~ 123 / spam / null
            {'bans': {'bob': {'reason': 'x'}}}   ~ 'id_column': '$key'                             ~ bob / x / null
            {'id': 1, 'ban': {'to': 0, 'x': 1}}  ~ 'end_column': 'ban.to', 'ignore_columns': 'ban' ~ 1 / null / null
            {'users': ['a'], 'bans': ['b'], 'x': 1} ~ 'ignore_columns': '$.users,$.x'              ~ b / null / null
            """)
    void theCallerSaysWhatAColumnIs(String file, String options, String ban) {
        assertThat(read(file, options).bans()).containsExactly(ban);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            ID,Reason\\n1,x                      ~ 'end_column': 'Until'                   ~ end_column
            ID,Reason\\n1,x                      ~ 'id_column': 'ID', 'reason_column': '1' ~ reason_column
            {'bans': [1], 'reason': 'x'}         ~ 'reason_column': '$.reason'             ~ reason_column
            """)
    void aParameterMustNameAColumnOfItsOwn(String file, String options, String parameter) {
        assertThatThrownBy(() -> read(file, options))
                .hasFieldOrPropertyWithValue("reason", Reason.INVALID_FIELD)
                .hasMessageStartingWith(parameter);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#,User ID,Nickname,Reason,Banned by,Ban date,Notes\n1,101,5m,spam,24h,2099-01-01,",
                "# user_id,reason\n101,spam",
                "id,firstname,lastname,username,reason\n101,3d,4 Mar 2099,46450,spam",
                "User ID\tReason\n101\t'spam'",
                "| User ID | Reason |\n| :--- | ---: |\n| `101` | spam |",
                "[{'reason': 'spam', 'user': {'id': '101', 'username': '12.05.99', 'global_name': '24h', 'avatar': 'a1', 'discriminator': '0',"
                        + " 'public_flags': 0, 'flags': 0, 'bot': false, 'banner': null, 'accent_color': 7, 'banner_color': '#fff', 'clan': null,"
                        + " 'avatar_decoration_data': {'asset': 'a', 'sku_id': '1', 'expires_at': 1900000000},"
                        + " 'collectibles': {'nameplate': {'palette': 'sky'}}, 'primary_guild': {'identity_guild_id': '5', 'tag': '7d'}}}]",
                "{'data': [{'user_id': '101', 'user_login': 'a', 'user_name': 'A', 'expires_at': '', 'created_at': '2026-01-01T00:00:00Z',"
                        + " 'reason': 'spam', 'moderator_id': '5', 'moderator_login': 'm', 'moderator_name': 'M'}], 'pagination': {'cursor': 'c'}}",
                "{'banned_players': [{'uuid': '101', 'name': 'a', 'created': '2026-01-01 10:00:00 +0000', 'source': 'Server', 'expires': 'forever', 'reason': 'spam'}]}",
                "{'ok': true, 'result': [{'user': {'id': 101, 'is_bot': false, 'first_name': 'A', 'language_code': 'en'}, 'status': 'kicked', 'until_date': 0, 'reason': 'spam'}]}",
                "{'101': {'reason': 'spam', 'roles': []}}",
                "{'data': {'bans': {'7': {'user_id': 101, 'reason': 'spam'}}, 'total': 1}}",
                "// Our list\n/* of May */ [{'user_id': 101, 'reason': 'spam'}]"
            })
    void harmlessColumnsMayHoldAnything(String file) {
        Reading read = read(file, "");

        assertThat(read.bans()).containsExactly("101 / spam / null");
        assertThat(read.problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ID,Until,Reason", "ID,Status", "Reason,User ID", "Username,ID,Reason"})
    void aSecondTableIsNotReadUnderTheFirstOnesHeadings(String second) {
        assertThatThrownBy(() -> read("ID,Reason,Until\n1,spam,\n" + second + "\n2,2020-01-01,", ""))
                .hasMessageStartingWith("Line 3 is the header of a table with other columns");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Unbanned", "Lifted in 2026,", "## Unbanned"})
    void aSecondTableUnderATitleIsNotTakenForMoreBans(String title) {
        assertThatThrownBy(() -> read("ID,Reason\n1,spam\n\n" + title + "\nID,Reason\n2,spam", ""))
                .hasMessageStartingWith("Line 5 is the header of a second table, under a title");
    }

    @Test
    void theSameHeaderMayComeAgainAndAUserMayBeCalledLikeAHeading() {
        assertThat(read("ID,Reason\n1,a\nid,reason\nadmin,b\nuid,c", "").ids()).containsExactly("1", "admin", "uid");
    }

    @Test
    void theCellsOfARowAreNotFollowedAsPaths() {
        assertThat(read("ID,Reason\n1,a\nuser.user.id,user.user.reason", "").ids())
                .containsExactly("1", "user.user.id");
    }

    @Test
    void aRowAboveTheHeaderIsReported() {
        Reading read = read("Bans of 2026\n101,spam\nID,Reason\n102,spam", "");

        assertThat(read.ids()).containsExactly("102");
        assertThat(read.problems()).singleElement().asString().startsWith("2: The row stands above the header");
    }

    @Test
    void aHeadingWithAnUnderscoreIsNotBanned() {
        assertThat(read("steam_id\n765\n766", "").ids()).containsExactly("765", "766");
    }

    @Test
    void aLateValueIsNoticed() {
        assertThatThrownBy(() -> read("ID,Ablauf\n" + "1,\n".repeat(50) + "2,soon", ""))
                .hasMessageContaining("\"Ablauf\"");
    }

    @Test
    void theNumberOfColumnsIsLimited() {
        String fields =
                IntStream.range(0, 5000).mapToObj(i -> "'f" + i + "': 1").collect(Collectors.joining(","));

        assertThatThrownBy(() -> read("ID" + ",x".repeat(100) + "\n1", "")).hasMessageContaining("over 100 columns");
        assertThatThrownBy(() -> read("{" + fields + "}", "")).hasMessageContaining("over 100 columns");
    }

    private static Reading read(String file, String options) {
        return Reading.of(file.translateEscapes().replace('\'', '"').getBytes(UTF_8), options.replace('\'', '"'));
    }

    private static String describe(List<FileColumn> columns) {
        return columns.stream()
                .map(column -> column.heading() + "=" + column.sample() + ":"
                        + column.takenFor().wireName())
                .collect(Collectors.joining(" "));
    }
}
