# The public API. The gateway also routes by it: `x-service` names the service behind each operation.
# The SDKs send a GET again after a lost answer, and a POST only if it has `x-repeatable`.
# The gateway refuses a field or query parameter that is not listed here, unless the operation has `x-unknown-fields`.
openapi: "3.0.3"
info:
  title: Gatehouse
  version: "0.3.0"
  license: {name: Apache-2.0}
  description: |
    Gatehouse keeps workspaces, members, roles, channels, invites, bans, timeouts, blocks, reports, appeals and the audit log.

    - Rank: platform admin > `owner` > `admin` > `member` > `guest`. "Admins" includes everyone above them.
    - An optional field with no value is left out. In a request, `null` means absent.
    - An unknown field or query parameter is 400 `unknown_field`. AuthZEN, `/activity`, the room and portal APIs, and the
      platform's `ban`, `suspend` and `unban` ignore it, unless it is a ban's length under another name.
    - A route whose fields are all optional needs no body.
    - A page of a list may be short, or even empty, although `has_more` is true. Go on until there is no `next_cursor`.
    - An unknown workspace is 404. A banned caller gets 403 `banned` on all of that workspace's routes.
    - A platform-banned caller gets 403 `platform_banned` on every route that takes a token, except those under `/me`.
    - A timed-out member may read, block, report and leave. All else is 403 `timed_out`.
    - Wherever a path names a channel, its id or its `external_id` will do. A private one is 404 to outsiders below admin.
    - Any path can answer 405 `method_not_allowed`, 400 `invalid_request` for a malformed URL, or 404 `route_not_found`.
servers:
  - {url: /}
security:
  - {bearer: []}
tags:
  - {name: Workspaces}
  - {name: Members}
  - {name: Channels}
  - {name: Invites}
  - {name: Bans}
  - {name: Timeouts}
  - {name: Blocks}
  - {name: Reports}
  - {name: Warnings and notes}
  - {name: Appeals}
  - {name: Audit log}
  - {name: Privacy}
  - {name: Chat server}
  - {name: Rooms API}
  - {name: Portal API}
  - {name: Platform API}

paths:
  /me:
    get:
      operationId: getMe
      tags: [Members]
      x-service: workspace
      summary: Get the caller
      description: >-
        Anyone with a token, banned or not.
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/MeResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces:
    get:
      operationId: listWorkspaces
      tags: [Workspaces]
      x-service: workspace
      x-streamed: true
      summary: List the caller's workspaces
      description: >-
        In the order set by `reorder`, then by join time. Another user's `user_id` is 403, except from `platform-service`.
      parameters: [{$ref: "#/components/parameters/viewer"}]
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/WorkspaceList"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/create:
    post:
      operationId: createWorkspace
      tags: [Workspaces]
      x-service: workspace
      x-repeatable: true
      summary: Create a workspace
      description: >-
        The caller becomes its owner. A setting that is left out gets its default. A name that differs from another only
        in case, Unicode form or invisible characters is 400 `name_taken`.
      parameters: [{$ref: "#/components/parameters/idempotencyKey"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CreateWorkspaceRequest"}
            example: {name: Rowing Club}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/WorkspaceResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "422": {$ref: "#/components/responses/IdempotencyMismatch"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/reorder:
    post:
      operationId: reorderWorkspaces
      tags: [Workspaces]
      x-service: workspace
      summary: Order the caller's workspaces
      description: The ids given come first. Those of workspaces that the caller is not in are skipped.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ReorderWorkspacesRequest"}
            example: {workspace_ids: ["01KCWQ4M9T3V8XG2H6N5RJZB7D"]}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Success"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}:
    get:
      operationId: getWorkspace
      tags: [Workspaces]
      x-service: workspace
      summary: Get a workspace
      description: >-
        Members and platform roles. Anyone else gets 404.
      parameters: [{$ref: "#/components/parameters/wid"}]
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/WorkspaceResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/update:
    post:
      operationId: updateWorkspace
      tags: [Workspaces]
      x-service: workspace
      summary: Change the name or settings
      description: Admins. Only the keys sent are changed. 400 `name_taken` if another workspace has the name.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: "#/components/schemas/UpdateWorkspaceRequest"}
            example: {settings: {who_can_create_invites: members}}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/WorkspaceResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/delete:
    post:
      operationId: deleteWorkspace
      tags: [Workspaces]
      x-service: workspace
      summary: Delete a workspace
      description: >-
        Owners. 400 `name_mismatch` unless `name` is the workspace's. Only the audit log and the unresolved cases in the
        platform's queue stay, for platform admins.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/DeleteWorkspaceRequest"}
            example: {name: Rowing Club}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Success"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/icon:
    post:
      operationId: uploadIcon
      tags: [Workspaces]
      x-service: workspace
      summary: Upload the icon
      description: >-
        Admins. The image is turned upright, scaled down to fit 512 x 512, and loses its metadata. An animation keeps
        its first frame. 400 `unsupported_image` or `invalid_image`; 413 over 10 MiB or 50 megapixels.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: {$ref: "#/components/schemas/UploadIconRequest"}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/IconResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}
    delete:
      operationId: removeIcon
      tags: [Workspaces]
      x-service: workspace
      summary: Remove the icon
      description: Admins. 200 also if there is none.
      parameters: [{$ref: "#/components/parameters/wid"}]
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Success"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /files/{id}/download:
    get:
      operationId: downloadFile
      tags: [Workspaces]
      x-service: workspace
      summary: Download an icon
      description: >-
        This is `icon_url`. It needs no token and may be cached. 403 `invalid_signature`; 404 `file_not_found` once
        the icon is replaced.
      security: []
      parameters:
        - {$ref: "#/components/parameters/id"}
        - {name: sig, in: query, required: true, description: As in `icon_url`., schema: {type: string}}
      responses:
        "200":
          description: "A JPEG if one was uploaded, otherwise a PNG."
          content:
            image/png: {schema: {type: string, format: binary}}
            image/jpeg: {schema: {type: string, format: binary}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/members/list:
    post:
      operationId: listMembers
      tags: [Members]
      x-service: workspace
      x-repeatable: true
      x-streamed: true
      summary: List members
      description: >-
        Members; anyone else gets 404. Without `limit`, everyone is returned. Only admins may send `invite_id`,
        `joined_after`, `joined_before` or `status`. Former members are listed only with `status: former`.
        `platform-service` reads it as an admin does, without invites.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ListMembersRequest"}
            example: {limit: 50, query: bo}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/MemberPage"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/members/get:
    post:
      operationId: getMember
      tags: [Members]
      x-service: workspace
      x-repeatable: true
      summary: Get one member
      description: >-
        Members. Admins also get former members, and the person's channels. 404 `user_not_found`. `platform-service`
        reads it as an admin does, without invites.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/GetMemberRequest"}
            example: {user_id: bob}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/MemberResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/members/add:
    post:
      operationId: addMembers
      tags: [Members]
      x-service: workspace
      x-repeatable: true
      summary: Add members without an invite
      description: >-
        `platform-admin` and `platform-service`. `platform-service` cannot add itself (400 `self_target`).
        Banned users and present members are skipped. `role` defaults to
        `member`. A name or address given here never overrides the user's own token. A name that holds an address
        is not used.
      parameters: [{$ref: "#/components/parameters/wid"}, {$ref: "#/components/parameters/idempotencyKey"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/AddMembersRequest"}
            example: {members: [{user_id: carol, role: member, display_name: Carol}]}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/AddMembersResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "422": {$ref: "#/components/responses/IdempotencyMismatch"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/members/remove:
    post:
      operationId: removeMember
      tags: [Members]
      x-service: workspace
      summary: Remove a member
      description: >-
        An owner removes anyone else, an admin members and guests (403 `target_outranks`). On oneself this is `leave`,
        but an owner gets 403. 404 `user_not_found` for someone who is no member. `platform-service` may remove anyone
        but the last owner.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/RemoveMemberRequest"}
            example: {user_id: bob}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Success"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/members/update-role:
    post:
      operationId: updateRole
      tags: [Members]
      x-service: workspace
      summary: Change a member's role
      description: >-
        An owner gives any role to anyone else. An admin moves people between `member` and `guest`. 403 `own_role`,
        `target_outranks`, `insufficient_role` or `last_owner`; 404 `user_not_found` for someone who is no member.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/UpdateRoleRequest"}
            example: {user_id: bob, role: admin}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Success"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/members/update-profile:
    post:
      operationId: updateProfile
      tags: [Members]
      x-service: workspace
      summary: Set a nickname
      description: Members set their own. With `user_id`, an admin sets that of a member of lower rank. An empty string clears it.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/UpdateProfileRequest"}
            example: {display_name_override: Bobby}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Success"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/leave:
    post:
      operationId: leaveWorkspace
      tags: [Members]
      x-service: workspace
      summary: Leave a workspace
      description: Members; anyone else gets 404. The only owner gets 403 `last_owner`.
      parameters: [{$ref: "#/components/parameters/wid"}]
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Success"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/transfer-ownership:
    post:
      operationId: transferOwnership
      tags: [Members]
      x-service: workspace
      summary: Hand over ownership
      description: >-
        Owners. In one step the target becomes an owner and the caller an admin. 400 `self_target`; 404
        `user_not_found` for someone who is no member.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/TransferOwnershipRequest"}
            example: {user_id: bob}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Success"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/invites/create:
    post:
      operationId: createInvite
      tags: [Invites]
      x-service: invite
      x-repeatable: true
      summary: Create an invite
      description: >-
        Those whom `who_can_create_invites` names. An owner may invite to any role, a guest to `guest`, anyone else to
        `member` or `guest`. `role` defaults to `member`.
      parameters: [{$ref: "#/components/parameters/wid"}, {$ref: "#/components/parameters/idempotencyKey"}]
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CreateInviteRequest"}
            example: {role: member, max_uses: 5, expires_in_hours: 24}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/NewInviteResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "422": {$ref: "#/components/responses/IdempotencyMismatch"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/invites/list:
    post:
      operationId: listInvites
      tags: [Invites]
      x-service: invite
      x-repeatable: true
      summary: List invites
      description: >-
        Admins see all, or those of one `created_by`. Other members see their own. Newest first, of every `status`.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ListInvitesRequest"}
            example: {limit: 50}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/InvitePage"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/invites/adopt:
    post:
      operationId: adoptInvite
      tags: [Invites]
      x-service: invite
      summary: Adopt an invite
      description: >-
        Admins who could create this invite. The caller becomes its `created_by`, so its link works again if its status
        was `inviter_not_allowed`. Its code, role and limits stay. 403 `invite_expired` or `invite_used_up`; 404
        `invite_not_found` if unknown or revoked.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/AdoptInviteRequest"}
            example: {invite_id: "01KCWQ8Y2E5F1A9S4K7M3PTN6H"}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/NewInviteResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/invites/revoke:
    post:
      operationId: revokeInvite
      tags: [Invites]
      x-service: invite
      summary: Revoke an invite
      description: Admins and its creator. Revoking twice is 200. 404 `invite_not_found`.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/RevokeInviteRequest"}
            example: {invite_id: "01KCWQ8Y2E5F1A9S4K7M3PTN6H"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Success"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/invites/undo:
    post:
      operationId: undoInvite
      tags: [Invites]
      x-service: moderation
      summary: Undo a raid
      description: >-
        Admins. Revokes the invite, and bans or removes up to 1,000 of those who came by it and rank below the caller.
        That includes those who left and came back another way. A ban also reaches those who have left since, and makes a
        milder ban as harsh as its own. Repeat the call while `has_more` is true. 404
        `invite_not_found`.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/UndoInviteRequest"}
            example: {invite_id: "01KCWQ8Y2E5F1A9S4K7M3PTN6H", reason: Raid, hide_messages: true}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/UndoInviteResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/invites/pause:
    post:
      operationId: pauseInvites
      tags: [Invites]
      x-service: workspace
      summary: Pause invite links
      description: >-
        Admins. Accepts are then 403 `invites_paused`, and spend no use. Personal invites and `members/add` go on.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/PauseInvitesRequest"}
            example: {duration_seconds: 3600}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/WorkspaceResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/invites/resume:
    post:
      operationId: resumeInvites
      tags: [Invites]
      x-service: workspace
      summary: Resume invite links
      description: >-
        Admins. It is 200 if they are not paused.
      parameters: [{$ref: "#/components/parameters/wid"}]
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/WorkspaceResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /invites/{code}:
    get:
      operationId: previewInvite
      tags: [Invites]
      x-service: invite
      summary: Look at an invite
      description: Needs no token. 404 unless the invite is `active`, with a message that says why.
      security: []
      parameters: [{$ref: "#/components/parameters/code"}]
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/PreviewInviteResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "404": {$ref: "#/components/responses/NotFound"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /invites/{code}/accept:
    post:
      operationId: acceptInvite
      tags: [Invites]
      x-service: invite
      x-repeatable: true
      summary: Accept an invite
      description: >-
        A member gets 200, with no use counted and their role untouched. 403 `banned`, `invite_expired`,
        `invite_used_up`, `invite_superseded`, `invites_paused`, `email_mismatch` or `inviter_not_allowed`;
        404 if unknown or revoked. An invite older than
        the user's demotion, removal or ban does not undo it.
      parameters: [{$ref: "#/components/parameters/code"}]
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/WorkspaceResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/bans/create:
    post:
      operationId: createBan
      tags: [Bans]
      x-service: moderation
      x-repeatable: true
      summary: Ban a user
      description: >-
        Admins. The membership ends at once. Checked in this order: the body, the caller's role, 400 `self_target`,
        409 `already_banned`, 400 `target_not_member`, 403 `target_outranks`, 403 `last_owner`.
      parameters: [{$ref: "#/components/parameters/wid"}, {$ref: "#/components/parameters/idempotencyKey"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CreateBanRequest"}
            example: {user_id: bob, reason: Posting adverts, duration_hours: 24}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/BanResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "422": {$ref: "#/components/responses/IdempotencyMismatch"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/bans/update:
    post:
      operationId: updateBan
      tags: [Bans]
      x-service: moderation
      summary: Change a ban
      description: >-
        Admins. To lengthen it or hide messages, the caller must be able to ban the user now. 404 `ban_not_found`. The
        length counts from now. An absent field stays as it is, and a blank text is cleared. The id stays, and there
        is no moment without the sanction.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/UpdateBanRequest"}
            example: {user_id: bob, reason: Posting adverts again}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/BanResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/bans/remove:
    post:
      operationId: removeBan
      tags: [Bans]
      x-service: moderation
      summary: Lift a ban
      description: Admins. The user may then rejoin by invite. 404 `ban_not_found`.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/RemoveBanRequest"}
            example: {user_id: bob}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/RemoveBanResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/bans/list:
    post:
      operationId: listBans
      tags: [Bans]
      x-service: moderation
      x-repeatable: true
      summary: List active bans
      description: >-
        Admins. Newest first. `platform-service` gets the list without reasons and statements.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ListBansRequest"}
            example: {limit: 50}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/BanPage"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/blocks/create:
    post:
      operationId: createBlock
      tags: [Blocks]
      x-service: moderation
      x-repeatable: true
      summary: Block a member
      description: >-
        Members. Blocks are private, and outlast leaving. Blocking twice is 200. 400 `self_target` or
        `target_not_member`; 404 `user_not_found`; 403 `quota_exceeded` beyond 10,000 in one workspace.
      parameters: [{$ref: "#/components/parameters/wid"}, {$ref: "#/components/parameters/idempotencyKey"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CreateBlockRequest"}
            example: {user_id: bob}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Success"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "422": {$ref: "#/components/responses/IdempotencyMismatch"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/blocks/remove:
    post:
      operationId: removeBlock
      tags: [Blocks]
      x-service: moderation
      summary: Unblock a user
      description: Members. 200 also if the user is not blocked.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/RemoveBlockRequest"}
            example: {user_id: bob}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Success"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/blocks/list:
    get:
      operationId: listBlocks
      tags: [Blocks]
      x-service: moderation
      x-streamed: true
      summary: List the caller's blocks
      description: Members. Newest first.
      parameters: [{$ref: "#/components/parameters/wid"}]
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/BlockList"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/moderation-log/list:
    post:
      operationId: listAuditLog
      tags: [Audit log]
      x-service: moderation
      x-repeatable: true
      summary: List the audit log
      description: Admins. Newest first. Platform admins can still read the log of a deleted workspace.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ListAuditLogRequest"}
            example: {action: ban_user, limit: 50}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/AuditPage"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/channels/create:
    post:
      operationId: createChannel
      tags: [Channels]
      x-service: workspace
      x-repeatable: true
      summary: Create a channel
      description: >-
        Those whom `who_can_create_channels` names, and platform roles. The creator joins it, and owns it while they
        are in it. `type` defaults to `public`. 400 `external_id_taken`.
      parameters: [{$ref: "#/components/parameters/wid"}, {$ref: "#/components/parameters/idempotencyKey"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CreateChannelRequest"}
            example: {name: regatta, type: public}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/ChannelResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "422": {$ref: "#/components/responses/IdempotencyMismatch"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/channels/list:
    post:
      operationId: listChannels
      tags: [Channels]
      x-service: workspace
      x-repeatable: true
      summary: List channels
      description: >-
        Members see the public channels and their own, guests only their own, admins and `platform-service` all. Oldest
        first. With `user_id`, `platform-service` gets that user's list. From other callers another user's id is 403.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ListChannelsRequest"}
            example: {limit: 50}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/ChannelPage"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /channels/{cid}:
    get:
      operationId: getChannel
      tags: [Channels]
      x-service: workspace
      summary: Get a channel
      description: Whoever can see it, and `platform-service`.
      parameters: [{$ref: "#/components/parameters/cid"}]
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/ChannelResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /channels/{cid}/update:
    post:
      operationId: updateChannel
      tags: [Channels]
      x-service: workspace
      summary: Change a channel
      description: "Its owner, admins and platform roles. Only the keys sent are changed. 403 `last_default_channel`."
      parameters: [{$ref: "#/components/parameters/cid"}]
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: "#/components/schemas/UpdateChannelRequest"}
            example: {name: regatta-2027}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/ChannelResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /channels/{cid}/delete:
    post:
      operationId: deleteChannel
      tags: [Channels]
      x-service: workspace
      summary: Delete a channel
      description: >-
        Its owner, admins and `platform-service`. 403 `last_default_channel`.
      parameters: [{$ref: "#/components/parameters/cid"}]
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Success"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /channels/{cid}/join:
    post:
      operationId: joinChannel
      tags: [Channels]
      x-service: workspace
      summary: Join a public channel
      description: "Members, but not guests. 200 also for someone who is in it."
      parameters: [{$ref: "#/components/parameters/cid"}]
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Success"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /channels/{cid}/leave:
    post:
      operationId: leaveChannel
      tags: [Channels]
      x-service: workspace
      summary: Leave a channel
      description: Whoever can see it. An owner who leaves owns it no more.
      parameters: [{$ref: "#/components/parameters/cid"}]
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Success"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /channels/{cid}/members/list:
    post:
      operationId: listChannelMembers
      tags: [Channels]
      x-service: workspace
      x-repeatable: true
      summary: List a channel's members
      description: >-
        Whoever can see it, and `platform-service`. Oldest first.
      parameters: [{$ref: "#/components/parameters/cid"}]
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ListChannelMembersRequest"}
            example: {limit: 50}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/ChannelMemberPage"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /channels/{cid}/members/add:
    post:
      operationId: addChannelMember
      tags: [Channels]
      x-service: workspace
      x-repeatable: true
      summary: Add someone to a channel
      description: >-
        The channel's members except guests, admins, and platform roles. 400 `target_not_member`; 403 `banned` if the
        target is banned from it.
      parameters: [{$ref: "#/components/parameters/cid"}, {$ref: "#/components/parameters/idempotencyKey"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/AddChannelMemberRequest"}
            example: {user_id: bob}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Success"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "422": {$ref: "#/components/responses/IdempotencyMismatch"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /channels/{cid}/members/remove:
    post:
      operationId: removeChannelMember
      tags: [Channels]
      x-service: workspace
      summary: Remove someone from a channel
      description: >-
        By the channel ban rule. On oneself this is `leave`. 404 `user_not_found` for someone who is not in it.
        `platform-service` may remove anyone.
      parameters: [{$ref: "#/components/parameters/cid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/RemoveChannelMemberRequest"}
            example: {user_id: bob}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Success"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/bans/bulk-create:
    post:
      operationId: createBans
      tags: [Bans]
      x-service: moderation
      x-repeatable: true
      summary: Ban many users
      description: >-
        Admins. One step, in which each user is banned or refused as `bans/create` would. An id that is repeated
        counts once.
      parameters: [{$ref: "#/components/parameters/wid"}, {$ref: "#/components/parameters/idempotencyKey"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CreateBansRequest"}
            example: {user_ids: [bob, carol], reason: Raid, hide_messages: true}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/CreateBansResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "422": {$ref: "#/components/responses/IdempotencyMismatch"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/bans/import:
    post:
      operationId: importBans
      x-group-parameters: true
      tags: [Bans]
      x-service: moderation
      x-repeatable: true
      summary: Import a list of bans
      description: >-
        Admins. The body is the file itself, of up to 10 MiB and 100,000 rows: a plain list of ids, CSV, an `.xlsx` workbook, JSON or
        JSON Lines. Its format is told from its content. The first 1,000 rows are banned before the answer, and the rest in the
        background. Every column or JSON field that holds anything must have a known heading, or be named in a parameter. 400
        `invalid_file` names the cause, and has `columns`. A repeat with the same
        `Idempotency-Key` answers with the same import as it is by then.
      parameters:
        - {$ref: "#/components/parameters/wid"}
        - {$ref: "#/components/parameters/idempotencyKey"}
        - {name: dry_run, in: query, description: Gives the same counts and changes nothing., schema: {type: boolean}}
        - {name: id_prefix, in: query, description: "Put before each id, such as `discord|`.", schema: {type: string, maxLength: 100}}
        - {name: reason, in: query, description: For the rows that have none., schema: {type: string, maxLength: 500}}
        - {name: charset, in: query, description: "The file's encoding, such as `windows-1252`, if it is not UTF-8. A byte-order mark wins over it.", schema: {type: string, maxLength: 100}}
        - {name: id_column, in: query, description: "The heading or number of the column with the ids, or a JSON field such as `user.id`.", schema: {type: string, maxLength: 100}}
        - {name: reason_column, in: query, description: The same for the reasons., schema: {type: string, maxLength: 100}}
        - {name: end_column, in: query, description: The same for the times at which the bans end., schema: {type: string, maxLength: 100}}
        - {name: ignore_columns, in: query, description: "The columns or fields to pass over, separated by commas.", schema: {type: string, maxLength: 2000}}
        - {name: date_order, in: query, description: How to read `3/4/2027`., schema: {type: string, enum: [dmy, mdy]}}
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema: {type: string, format: binary}
            example: "User ID,Reason,Expires\ndave,Posting adverts,never\n"
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/BanImportResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "422": {$ref: "#/components/responses/IdempotencyMismatch"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/bans/imports/list:
    post:
      operationId: listBanImports
      tags: [Bans]
      x-service: moderation
      x-repeatable: true
      summary: List the imports and their progress
      description: Admins. Newest first.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ListBanImportsRequest"}
            example: {limit: 50}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/BanImportPage"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/bans/export:
    get:
      operationId: exportBans
      tags: [Bans]
      x-service: moderation
      x-streamed: true
      summary: Export the bans
      description: >-
        Admins. The workspace bans in force, streamed, newest first, each with `user_id`, `reason` and `expires_at`. Importing the
        file gives the same users, reasons and ends.
      parameters:
        - {$ref: "#/components/parameters/wid"}
        - {name: format, in: query, description: Default `csv`., schema: {type: string, enum: [csv, jsonl]}}
      responses:
        "200":
          description: The file.
          content:
            text/csv: {schema: {type: string, format: binary}}
            application/x-ndjson: {schema: {type: string, format: binary}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/bans/bulk-remove:
    post:
      operationId: removeBans
      tags: [Bans]
      x-service: moderation
      summary: Lift many bans
      description: >-
        Admins. One step. A user who has no ban fails with `ban_not_found`. With `import_id` in place of `user_ids`, it stops
        that import and lifts up to 1,000 of its bans: repeat it while `has_more` is true. An unknown import is 404
        `import_not_found`.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/RemoveBansRequest"}
            example: {user_ids: [bob, carol], restore_membership: true}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/RemoveBansResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /channels/{cid}/bans/create:
    post:
      operationId: createChannelBan
      tags: [Bans]
      x-service: moderation
      x-repeatable: true
      summary: Ban a user from a channel
      description: >-
        The channel ban rule: its owner and platform admins; admins too if it is private or has no owner; otherwise
        those who outrank its owner. The target is a present or former member of the workspace (400
        `target_not_member`) who ranks below the caller (403 `target_outranks`).
      parameters: [{$ref: "#/components/parameters/cid"}, {$ref: "#/components/parameters/idempotencyKey"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CreateChannelBanRequest"}
            example: {user_id: bob, reason: Off topic, duration_seconds: 3600}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/BanResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "422": {$ref: "#/components/responses/IdempotencyMismatch"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /channels/{cid}/bans/update:
    post:
      operationId: updateChannelBan
      tags: [Bans]
      x-service: moderation
      summary: Change a channel ban
      description: >-
        Those who could lift it. To lengthen it, the caller must be able to impose it now. 404 `ban_not_found`. The
        length counts from now. An absent field stays as it is, and a blank text is cleared. The id stays, and there
        is no moment without the sanction.
      parameters: [{$ref: "#/components/parameters/cid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/UpdateChannelBanRequest"}
            example: {user_id: bob, reason: Off topic again}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/BanResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /channels/{cid}/bans/remove:
    post:
      operationId: removeChannelBan
      tags: [Bans]
      x-service: moderation
      summary: Lift a channel ban
      description: "By the channel ban rule, and with at least the rank that imposed it. 404 `ban_not_found`."
      parameters: [{$ref: "#/components/parameters/cid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/RemoveChannelBanRequest"}
            example: {user_id: bob}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Success"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /channels/{cid}/bans/list:
    post:
      operationId: listChannelBans
      tags: [Bans]
      x-service: moderation
      x-repeatable: true
      summary: List a channel's active bans
      description: >-
        Those who may ban in it. Newest first. `platform-service` gets the list without reasons and statements.
      parameters: [{$ref: "#/components/parameters/cid"}]
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ListChannelBansRequest"}
            example: {limit: 50}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/BanPage"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/timeouts/create:
    post:
      operationId: createTimeout
      tags: [Timeouts]
      x-service: moderation
      x-repeatable: true
      summary: Time out a member
      description: >-
        Admins, on members who rank below them. It needs one length. Leaving and rejoining does not shed it. 400 `self_target` or
        `target_not_member`.
      parameters: [{$ref: "#/components/parameters/wid"}, {$ref: "#/components/parameters/idempotencyKey"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CreateTimeoutRequest"}
            example: {user_id: bob, duration_seconds: 600, reason: Cool down}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/TimeoutResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "422": {$ref: "#/components/responses/IdempotencyMismatch"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/timeouts/update:
    post:
      operationId: updateTimeout
      tags: [Timeouts]
      x-service: moderation
      summary: Change a timeout
      description: >-
        Those who could lift it. To lengthen it, the caller must be able to impose it now. 404 `timeout_not_found`.
        The length counts from now. An absent field stays as it is, and a blank text is cleared. The id stays, and
        there is no moment without the sanction.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/UpdateTimeoutRequest"}
            example: {user_id: bob, reason: Still arguing}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/TimeoutResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/timeouts/remove:
    post:
      operationId: removeTimeout
      tags: [Timeouts]
      x-service: moderation
      summary: End a timeout
      description: "Admins, on members who rank below them. 404 `timeout_not_found`."
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/RemoveTimeoutRequest"}
            example: {user_id: bob}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Success"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/timeouts/list:
    post:
      operationId: listTimeouts
      tags: [Timeouts]
      x-service: moderation
      x-repeatable: true
      summary: List active timeouts
      description: >-
        Admins. Newest first. `platform-service` gets the list without reasons and statements.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ListTimeoutsRequest"}
            example: {limit: 50}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/TimeoutPage"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/moderation-log/export:
    get:
      operationId: exportAuditLog
      tags: [Audit log]
      x-service: moderation
      x-streamed: true
      summary: Export the audit log
      description: >-
        Admins. Streamed, newest first. The CSV is UTF-8 with a byte-order mark, and a cell that could open as a
        formula gets an apostrophe before it.
      parameters:
        - {$ref: "#/components/parameters/wid"}
        - {name: format, in: query, description: Default `csv`., schema: {type: string, enum: [csv, jsonl]}}
        - {name: action, in: query, description: Only this action., schema: {$ref: "#/components/schemas/AuditAction"}}
        - {name: actor_id, in: query, description: Only by this user., schema: {type: string}}
        - name: target_id
          in: query
          description: "Only on this user, invite, channel or workspace."
          schema: {type: string}
        - {name: since, in: query, description: Inclusive. A time or a date., schema: {type: string}}
        - {name: until, in: query, description: Exclusive. A time or a date., schema: {type: string}}
      responses:
        "200":
          description: The file. Each line of JSON Lines is an `AuditEntry`.
          content:
            text/csv: {schema: {type: string, format: binary}}
            application/x-ndjson: {schema: {type: string, format: binary}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /blockStatus/room/{roomID}/{blockee}:
    post:
      operationId: banInRoom
      tags: [Rooms API]
      x-service: moderation
      x-unknown-fields: ignore-unless-length
      x-repeatable: true
      summary: Ban a user from a room
      description: >-
        A channel ban with no end. In a room with an owner, only that owner and platform admins. 404
        `ROOM_OR_USER_NOT_FOUND`. A body is ignored, but one that gives a length is 400.
      security: [{roomToken: [], roomClientKey: []}]
      parameters: [{$ref: "#/components/parameters/roomID"}, {$ref: "#/components/parameters/blockee"}, {$ref: "#/components/parameters/idempotencyKey"}]
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/RoomBan"}}}
        "400": {$ref: "#/components/responses/RoomBadRequest"}
        "401": {$ref: "#/components/responses/RoomNotAuthenticated"}
        "403": {$ref: "#/components/responses/RoomForbidden"}
        "404": {$ref: "#/components/responses/RoomNotFound"}
        "409": {$ref: "#/components/responses/RoomConflict"}
        "429": {$ref: "#/components/responses/RoomRateLimited"}
        "500": {$ref: "#/components/responses/RoomInternalError"}
        "503": {$ref: "#/components/responses/RoomUnavailable"}
    delete:
      operationId: unbanInRoom
      tags: [Rooms API]
      x-service: moderation
      x-unknown-fields: ignore
      summary: Lift a room ban
      description: "`updatedAt` is the time of lifting. 404 `BLOCK_NOT_FOUND` or `ROOM_OR_USER_NOT_FOUND`."
      security: [{roomToken: [], roomClientKey: []}]
      parameters: [{$ref: "#/components/parameters/roomID"}, {$ref: "#/components/parameters/blockee"}]
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/RoomBan"}}}
        "400": {$ref: "#/components/responses/RoomBadRequest"}
        "401": {$ref: "#/components/responses/RoomNotAuthenticated"}
        "403": {$ref: "#/components/responses/RoomForbidden"}
        "404": {$ref: "#/components/responses/RoomNotFound"}
        "429": {$ref: "#/components/responses/RoomRateLimited"}
        "500": {$ref: "#/components/responses/RoomInternalError"}
        "503": {$ref: "#/components/responses/RoomUnavailable"}

  /blockStatus/room/{roomID}:
    get:
      operationId: listRoomBans
      tags: [Rooms API]
      x-service: moderation
      x-unknown-fields: ignore
      x-streamed: true
      summary: List a room's bans
      description: "Whole, newest first. 404 `ROOM_NOT_FOUND`."
      security: [{roomToken: [], roomClientKey: []}]
      parameters: [{$ref: "#/components/parameters/roomID"}]
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/ListRoomBansResponse"}}}
        "401": {$ref: "#/components/responses/RoomNotAuthenticated"}
        "403": {$ref: "#/components/responses/RoomForbidden"}
        "404": {$ref: "#/components/responses/RoomNotFound"}
        "429": {$ref: "#/components/responses/RoomRateLimited"}
        "500": {$ref: "#/components/responses/RoomInternalError"}
        "503": {$ref: "#/components/responses/RoomUnavailable"}

  /v1/portal/chats/{chat_id}/ban:
    post:
      operationId: banInChat
      tags: [Portal API]
      x-service: moderation
      x-unknown-fields: ignore-unless-length
      x-repeatable: true
      summary: Ban a user from a chat
      description: "A channel ban, by the channel ban rule. Banning again replaces the ban."
      security: [{session: []}, {bearer: []}]
      parameters: [{$ref: "#/components/parameters/chat_id"}, {$ref: "#/components/parameters/idempotencyKey"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/BanInChatRequest"}
            example: {user_id: 7, duration: 3600, reason: Off topic}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/PortalSuccess"}}}
        "400": {$ref: "#/components/responses/PortalBadRequest"}
        "401": {$ref: "#/components/responses/PortalNotAuthenticated"}
        "403": {$ref: "#/components/responses/PortalForbidden"}
        "404": {$ref: "#/components/responses/PortalNotFound"}
        "413": {$ref: "#/components/responses/PortalTooLarge"}
        "415": {$ref: "#/components/responses/PortalUnsupportedMediaType"}
        "422": {$ref: "#/components/responses/PortalIdempotencyMismatch"}
        "429": {$ref: "#/components/responses/PortalRateLimited"}
        "500": {$ref: "#/components/responses/PortalInternalError"}
        "503": {$ref: "#/components/responses/PortalUnavailable"}

  /v1/portal/chats/{chat_id}/unban:
    post:
      operationId: unbanInChat
      tags: [Portal API]
      x-service: moderation
      x-unknown-fields: ignore
      summary: Lift a chat ban
      description: "200 whether or not the user is banned. `reason` goes to the audit log."
      security: [{session: []}, {bearer: []}]
      parameters: [{$ref: "#/components/parameters/chat_id"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/UnbanInChatRequest"}
            example: {user_id: 7, reason: Appeal upheld}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/PortalSuccess"}}}
        "400": {$ref: "#/components/responses/PortalBadRequest"}
        "401": {$ref: "#/components/responses/PortalNotAuthenticated"}
        "403": {$ref: "#/components/responses/PortalForbidden"}
        "404": {$ref: "#/components/responses/PortalNotFound"}
        "413": {$ref: "#/components/responses/PortalTooLarge"}
        "415": {$ref: "#/components/responses/PortalUnsupportedMediaType"}
        "429": {$ref: "#/components/responses/PortalRateLimited"}
        "500": {$ref: "#/components/responses/PortalInternalError"}
        "503": {$ref: "#/components/responses/PortalUnavailable"}

  /v1/admin/users/{user_id}/ban:
    post:
      operationId: banFromPlatform
      tags: [Platform API]
      x-service: moderation
      x-unknown-fields: ignore-unless-length
      x-repeatable: true
      summary: Ban a user everywhere
      description: >-
        Platform admins. Memberships are kept. A repeat returns the standing ban, and a suspension is replaced. With a
        length it is a suspension. The user need not be known. 400 for oneself, 403 for a known platform admin.
      parameters: [{$ref: "#/components/parameters/user_id"}, {$ref: "#/components/parameters/idempotencyKey"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/BanFromPlatformRequest"}
            example: {reason: spam}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/PlatformBan"}}}
        "400": {$ref: "#/components/responses/PlatformBadRequest"}
        "401": {$ref: "#/components/responses/PlatformNotAuthenticated"}
        "403": {$ref: "#/components/responses/PlatformForbidden"}
        "413": {$ref: "#/components/responses/PlatformTooLarge"}
        "415": {$ref: "#/components/responses/PlatformUnsupportedMediaType"}
        "422": {$ref: "#/components/responses/PlatformIdempotencyMismatch"}
        "429": {$ref: "#/components/responses/PlatformRateLimited"}
        "500": {$ref: "#/components/responses/PlatformInternalError"}
        "503": {$ref: "#/components/responses/PlatformUnavailable"}

  /v1/admin/users/{user_id}/suspend:
    post:
      operationId: suspendFromPlatform
      tags: [Platform API]
      x-service: moderation
      x-unknown-fields: ignore-unless-length
      x-repeatable: true
      summary: Suspend a user everywhere
      description: "As `ban`, for a time, so it needs one length. It replaces an earlier suspension, and is 409 under a ban."
      parameters: [{$ref: "#/components/parameters/user_id"}, {$ref: "#/components/parameters/idempotencyKey"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SuspendFromPlatformRequest"}
            example: {reason: harassment, duration_hours: 72}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/PlatformBan"}}}
        "400": {$ref: "#/components/responses/PlatformBadRequest"}
        "401": {$ref: "#/components/responses/PlatformNotAuthenticated"}
        "403": {$ref: "#/components/responses/PlatformForbidden"}
        "409": {$ref: "#/components/responses/PlatformConflict"}
        "413": {$ref: "#/components/responses/PlatformTooLarge"}
        "415": {$ref: "#/components/responses/PlatformUnsupportedMediaType"}
        "422": {$ref: "#/components/responses/PlatformIdempotencyMismatch"}
        "429": {$ref: "#/components/responses/PlatformRateLimited"}
        "500": {$ref: "#/components/responses/PlatformInternalError"}
        "503": {$ref: "#/components/responses/PlatformUnavailable"}

  /v1/admin/users/{user_id}/unban:
    post:
      operationId: unbanFromPlatform
      tags: [Platform API]
      x-service: moderation
      x-unknown-fields: ignore
      summary: Lift a ban or suspension
      description: Platform admins. 404 if there is neither.
      parameters: [{$ref: "#/components/parameters/user_id"}]
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/PlatformBan"}}}
        "400": {$ref: "#/components/responses/PlatformBadRequest"}
        "401": {$ref: "#/components/responses/PlatformNotAuthenticated"}
        "403": {$ref: "#/components/responses/PlatformForbidden"}
        "404": {$ref: "#/components/responses/PlatformNotFound"}
        "429": {$ref: "#/components/responses/PlatformRateLimited"}
        "500": {$ref: "#/components/responses/PlatformInternalError"}
        "503": {$ref: "#/components/responses/PlatformUnavailable"}

  /v1/admin/users/{user_id}/revoke-roles:
    post:
      operationId: revokeRoles
      tags: [Platform API]
      x-service: workspace
      summary: Revoke a user's platform roles
      description: >-
        Platform admins. Forgets the user's platform roles, and their tokens issued up to this second, or with no `iat`,
        carry none. They can then be banned, and their invites lose that rank. A later token can give a role again.
        Oneself is 400, and an unknown user 404.
      parameters: [{$ref: "#/components/parameters/user_id"}]
      responses:
        "200":
          description: OK.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/RoleRevocation"}
              example: {user_id: carol, revoked_at: "2027-01-31T09:30:00Z"}
        "400": {$ref: "#/components/responses/PlatformBadRequest"}
        "401": {$ref: "#/components/responses/PlatformNotAuthenticated"}
        "403": {$ref: "#/components/responses/PlatformForbidden"}
        "404": {$ref: "#/components/responses/PlatformNotFound"}
        "429": {$ref: "#/components/responses/PlatformRateLimited"}
        "500": {$ref: "#/components/responses/PlatformInternalError"}
        "503": {$ref: "#/components/responses/PlatformUnavailable"}

  /v1/admin/users:
    get:
      operationId: findUsers
      tags: [Platform API]
      x-service: workspace
      summary: Find users
      description: >-
        Platform admins. In order of id.
      parameters:
        - {name: cursor, in: query, description: The `next_cursor` of the page before., schema: {type: string}}
        - {name: limit, in: query, description: Default 50. More than 200 is cut to 200., schema: {type: integer, minimum: 1}}
        - {name: query, in: query, description: "The starts of words of a name in any order, the start of an address, `@domain`, or a whole id.", schema: {type: string}}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/UserPage"}}}
        "400": {$ref: "#/components/responses/PlatformBadRequest"}
        "401": {$ref: "#/components/responses/PlatformNotAuthenticated"}
        "403": {$ref: "#/components/responses/PlatformForbidden"}
        "429": {$ref: "#/components/responses/PlatformRateLimited"}
        "500": {$ref: "#/components/responses/PlatformInternalError"}
        "503": {$ref: "#/components/responses/PlatformUnavailable"}

  /v1/admin/workspaces:
    get:
      operationId: findWorkspaces
      tags: [Platform API]
      x-service: workspace
      summary: Find workspaces
      description: >-
        Platform admins.
      parameters:
        - {name: cursor, in: query, description: The `next_cursor` of the page before., schema: {type: string}}
        - {name: limit, in: query, description: Default 50. More than 200 is cut to 200., schema: {type: integer, minimum: 1}}
        - {name: query, in: query, description: "The starts of words of the name in any order, or a whole id.", schema: {type: string}}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/WorkspacePage"}}}
        "400": {$ref: "#/components/responses/PlatformBadRequest"}
        "401": {$ref: "#/components/responses/PlatformNotAuthenticated"}
        "403": {$ref: "#/components/responses/PlatformForbidden"}
        "429": {$ref: "#/components/responses/PlatformRateLimited"}
        "500": {$ref: "#/components/responses/PlatformInternalError"}
        "503": {$ref: "#/components/responses/PlatformUnavailable"}

  /v1/admin/bans:
    get:
      operationId: listPlatformBans
      tags: [Platform API]
      x-service: moderation
      summary: List bans and suspensions
      description: Platform admins. Newest first.
      parameters:
        - {name: cursor, in: query, description: The `next_cursor` of the page before., schema: {type: string}}
        - name: limit
          in: query
          description: Default 50. More than 200 is cut to 200.
          schema: {type: integer, minimum: 1}
        - {name: query, in: query, description: "The starts of words of a name in any order, the start of an address, or a whole id.", schema: {type: string}}
        - {name: user_id, in: query, description: Only this user., schema: {type: string}}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/PlatformBanPage"}}}
        "400": {$ref: "#/components/responses/PlatformBadRequest"}
        "401": {$ref: "#/components/responses/PlatformNotAuthenticated"}
        "403": {$ref: "#/components/responses/PlatformForbidden"}
        "429": {$ref: "#/components/responses/PlatformRateLimited"}
        "500": {$ref: "#/components/responses/PlatformInternalError"}
        "503": {$ref: "#/components/responses/PlatformUnavailable"}

  /v1/admin/moderation-log:
    get:
      operationId: listPlatformLog
      tags: [Platform API]
      x-service: moderation
      summary: List the whole audit log
      description: Platform admins. Newest first. Entries of the platform itself have no `workspace_id`.
      parameters:
        - {name: cursor, in: query, description: The `next_cursor` of the page before., schema: {type: string}}
        - name: limit
          in: query
          description: Default 50. More than 200 is cut to 200.
          schema: {type: integer, minimum: 1}
        - name: workspace_id
          in: query
          description: "Only this workspace, even a deleted one."
          schema: {type: string}
        - {name: action, in: query, description: Only this action., schema: {$ref: "#/components/schemas/AuditAction"}}
        - {name: actor_id, in: query, description: Only by this user., schema: {type: string}}
        - name: target_id
          in: query
          description: "Only on this user, invite, channel or workspace."
          schema: {type: string}
        - {name: since, in: query, description: Inclusive. A time or a date., schema: {type: string}}
        - {name: until, in: query, description: Exclusive. A time or a date., schema: {type: string}}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/AuditPage"}}}
        "400": {$ref: "#/components/responses/PlatformBadRequest"}
        "401": {$ref: "#/components/responses/PlatformNotAuthenticated"}
        "403": {$ref: "#/components/responses/PlatformForbidden"}
        "429": {$ref: "#/components/responses/PlatformRateLimited"}
        "500": {$ref: "#/components/responses/PlatformInternalError"}
        "503": {$ref: "#/components/responses/PlatformUnavailable"}

  /workspaces/{wid}/reports/create:
    post:
      operationId: createReport
      tags: [Reports]
      x-service: moderation
      x-repeatable: true
      summary: Report a present or former member
      description: >-
        Members, timed-out ones too, and `platform-service`. A report that is identical to an open one returns
        that one. 400 `self_target` or `target_not_member`. 403 `quota_exceeded` past 50 open reports of one reporter in
        the workspace.
      parameters: [{$ref: "#/components/parameters/wid"}, {$ref: "#/components/parameters/idempotencyKey"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CreateReportRequest"}
            example: {user_id: bob, category: spam, message_id: m-17, evidence: Cheap oars at example.com}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/ReportResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "422": {$ref: "#/components/responses/IdempotencyMismatch"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /me/reports:
    get:
      operationId: listOwnReports
      tags: [Reports]
      x-service: moderation
      summary: List your own reports
      description: >-
        Anyone with a token, banned or not. Newest first. A page spans at most ten workspaces, so it may be short although `has_more` is true.
      parameters:
        - {name: cursor, in: query, schema: {type: string, description: The `next_cursor` of the page before. Absent or empty for the first.}}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, description: Default 50. More than 200 is cut to 200.}}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/ReportPage"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/cases/list:
    post:
      operationId: listCases
      tags: [Reports]
      x-service: moderation
      x-repeatable: true
      summary: List cases
      description: >-
        Admins, who get the cases about people below them. Rank is checked on each read, so a page may be short although
        `has_more` is true.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ListCasesRequest"}
            example: {status: open}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/CasePage"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/cases/get:
    post:
      operationId: getCase
      tags: [Reports]
      x-service: moderation
      x-repeatable: true
      summary: Get a case with a page of its reports
      description: >-
        Admins who outrank its subject. Anyone else gets 404 `case_not_found`.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/GetCaseRequest"}
            example: {case_id: "01KCWQ8Y2E5F1A9S4K7M3PTN6H"}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/GetCaseResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/cases/claim:
    post:
      operationId: claimCase
      tags: [Reports]
      x-service: moderation
      summary: Claim a case for 15 minutes
      description: >-
        Admins who outrank its subject. Claiming it again starts the time again. 409 `already_claimed` or
        `already_resolved`.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ClaimCaseRequest"}
            example: {case_id: "01KCWQ8Y2E5F1A9S4K7M3PTN6H"}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/CaseResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/cases/release:
    post:
      operationId: releaseCase
      tags: [Reports]
      x-service: moderation
      summary: Release your claim on a case
      description: >-
        Admins who outrank its subject.  409 `already_claimed` or `already_resolved`.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ReleaseCaseRequest"}
            example: {case_id: "01KCWQ8Y2E5F1A9S4K7M3PTN6H"}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/CaseResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/cases/escalate:
    post:
      operationId: escalateCase
      tags: [Reports]
      x-service: moderation
      summary: Hand a case to the platform admins
      description: >-
        Admins who outrank its subject. From then on only they can act on it. 409 `already_claimed` or
        `already_resolved`.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/EscalateCaseRequest"}
            example: {case_id: "01KCWQ8Y2E5F1A9S4K7M3PTN6H"}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/CaseResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/cases/resolve:
    post:
      operationId: resolveCase
      tags: [Reports]
      x-service: moderation
      summary: Close a case and act on it in one step
      description: >-
        Admins who outrank its subject. Each action takes the terms of its own route, within that route's limits.
        Reports that came after `version` stay open. `dismiss` needs the newest `version`. 409 `already_resolved`,
        `already_claimed`, `already_timed_out` or `stale_version`. In a deleted workspace, only `dismiss` is left, and `ban` for
        someone who is banned from the platform.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ResolveCaseRequest"}
            example: {case_id: "01KCWQ8Y2E5F1A9S4K7M3PTN6H", version: 1, action: ban, statement: No adverts., duration_hours: 168}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/ResolveCaseResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /v1/admin/cases:
    get:
      operationId: listPlatformCases
      tags: [Platform API]
      x-service: moderation
      summary: List escalated cases and those that their workspace cannot review
      description: >-
        Platform admins, from all workspaces. Act on one by its workspace's routes, even if that workspace is deleted.
      parameters:
        - {name: status, in: query, schema: {type: string, enum: [open, escalated, resolved], description: By default the open and the escalated.}}
        - {name: order, in: query, schema: {type: string, enum: [oldest, newest], description: Default `oldest`.}}
        - {name: cursor, in: query, schema: {type: string, description: The `next_cursor` of the page before. Absent or empty for the first.}}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, description: Default 50. More than 200 is cut to 200.}}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/CasePage"}}}
        "400": {$ref: "#/components/responses/PlatformBadRequest"}
        "401": {$ref: "#/components/responses/PlatformNotAuthenticated"}
        "403": {$ref: "#/components/responses/PlatformForbidden"}
        "429": {$ref: "#/components/responses/PlatformRateLimited"}
        "500": {$ref: "#/components/responses/PlatformInternalError"}
        "503": {$ref: "#/components/responses/PlatformUnavailable"}

  /workspaces/{wid}/warnings/create:
    post:
      operationId: createWarning
      tags: [Warnings and notes]
      x-service: moderation
      x-repeatable: true
      summary: Warn a present or former member
      description: >-
        Admins, on people who rank below them. It restricts nothing, and lapses after its length, by default 90 days.
      parameters: [{$ref: "#/components/parameters/wid"}, {$ref: "#/components/parameters/idempotencyKey"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CreateWarningRequest"}
            example: {user_id: bob, statement: No adverts., category: spam}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/WarningResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "422": {$ref: "#/components/responses/IdempotencyMismatch"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/warnings/list:
    post:
      operationId: listWarnings
      tags: [Warnings and notes]
      x-service: moderation
      x-repeatable: true
      summary: List a person's active warnings
      description: >-
        Admins who outrank that person. Newest first.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ListWarningsRequest"}
            example: {user_id: bob}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/WarningPage"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/warnings/remove:
    post:
      operationId: removeWarning
      tags: [Warnings and notes]
      x-service: moderation
      summary: Remove a warning
      description: >-
        Admins who outrank its target.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/RemoveWarningRequest"}
            example: {warning_id: "01KCWQ8Y2E5F1A9S4K7M3PTN6H"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Success"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/notes/create:
    post:
      operationId: createNote
      tags: [Warnings and notes]
      x-service: moderation
      x-repeatable: true
      summary: Write a note about a present or former member
      description: >-
        Admins who outrank that person, who never sees it.
      parameters: [{$ref: "#/components/parameters/wid"}, {$ref: "#/components/parameters/idempotencyKey"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CreateNoteRequest"}
            example: {user_id: bob, text: Asked him twice to stop.}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/NoteResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "422": {$ref: "#/components/responses/IdempotencyMismatch"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/notes/list:
    post:
      operationId: listNotes
      tags: [Warnings and notes]
      x-service: moderation
      x-repeatable: true
      summary: List the notes about a person
      description: >-
        Admins who outrank that person. Newest first.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ListNotesRequest"}
            example: {user_id: bob}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/NotePage"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/notes/delete:
    post:
      operationId: deleteNote
      tags: [Warnings and notes]
      x-service: moderation
      summary: Delete a note
      description: >-
        Admins who outrank its subject. Anyone else gets 404 `note_not_found`.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/DeleteNoteRequest"}
            example: {note_id: "01KCWQ8Y2E5F1A9S4K7M3PTN6H"}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Success"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /me/export:
    get:
      operationId: exportOwnData
      tags: [Privacy]
      x-service: moderation
      x-streamed: true
      summary: Download your own data
      description: >-
        Anyone with a token, banned or not. It holds no invite code, and names nobody who blocked or reported you.
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/UserExport"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /v1/admin/users/{user_id}/export:
    get:
      operationId: exportUserData
      tags: [Privacy]
      x-service: moderation
      x-streamed: true
      summary: Download a user's data
      description: >-
        Platform admins. What `/me/export` gives that user, without their reports about the caller. An unknown user is 404.
      parameters: [{$ref: "#/components/parameters/user_id"}]
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/UserExport"}}}
        "400": {$ref: "#/components/responses/PlatformBadRequest"}
        "401": {$ref: "#/components/responses/PlatformNotAuthenticated"}
        "403": {$ref: "#/components/responses/PlatformForbidden"}
        "404": {$ref: "#/components/responses/PlatformNotFound"}
        "429": {$ref: "#/components/responses/PlatformRateLimited"}
        "500": {$ref: "#/components/responses/PlatformInternalError"}
        "503": {$ref: "#/components/responses/PlatformUnavailable"}

  /v1/admin/users/{user_id}/erase:
    post:
      operationId: eraseUser
      tags: [Privacy]
      x-service: moderation
      summary: Erase a user
      description: >-
        Either platform role. The user loses all access and their tokens are refused at once. Their memberships end, 100 at
        a time, and a workspace with nobody else in it is deleted.
        Their name, address and the texts by and about them go in the background. The comments and evidence of an unresolved
        case are held until it is resolved. Their sanctions stay in force. A repeat
        is 200. An unknown user is 404, a holder of a platform role 403 `target_outranks`, and the last owner of a workspace with other
        members 409 `last_owner`.
      parameters: [{$ref: "#/components/parameters/user_id"}]
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/ErasureResponse"}}}
        "400": {$ref: "#/components/responses/PlatformBadRequest"}
        "401": {$ref: "#/components/responses/PlatformNotAuthenticated"}
        "403": {$ref: "#/components/responses/PlatformForbidden"}
        "404": {$ref: "#/components/responses/PlatformNotFound"}
        "409": {$ref: "#/components/responses/PlatformConflict"}
        "429": {$ref: "#/components/responses/PlatformRateLimited"}
        "500": {$ref: "#/components/responses/PlatformInternalError"}
        "503": {$ref: "#/components/responses/PlatformUnavailable"}

  /v1/admin/users/{user_id}/erasure:
    get:
      operationId: getErasure
      tags: [Privacy]
      x-service: moderation
      summary: Follow a user's erasure
      description: Either platform role. 404 `erasure_not_found` if the user has never been erased.
      parameters: [{$ref: "#/components/parameters/user_id"}]
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/ErasureResponse"}}}
        "400": {$ref: "#/components/responses/PlatformBadRequest"}
        "401": {$ref: "#/components/responses/PlatformNotAuthenticated"}
        "403": {$ref: "#/components/responses/PlatformForbidden"}
        "404": {$ref: "#/components/responses/PlatformNotFound"}
        "429": {$ref: "#/components/responses/PlatformRateLimited"}
        "500": {$ref: "#/components/responses/PlatformInternalError"}
        "503": {$ref: "#/components/responses/PlatformUnavailable"}

  /me/sanctions:
    get:
      operationId: listOwnSanctions
      tags: [Appeals]
      x-service: moderation
      summary: List your own sanctions and warnings
      description: >-
        Anyone with a token, banned or not. Newest first, ended ones too. A workspace's are listed only if you are or
        were its member, or name one of them as `sanction_id`. A page may be short although `has_more` is true.
      parameters:
        - {name: sanction_id, in: query, schema: {$ref: "#/components/schemas/Id"}}
        - {name: cursor, in: query, schema: {type: string, description: The `next_cursor` of the page before. Absent or empty for the first.}}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, description: Default 50. More than 200 is cut to 200.}}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/PenaltyPage"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /me/appeals/create:
    post:
      operationId: createAppeal
      tags: [Appeals]
      x-service: moderation
      x-repeatable: true
      summary: Appeal against a sanction or a warning
      description: >-
        Its target, banned or not, until its `appealable_until`. 403 `appeal_period_over`, 404 `sanction_not_found` or
        409 `already_appealed`.
      parameters: [{$ref: "#/components/parameters/idempotencyKey"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/CreateAppealRequest"}
            example: {sanction_id: "01KCWQ8Y2E5F1A9S4K7M3PTN6H", text: My account was taken over.}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/OwnAppealResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "422": {$ref: "#/components/responses/IdempotencyMismatch"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/appeals/list:
    post:
      operationId: listAppeals
      tags: [Appeals]
      x-service: moderation
      x-repeatable: true
      summary: List appeals
      description: >-
        Whoever could lift the sanction, and never the appellant. That is checked on each read, so a page may be short
        although `has_more` is true.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ListAppealsRequest"}
            example: {status: open}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/AppealPage"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/appeals/decide:
    post:
      operationId: decideAppeal
      tags: [Appeals]
      x-service: moderation
      summary: Grant or deny an appeal
      description: >-
        Whoever could lift the sanction, and never the appellant. Granting lifts that sanction, and no newer one, in the
        same step. Its author gets 403 `own_sanction` for a denial while another member could decide. 409
        `already_decided`.
      parameters: [{$ref: "#/components/parameters/wid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/DecideAppealRequest"}
            example: {appeal_id: "01KCWQ8Y2E5F1A9S4K7M3PTN6H", decision: granted, statement: Welcome back.}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/DecideAppealResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "409": {$ref: "#/components/responses/Conflict"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /v1/admin/appeals:
    get:
      operationId: listPlatformAppeals
      tags: [Platform API]
      x-service: moderation
      summary: List the appeals that only platform admins can decide
      description: >-
        Platform admins. These are the appeals against platform bans and suspensions, and those that no admin or owner
        of their workspace could decide.
      parameters:
        - {name: status, in: query, schema: {type: string, enum: [open, granted, denied], description: Default `open`.}}
        - {name: order, in: query, schema: {type: string, enum: [oldest, newest], description: Default `oldest`.}}
        - {name: cursor, in: query, schema: {type: string, description: The `next_cursor` of the page before. Absent or empty for the first.}}
        - {name: limit, in: query, schema: {type: integer, minimum: 1, description: Default 50. More than 200 is cut to 200.}}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/AppealPage"}}}
        "400": {$ref: "#/components/responses/PlatformBadRequest"}
        "401": {$ref: "#/components/responses/PlatformNotAuthenticated"}
        "403": {$ref: "#/components/responses/PlatformForbidden"}
        "429": {$ref: "#/components/responses/PlatformRateLimited"}
        "500": {$ref: "#/components/responses/PlatformInternalError"}
        "503": {$ref: "#/components/responses/PlatformUnavailable"}

  /v1/admin/appeals/decide:
    post:
      operationId: decidePlatformAppeal
      tags: [Platform API]
      x-service: moderation
      summary: Grant or deny one of those appeals
      description: >-
        Platform admins. The author of a platform ban gets 403 `own_sanction` for a denial while another platform admin
        is known.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/DecidePlatformAppealRequest"}
            example: {appeal_id: "01KCWQ8Y2E5F1A9S4K7M3PTN6H", decision: granted, statement: Welcome back.}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/DecideAppealResponse"}}}
        "400": {$ref: "#/components/responses/PlatformBadRequest"}
        "401": {$ref: "#/components/responses/PlatformNotAuthenticated"}
        "403": {$ref: "#/components/responses/PlatformForbidden"}
        "404": {$ref: "#/components/responses/PlatformNotFound"}
        "409": {$ref: "#/components/responses/PlatformConflict"}
        "413": {$ref: "#/components/responses/PlatformTooLarge"}
        "415": {$ref: "#/components/responses/PlatformUnsupportedMediaType"}
        "429": {$ref: "#/components/responses/PlatformRateLimited"}
        "500": {$ref: "#/components/responses/PlatformInternalError"}
        "503": {$ref: "#/components/responses/PlatformUnavailable"}

  /access/v1/evaluation:
    post:
      operationId: evaluate
      tags: [Chat server]
      x-service: workspace
      x-unknown-fields: ignore
      x-repeatable: true
      summary: Check access
      description: >-
        OpenID AuthZEN 1.0. A denial is 200. Platform roles may ask about anyone, a user only about themselves.
        `X-Request-ID` is echoed.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/EvaluateRequest"}
            example: {subject: {type: user, id: bob}, action: {name: post}, resource: {type: channel, id: "42"}}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/Decision"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /access/v1/evaluations:
    post:
      operationId: evaluateMany
      tags: [Chat server]
      x-service: workspace
      x-unknown-fields: ignore
      x-repeatable: true
      summary: Check access in a batch
      description: "The top-level parts are defaults for each item. With no `evaluations`, this is the single check."
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: "#/components/schemas/EvaluateManyRequest"}
            example:
              action: {name: post}
              resource: {type: channel, id: "42"}
              evaluations: [{subject: {type: user, id: bob}}, {subject: {type: user, id: carol}}]
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/EvaluateManyResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /access/v1/search/subject:
    post:
      operationId: searchSubjects
      tags: [Chat server]
      x-service: workspace
      x-unknown-fields: ignore
      x-repeatable: true
      summary: Find who may do something
      description: >-
        Platform roles. The members whom an access check would allow. Anything unknown has no results.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SearchSubjectsRequest"}
            example: {subject: {type: user}, action: {name: read}, resource: {type: channel, id: "42"}}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/EntityResults"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /access/v1/search/resource:
    post:
      operationId: searchResources
      tags: [Chat server]
      x-service: workspace
      x-unknown-fields: ignore
      x-repeatable: true
      summary: Find where a user may do something
      description: >-
        The user's workspaces, or the channels of `context.workspace_id`, in which an access check would allow it.
        Platform roles may ask about anyone, a user only about themselves.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SearchResourcesRequest"}
            example:
              subject: {type: user, id: bob}
              action: {name: read}
              resource: {type: channel}
              context: {workspace_id: "01KCWQ4M9T3V8XG2H6N5RJZB7D"}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/EntityResults"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /access/v1/search/action:
    post:
      operationId: searchActions
      tags: [Chat server]
      x-service: workspace
      x-unknown-fields: ignore
      x-repeatable: true
      summary: Find what a user may do
      description: >-
        Platform roles may ask about anyone, a user only about themselves.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/SearchActionsRequest"}
            example: {subject: {type: user, id: bob}, resource: {type: channel, id: "42"}}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/ActionResults"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /.well-known/authzen-configuration:
    get:
      operationId: getAuthzenConfiguration
      tags: [Chat server]
      x-service: gateway
      x-unknown-fields: ignore
      summary: Find the access checks
      description: AuthZEN metadata.
      security: []
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/AuthzenConfiguration"}}}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}

  /workspaces/{wid}/hidden-users:
    get:
      operationId: listHiddenUsers
      tags: [Chat server]
      x-service: moderation
      x-streamed: true
      summary: List hidden authors
      description: >-
        Members and platform roles. Those whom the viewer blocks, and those under a ban with `hide_messages`.
      parameters:
        - {$ref: "#/components/parameters/wid"}
        - name: viewer_id
          in: query
          description: Another viewer than the caller. `platform-service` only.
          schema: {type: string}
        - name: If-None-Match
          in: header
          description: The `ETag` of an earlier response. If the list is still the same, the answer is 304.
          schema: {type: string}
      responses:
        "200":
          description: OK.
          headers: {ETag: {schema: {type: string}}}
          content: {application/json: {schema: {$ref: "#/components/schemas/HiddenUsers"}}}
        "304": {description: The list has not changed.}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /channels/{cid}/hidden-users:
    post:
      operationId: listHiddenAuthors
      tags: [Chat server]
      x-service: moderation
      x-repeatable: true
      summary: Find the hidden authors of a page of messages
      description: >-
        Those who can see the channel, and platform roles. Returns those of the authors whom the viewer blocks or who are
        under a ban with `hide_messages`. Only `platform-service` may name another viewer than the caller.
      parameters: [{$ref: "#/components/parameters/cid"}]
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ListHiddenAuthorsRequest"}
            example: {author_ids: [bob, carol]}
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/HiddenUsers"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /activity:
    post:
      operationId: reportActivity
      tags: [Chat server]
      x-service: workspace
      x-unknown-fields: ignore
      x-repeatable: true
      summary: Report activity
      description: >-
        `platform-service`. It is counted when this returns, and a repeat counts once. `message.posted` needs
        `message_id` and `author_id`, `message.deleted` needs `message_id`, and `channel.read` needs `user_id`.
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/ReportActivityRequest"}
            example:
              events: [{type: message.posted, channel_id: "42", message_id: m1, author_id: bob, mentions: [alice]}]
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/ReportActivityResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /channels/{cid}/mark-read:
    post:
      operationId: markRead
      tags: [Channels]
      x-service: workspace
      summary: Mark a channel as read
      description: "Up to that message, or with none, everything. A mark never moves back."
      parameters: [{$ref: "#/components/parameters/cid"}]
      requestBody:
        required: false
        content:
          application/json:
            schema: {$ref: "#/components/schemas/MarkReadRequest"}
            example: {message_id: m1}
      responses:
        "200":
          description: Done.
          content: {application/json: {schema: {$ref: "#/components/schemas/Success"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "413": {$ref: "#/components/responses/TooLarge"}
        "415": {$ref: "#/components/responses/UnsupportedMediaType"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/notifications:
    get:
      operationId: getNotifications
      tags: [Workspaces]
      x-service: workspace
      x-streamed: true
      summary: Get unread counts
      description: >-
        For each of the caller's workspaces, in their order. Their own messages and those of hidden authors do not
        count. A channel counts up to 1,000. Another user's `user_id` is 403, except from `platform-service`.
      parameters: [{$ref: "#/components/parameters/viewer"}]
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/NotificationsResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/unread:
    get:
      operationId: getUnread
      tags: [Channels]
      x-service: workspace
      x-streamed: true
      summary: Get unread counts for each channel
      description: >-
        Members. For each channel that the user is in, oldest first. Another user's `user_id` is 403, except from
        `platform-service`.
      parameters: [{$ref: "#/components/parameters/wid"}, {$ref: "#/components/parameters/viewer"}]
      responses:
        "200":
          description: OK.
          content: {application/json: {schema: {$ref: "#/components/schemas/UnreadResponse"}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

  /workspaces/{wid}/events:
    get:
      operationId: streamEvents
      tags: [Chat server]
      x-service: gateway
      summary: Stream live events
      description: >-
        Members and platform roles. Server-Sent Events, cut to what the caller may see. It closes when their rights or
        token end, or they fall too far behind. `/asyncapi.json` describes the events.
      parameters:
        - {$ref: "#/components/parameters/wid"}
        - name: Last-Event-ID
          in: header
          description: Nothing is replayed. The stream starts with the event `reset`, which means "list what you need again".
          schema: {type: string}
      responses:
        "200":
          description: Each `data` is one CloudEvent.
          content: {text/event-stream: {schema: {type: string}}}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/NotAuthenticated"}
        "403": {$ref: "#/components/responses/Forbidden"}
        "404": {$ref: "#/components/responses/NotFound"}
        "429": {$ref: "#/components/responses/RateLimited"}
        "500": {$ref: "#/components/responses/InternalError"}
        "503": {$ref: "#/components/responses/Unavailable"}

components:
  securitySchemes:
    bearer:
      type: http
      scheme: bearer
      bearerFormat: JWT
      description: "An access token from your identity provider. Locally: `./run token alice`."
    roomToken:
      type: apiKey
      in: header
      name: IM-Authorization
      description: "The access token, bare or after `Bearer `."
    roomClientKey:
      type: apiKey
      in: header
      name: IM-CLIENT-KEY
      description: The value of `GATEHOUSE_ROOM_CLIENT_KEY`.
    session:
      type: apiKey
      in: cookie
      name: psession
      description: "The access token. It does not count from a foreign `Origin`, or with a body that is not JSON."
  parameters:
    idempotencyKey:
      name: Idempotency-Key
      in: header
      description: >-
        Makes the request safe to repeat for 24 hours: a repeat gives the first 200 again, and creates nothing. It may be
        quoted or bare, and counts for one caller, method and path.
      schema: {type: string, minLength: 1, maxLength: 255}
    viewer:
      name: user_id
      in: query
      description: With it, `platform-service` gets what this user would.
      schema: {$ref: "#/components/schemas/UserId"}
    wid:
      name: wid
      in: path
      required: true
      description: The workspace's id.
      schema: {type: string}
      example: "01KCWQ4M9T3V8XG2H6N5RJZB7D"
    code:
      name: code
      in: path
      required: true
      description: The invite's code.
      schema: {type: string}
      example: "8f3b61c0d94e47a2b5c8e1f07a6d2394"
    id:
      name: id
      in: path
      required: true
      description: The file's id.
      schema: {type: string}
      example: "01KCWQ8Y2E5F1A9S4K7M3PTN6H"
    cid:
      name: cid
      in: path
      required: true
      description: The channel's id or `external_id`.
      schema: {type: string}
      example: "01KCWQ8Y2E5F1A9S4K7M3PTN6H"
    roomID:
      name: roomID
      in: path
      required: true
      description: The channel's id or `external_id`.
      schema: {type: string}
      example: demo-room
    chat_id:
      name: chat_id
      in: path
      required: true
      description: The channel's id or `external_id`.
      schema: {type: string}
      example: "42"
    blockee:
      name: blockee
      in: path
      required: true
      description: "The user's id, percent-encoded."
      schema: {type: string}
      example: bob
    user_id:
      name: user_id
      in: path
      required: true
      description: "The user's id, percent-encoded."
      schema: {type: string}
      example: bob
  responses:
    BadRequest:
      description: "The request is wrong, and nothing was changed."
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
          example: {error: {code: VALIDATION_ERROR, message: user_id is required., reason: invalid_field}}
    NotAuthenticated:
      description: "`missing_token` or `invalid_token`."
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
          example: {error: {code: NOT_AUTHENTICATED, message: The token has expired., reason: invalid_token}}
    Forbidden:
      description: The caller may not do this.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
          example: {error: {code: PERMISSION_DENIED, message: You are banned from this workspace., reason: banned}}
    NotFound:
      description: Something that the request names does not exist.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
          example:
            error:
              code: NOT_FOUND
              message: "There is no such workspace, or you are not in it."
              reason: workspace_not_found
    Conflict:
      description: Someone else was first. The route's description names the reasons, which for a sanction are `already_banned` and `already_timed_out`.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
          example:
            error:
              code: VALIDATION_ERROR
              message: user_id is already banned from this workspace.
              reason: already_banned
    TooLarge:
      description: "`too_large`. The message names the limit."
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
          example:
            error: {code: VALIDATION_ERROR, message: The request body is over the limit of 1 MiB., reason: too_large}
    UnsupportedMediaType:
      description: "`unsupported_media_type`."
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
          example:
            error:
              code: VALIDATION_ERROR
              message: Content-Type must be application/json.
              reason: unsupported_media_type
    IdempotencyMismatch:
      description: The `Idempotency-Key` was used with another body.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
          example:
            error: {code: VALIDATION_ERROR, message: This Idempotency-Key was used with another body., reason: idempotency_mismatch}
    RateLimited:
      description: "Too many requests, or too many live connections, uploads, downloads or unread answers."
      headers: {Retry-After: {required: true, description: Seconds., schema: {type: integer}}}
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
          example:
            error: {code: RATE_LIMITED, message: The limit is 200 requests a second. Slow down., reason: rate_limited}
    InternalError:
      description: A bug in Gatehouse.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
          example: {error: {code: INTERNAL_ERROR, message: Something went wrong on our side., reason: internal_error}}
    Unavailable:
      description: A dependency is down. A change settles as wholly done or not done.
      headers: {Retry-After: {required: true, description: Seconds., schema: {type: integer}}}
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
          example:
            error:
              code: UNAVAILABLE
              message: workspace-service is not answering. Try again shortly.
              reason: unavailable
    RoomBadRequest:
      description: "The request is wrong, and nothing was changed."
      content:
        application/json:
          schema: {$ref: "#/components/schemas/RoomError"}
          example:
            RC: 400
            RM: Bad request
            error: {code: VALIDATION_ERROR, message: blockee is your own. Name someone else.}
    RoomNotAuthenticated:
      description: The token has expired.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/RoomError"}
          example: {RC: 401, RM: Unauthorized, error: {code: INVALID_TOKEN, message: The token has expired.}}
    RoomForbidden:
      description: The caller may not do this.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/RoomError"}
          example:
            RC: 403
            RM: Access denied
            error: {code: INSUFFICIENT_PERMISSIONS, message: This needs a higher role.}
    RoomNotFound:
      description: Something that the request names does not exist.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/RoomError"}
          example:
            RC: 404
            RM: Resource not found
            error: {code: ROOM_NOT_FOUND, message: "There is no such channel, or you cannot see it."}
    RoomConflict:
      description: blockee is already blocked in this room.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/RoomError"}
          example:
            RC: 409
            RM: User already blocked
            error: {code: USER_ALREADY_BLOCKED, message: blockee is already blocked in this room.}
    RoomRateLimited:
      description: "Too many requests, or too many live connections, uploads, downloads or unread answers."
      headers: {Retry-After: {required: true, description: Seconds., schema: {type: integer}}}
      content:
        application/json:
          schema: {$ref: "#/components/schemas/RoomError"}
          example:
            RC: 429
            RM: Too many requests
            error: {code: RATE_LIMITED, message: The limit is 200 requests a second. Slow down.}
    RoomInternalError:
      description: A bug in Gatehouse.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/RoomError"}
          example:
            RC: 500
            RM: Server error
            error: {code: INTERNAL_ERROR, message: Something went wrong on our side.}
    RoomUnavailable:
      description: A dependency is down. A change settles as wholly done or not done.
      headers: {Retry-After: {required: true, description: Seconds., schema: {type: integer}}}
      content:
        application/json:
          schema: {$ref: "#/components/schemas/RoomError"}
          example:
            RC: 503
            RM: Server error
            error: {code: UNAVAILABLE, message: workspace-service is not answering. Try again shortly.}
    PortalBadRequest:
      description: "The request is wrong, and nothing was changed."
      content:
        application/json:
          schema: {$ref: "#/components/schemas/PortalError"}
          example: {ok: false, error: {code: VALIDATION_ERROR, message: user_id is required., reason: invalid_field}}
    PortalNotAuthenticated:
      description: "`missing_token` or `invalid_token`."
      content:
        application/json:
          schema: {$ref: "#/components/schemas/PortalError"}
          example: {ok: false, error: {code: NOT_AUTHENTICATED, message: The token has expired., reason: invalid_token}}
    PortalForbidden:
      description: The caller may not do this.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/PortalError"}
          example:
            ok: false
            error: {code: PERMISSION_DENIED, message: This needs a higher role., reason: insufficient_role}
    PortalNotFound:
      description: Something that the request names does not exist.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/PortalError"}
          example:
            ok: false
            error:
              code: NOT_FOUND
              message: "There is no such channel, or you cannot see it."
              reason: channel_not_found
    PortalTooLarge:
      description: "`too_large`. The message names the limit."
      content:
        application/json:
          schema: {$ref: "#/components/schemas/PortalError"}
          example:
            ok: false
            error: {code: VALIDATION_ERROR, message: The request body is over the limit of 1 MiB., reason: too_large}
    PortalUnsupportedMediaType:
      description: "`unsupported_media_type`."
      content:
        application/json:
          schema: {$ref: "#/components/schemas/PortalError"}
          example:
            ok: false
            error:
              code: VALIDATION_ERROR
              message: Content-Type must be application/json.
              reason: unsupported_media_type
    PortalIdempotencyMismatch:
      description: The `Idempotency-Key` was used with another body.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/PortalError"}
          example:
            ok: false
            error: {code: VALIDATION_ERROR, message: This Idempotency-Key was used with another body., reason: idempotency_mismatch}
    PortalRateLimited:
      description: "Too many requests, or too many live connections, uploads, downloads or unread answers."
      headers: {Retry-After: {required: true, description: Seconds., schema: {type: integer}}}
      content:
        application/json:
          schema: {$ref: "#/components/schemas/PortalError"}
          example:
            ok: false
            error: {code: RATE_LIMITED, message: The limit is 200 requests a second. Slow down., reason: rate_limited}
    PortalInternalError:
      description: A bug in Gatehouse.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/PortalError"}
          example:
            ok: false
            error: {code: INTERNAL_ERROR, message: Something went wrong on our side., reason: internal_error}
    PortalUnavailable:
      description: A dependency is down. A change settles as wholly done or not done.
      headers: {Retry-After: {required: true, description: Seconds., schema: {type: integer}}}
      content:
        application/json:
          schema: {$ref: "#/components/schemas/PortalError"}
          example:
            ok: false
            error:
              code: UNAVAILABLE
              message: workspace-service is not answering. Try again shortly.
              reason: unavailable
    PlatformBadRequest:
      description: "The request is wrong, and nothing was changed."
      content:
        application/json:
          schema: {$ref: "#/components/schemas/PlatformError"}
          example: {error: VALIDATION_ERROR, message: user_id is required.}
    PlatformNotAuthenticated:
      description: The token has expired.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/PlatformError"}
          example: {error: NOT_AUTHENTICATED, message: The token has expired.}
    PlatformForbidden:
      description: The caller may not do this.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/PlatformError"}
          example: {error: PERMISSION_DENIED, message: This needs a higher role.}
    PlatformNotFound:
      description: Something that the request names does not exist.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/PlatformError"}
          example: {error: NOT_FOUND, message: user_id has no active ban here.}
    PlatformConflict:
      description: user_id is already banned.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/PlatformError"}
          example: {error: VALIDATION_ERROR, message: user_id is already banned.}
    PlatformTooLarge:
      description: The request body is over the limit of 1 MiB.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/PlatformError"}
          example: {error: VALIDATION_ERROR, message: The request body is over the limit of 1 MiB.}
    PlatformUnsupportedMediaType:
      description: Content-Type must be application/json.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/PlatformError"}
          example: {error: VALIDATION_ERROR, message: Content-Type must be application/json.}
    PlatformIdempotencyMismatch:
      description: The `Idempotency-Key` was used with another body.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/PlatformError"}
          example:
            {error: VALIDATION_ERROR, message: This Idempotency-Key was used with another body.}
    PlatformRateLimited:
      description: "Too many requests, or too many live connections, uploads, downloads or unread answers."
      headers: {Retry-After: {required: true, description: Seconds., schema: {type: integer}}}
      content:
        application/json:
          schema: {$ref: "#/components/schemas/PlatformError"}
          example: {error: RATE_LIMITED, message: The limit is 200 requests a second. Slow down.}
    PlatformInternalError:
      description: A bug in Gatehouse.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/PlatformError"}
          example: {error: INTERNAL_ERROR, message: Something went wrong on our side.}
    PlatformUnavailable:
      description: A dependency is down, or an upgrade is in progress. A change settles as wholly done or not done.
      headers: {Retry-After: {required: true, description: Seconds., schema: {type: integer}}}
      content:
        application/json:
          schema: {$ref: "#/components/schemas/PlatformError"}
          example: {error: UNAVAILABLE, message: workspace-service is not answering. Try again shortly.}
  schemas:
    Id: {type: string, pattern: "^[0-9A-Za-z]{26}$", example: "01KCWQ4M9T3V8XG2H6N5RJZB7D", description: A ULID.}
    UserId:
      type: string
      minLength: 1
      maxLength: 255
      example: bob
      description: The `sub` of the user's token. Opaque and case-sensitive.
    Role: {type: string, enum: [owner, admin, member, guest]}
    Level: {type: string, enum: [everyone, members, admins], description: "`everyone` includes guests."}
    Success: {type: object, required: [success], properties: {success: {type: boolean}}, example: {success: true}}
    MemberStatus: {type: string, enum: [active, timed_out, banned, former], description: Only for admins.}
    Category: {type: string, enum: [spam, harassment, hate, sexual, violence, illegal, other]}
    Statement: {type: string, maxLength: 2000, description: "The grounds, written for the sanction's target. `reason` stays private."}
    SanctionEnd:
      type: string
      format: date-time
      description: >-
        A sanction takes at most one length: `duration_hours`, `duration_seconds`, `expires_in_hours` or `expires_at`.
        Without one, `duration` and `until` are 400, so that a slip cannot make it permanent.
    Query:
      type: string
      description: >-
        Words in any order, each of which starts a word of a name or nickname, whatever its case, accents and punctuation.
        Also the start of an address, `@domain`, or a whole user id. At most 1,000 characters.
    JoinLimit:
      type: object
      description: >-
        At most `count` people may join by link in any `seconds`. The next is refused, and invites are paused for
        `pause_seconds`. A `count` of 0 turns it off.
      required: [count]
      properties:
        count: {type: integer, minimum: 0, maximum: 10000}
        seconds: {type: integer, minimum: 1, maximum: 86400}
        pause_seconds: {type: integer, minimum: 1, maximum: 604800}
      example: {count: 20, seconds: 60, pause_seconds: 3600}
    Failure:
      type: object
      description: A user whom a bulk route could not act on.
      required: [user_id, reason]
      properties:
        user_id: {$ref: "#/components/schemas/UserId"}
        reason: {$ref: "#/components/schemas/ErrorReason"}
      example: {user_id: carol, reason: target_outranks}
    User:
      type: object
      required: [user_id, display_name, platform_roles]
      properties:
        user_id: {$ref: "#/components/schemas/UserId"}
        display_name: {type: string}
        email: {type: string}
        platform_roles: {type: array, items: {type: string}}
        avatar_url: {type: string}
        is_banned: {type: boolean, description: In a platform admin's search. True under a platform ban or suspension.}
        suspended_until: {type: string, format: date-time}
      example: {user_id: bob, display_name: Bob, email: bob@example.com, platform_roles: []}
    ChannelName:
      type: object
      description: A channel that a person is in, or is banned from. Each list has at most 200.
      required: [channel_id, name]
      properties:
        channel_id: {$ref: "#/components/schemas/Id"}
        name: {type: string}
        expires_at: {type: string, format: date-time, description: The end of the ban.}
      example: {channel_id: "01KCWQ8Y2E5F1A9S4K7M3PTN6H", name: regatta}
    ErrorReason:
      type: string
      description: The stable cause, for a program to read. Later versions may add values.
      enum: [
        unknown_field,
        invalid_json, invalid_field, invalid_cursor, invalid_request, invalid_image, unsupported_image, name_taken,
        name_mismatch, external_id_taken, self_target, target_not_member, malformed_id, missing_token, invalid_token,
        not_a_member, insufficient_role, target_outranks, not_in_channel, own_role, own_sanction, appeal_period_over,
        banned, platform_banned, timed_out, target_timed_out, quota_exceeded, last_owner, last_default_channel,
        invite_expired, invite_used_up, invite_superseded, invites_paused, inviter_not_allowed, email_mismatch,
        invalid_signature, origin_not_allowed, route_not_found, workspace_not_found, user_not_found, channel_not_found,
        ban_not_found, timeout_not_found, invite_not_found, file_not_found, case_not_found, warning_not_found,
        note_not_found, sanction_not_found, appeal_not_found, method_not_allowed, already_banned, already_timed_out,
        already_claimed, already_resolved, stale_version, already_appealed, already_decided, too_large,
        unsupported_media_type, idempotency_mismatch, rate_limited, too_many_connections, internal_error, unavailable,
        invalid_file, import_not_found, erasure_not_found
        ]
    Error:
      type: object
      required: [error]
      properties:
        error: {$ref: "#/components/schemas/ErrorDetail"}
    Settings:
      type: object
      description: "`join_limit` is there only while it is on."
      required:
        - show_join_leave_messages
        - who_can_create_channels
        - who_can_create_invites
        - who_can_pin_messages
        - who_can_manage_custom_emoji
        - who_can_see_emails
      properties:
        show_join_leave_messages: {type: boolean}
        who_can_create_channels: {$ref: "#/components/schemas/Level"}
        who_can_create_invites: {$ref: "#/components/schemas/Level"}
        who_can_pin_messages: {$ref: "#/components/schemas/Level"}
        who_can_manage_custom_emoji: {$ref: "#/components/schemas/Level"}
        who_can_see_emails: {$ref: "#/components/schemas/Level"}
        join_limit: {$ref: "#/components/schemas/JoinLimit"}
      example:
        show_join_leave_messages: true
        who_can_create_channels: members
        who_can_create_invites: admins
        who_can_pin_messages: members
        who_can_manage_custom_emoji: members
        who_can_see_emails: admins
    PartialSettings:
      type: object
      description: An update changes only the keys that it sends. An old log entry lacks the keys that came later.
      properties:
        show_join_leave_messages: {type: boolean}
        who_can_create_channels: {$ref: "#/components/schemas/Level"}
        who_can_create_invites: {$ref: "#/components/schemas/Level"}
        who_can_pin_messages: {$ref: "#/components/schemas/Level"}
        who_can_manage_custom_emoji: {$ref: "#/components/schemas/Level"}
        who_can_see_emails: {$ref: "#/components/schemas/Level"}
        join_limit: {$ref: "#/components/schemas/JoinLimit"}
    Workspace:
      type: object
      description: "`role` is the caller's, and absent for a platform admin who is no member."
      required: [id, name, slug, settings, parsed_settings, created_at, updated_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        name: {type: string}
        slug: {type: string, pattern: "^[a-z0-9-]+$", description: URL-safe and unique. It stays on a rename.}
        icon_url: {type: string}
        settings: {type: string, description: "`parsed_settings` as a JSON string."}
        parsed_settings: {$ref: "#/components/schemas/Settings"}
        role: {$ref: "#/components/schemas/Role"}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        invites_paused_until: {type: string, format: date-time}
      example:
        id: "01KCWQ4M9T3V8XG2H6N5RJZB7D"
        name: Rowing Club
        slug: rowing-club
        icon_url: "/files/01KCWQ8Y2E5F1A9S4K7M3PTN6H/download?sig=5d1c0a7e9b3f4c62a8e07d15b9c3f624"
        settings: "{\"show_join_leave_messages\":true,\"who_can_create_channels\":\"members\",\"who_can_create_invites\":\"admins\",\"who_can_pin_messages\":\"members\",\"who_can_manage_custom_emoji\":\"members\"}"
        parsed_settings:
          show_join_leave_messages: true
          who_can_create_channels: members
          who_can_create_invites: admins
          who_can_pin_messages: members
          who_can_manage_custom_emoji: members
          who_can_see_emails: admins
        role: owner
        created_at: "2027-01-31T09:30:00Z"
        updated_at: "2027-01-31T09:30:00Z"
    Member:
      type: object
      required: [id, user_id, workspace_id, role, created_at, updated_at, email, email_verified, display_name, is_banned]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        user_id: {$ref: "#/components/schemas/UserId"}
        workspace_id: {$ref: "#/components/schemas/Id"}
        role: {$ref: "#/components/schemas/Role"}
        display_name_override: {type: string}
        invite_id: {type: string, description: The invite they came by. Shown to admins.}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        email: {type: string, description: "Empty if none is known, or if `who_can_see_emails` hides it."}
        email_verified: {type: boolean, description: "Whether a token of the user called their address verified, shown or not."}
        display_name: {type: string, description: Never an address or taken from one.}
        avatar_url: {type: string, description: A Gravatar is left out where the address is hidden.}
        gravatar_url: {type: string}
        is_banned:
          type: boolean
          description: "True under a platform ban, and for a member whom a ban removed, who is listed while it lasts."
        timed_out_until: {type: string, format: date-time}
        left_at: {type: string, format: date-time, description: For a former member.}
        status: {$ref: "#/components/schemas/MemberStatus"}
      example:
        id: "01KCWQ8Y2E5F1A9S4K7M3PTN6H"
        user_id: bob
        workspace_id: "01KCWQ4M9T3V8XG2H6N5RJZB7D"
        role: member
        created_at: "2027-01-31T09:30:00Z"
        updated_at: "2027-01-31T09:30:00Z"
        email: bob@example.com
        email_verified: true
        display_name: Bob
        is_banned: false
    InviteStatus:
      type: string
      enum: [active, revoked, expired, used_up, inviter_not_allowed]
      description: >-
        Only an `active` invite admits people. `inviter_not_allowed` means that its creator could not create it now.
    Invite:
      type: object
      required: [id, workspace_id, role, created_by, use_count, created_at, status]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        workspace_id: {$ref: "#/components/schemas/Id"}
        code: {type: string, description: Only where the caller could create this invite now.}
        url: {type: string, description: "The page that accepts it. Only beside `code`, and not where the gateway's pages are turned off."}
        invited_email: {type: string}
        role: {$ref: "#/components/schemas/Role"}
        created_by: {$ref: "#/components/schemas/UserId"}
        max_uses: {type: integer}
        use_count: {type: integer}
        expires_at: {type: string, format: date-time}
        revoked_at: {type: string, format: date-time}
        created_at: {type: string, format: date-time}
        label: {type: string}
        created_by_name: {type: string, description: Only in lists.}
        status: {$ref: "#/components/schemas/InviteStatus"}
    NewInvite:
      type: object
      required: [id, workspace_id, code, role, created_by, use_count, created_at, status]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        workspace_id: {$ref: "#/components/schemas/Id"}
        code: {type: string}
        url: {type: string, description: "The page that accepts it. It is absent where the gateway's pages are turned off."}
        invited_email: {type: string}
        role: {$ref: "#/components/schemas/Role"}
        created_by: {$ref: "#/components/schemas/UserId"}
        max_uses: {type: integer}
        use_count: {type: integer}
        expires_at: {type: string, format: date-time}
        revoked_at: {type: string, format: date-time}
        created_at: {type: string, format: date-time}
        label: {type: string}
        status: {$ref: "#/components/schemas/InviteStatus"}
      example:
        id: "01KCWQ8Y2E5F1A9S4K7M3PTN6H"
        workspace_id: "01KCWQ4M9T3V8XG2H6N5RJZB7D"
        code: "8f3b61c0d94e47a2b5c8e1f07a6d2394"
        url: https://api.example.com/join/8f3b61c0d94e47a2b5c8e1f07a6d2394
        role: member
        created_by: alice
        max_uses: 5
        use_count: 0
        status: active
        expires_at: "2027-02-01T09:30:00Z"
        created_at: "2027-01-31T09:30:00Z"
    Ban:
      type: object
      description: "The names are there in lists, for users who are or were members. The reader's own ban has no `reason`, and `hidden` as `banned_by`."
      required: [id, workspace_id, user_id, banned_by, hide_messages, created_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        workspace_id: {$ref: "#/components/schemas/Id"}
        user_id: {$ref: "#/components/schemas/UserId"}
        banned_by: {$ref: "#/components/schemas/UserId"}
        reason: {type: string}
        hide_messages: {type: boolean}
        expires_at: {type: string, format: date-time}
        created_at: {type: string, format: date-time}
        user_display_name: {type: string}
        user_email: {type: string}
        user_avatar_url: {type: string}
        banned_by_name: {type: string}
        channel_id: {$ref: "#/components/schemas/Id"}
        statement: {type: string}
        category: {$ref: "#/components/schemas/Category"}
        automated: {type: boolean}
        was_member: {type: boolean, description: In a new ban. False if the user has never been in the workspace.}
        import_id: {$ref: "#/components/schemas/Id"}
      example:
        id: "01KCWQ8Y2E5F1A9S4K7M3PTN6H"
        workspace_id: "01KCWQ4M9T3V8XG2H6N5RJZB7D"
        user_id: bob
        banned_by: alice
        reason: Posting adverts
        hide_messages: false
        expires_at: "2027-02-01T09:30:00Z"
        created_at: "2027-01-31T09:30:00Z"
        user_display_name: Bob
        banned_by_name: Alice
    Block:
      type: object
      required: [workspace_id, blocker_id, blocked_id, created_at]
      properties:
        workspace_id: {$ref: "#/components/schemas/Id"}
        blocker_id: {$ref: "#/components/schemas/UserId"}
        blocked_id: {$ref: "#/components/schemas/UserId"}
        created_at: {type: string, format: date-time}
        display_name: {type: string}
        email: {type: string}
        avatar_url: {type: string}
      example:
        workspace_id: "01KCWQ4M9T3V8XG2H6N5RJZB7D"
        blocker_id: alice
        blocked_id: bob
        created_at: "2027-01-31T09:30:00Z"
        display_name: Bob
    CaseAction: {type: string, enum: [dismiss, warn, timeout, remove, ban]}
    Report:
      type: object
      description: >-
        A report holds nothing of its case but `status`. The names are there in lists.
      required: [id, workspace_id, user_id, category, evidence_source, status, created_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        workspace_id: {$ref: "#/components/schemas/Id"}
        workspace_name: {type: string}
        user_id: {$ref: "#/components/schemas/UserId"}
        user_display_name: {type: string}
        reporter_id: {$ref: "#/components/schemas/UserId"}
        reporter_name: {type: string}
        category: {$ref: "#/components/schemas/Category"}
        comment: {type: string}
        channel_id: {$ref: "#/components/schemas/Id"}
        message_id: {type: string}
        evidence: {type: string}
        evidence_source: {type: string, enum: [reporter, chat_server], description: Who sent the report. A reporter could have made their evidence up.}
        status: {type: string, enum: [open, actioned, dismissed]}
        created_at: {type: string, format: date-time}
    Case:
      type: object
      description: >-
        The reports about one user in one workspace, until a moderator resolves them. The names are there in lists and
        in `cases/get`.
      required: [id, workspace_id, user_id, status, report_count, categories, version, created_at, updated_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        workspace_id: {$ref: "#/components/schemas/Id"}
        workspace_name: {type: string}
        workspace_deleted: {type: boolean, description: "True if the case has outlived its workspace. It is deleted once it is resolved."}
        user_id: {$ref: "#/components/schemas/UserId"}
        user_display_name: {type: string}
        status: {$ref: "#/components/schemas/CaseStatus"}
        report_count: {type: integer}
        categories: {type: array, items: {$ref: "#/components/schemas/Category"}}
        version: {type: integer, description: Each new report raises it.}
        claimed_by: {$ref: "#/components/schemas/UserId"}
        claimed_by_name: {type: string}
        claimed_until: {type: string, format: date-time}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        action: {$ref: "#/components/schemas/CaseAction"}
        resolved_by: {$ref: "#/components/schemas/UserId"}
        resolved_by_name: {type: string}
        resolved_at: {type: string, format: date-time}
    Warning:
      type: object
      required: [id, workspace_id, user_id, created_by, automated, created_at, expires_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        workspace_id: {$ref: "#/components/schemas/Id"}
        user_id: {$ref: "#/components/schemas/UserId"}
        created_by: {$ref: "#/components/schemas/UserId"}
        created_by_name: {type: string}
        reason: {type: string}
        statement: {type: string}
        category: {$ref: "#/components/schemas/Category"}
        automated: {type: boolean}
        created_at: {type: string, format: date-time}
        expires_at: {type: string, format: date-time}
    Note:
      type: object
      required: [id, workspace_id, user_id, created_by, text, created_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        workspace_id: {$ref: "#/components/schemas/Id"}
        user_id: {$ref: "#/components/schemas/UserId"}
        created_by: {$ref: "#/components/schemas/UserId"}
        created_by_name: {type: string}
        text: {type: string}
        created_at: {type: string, format: date-time}
    OwnAppeal:
      type: object
      description: >-
        An appeal as its appellant sees it.
      required: [id, sanction_id, status, created_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        sanction_id: {$ref: "#/components/schemas/Id"}
        text: {type: string}
        status: {$ref: "#/components/schemas/AppealStatus"}
        statement: {type: string, description: The moderator's answer.}
        created_at: {type: string, format: date-time}
        decided_at: {type: string, format: date-time}
    Penalty:
      type: object
      description: >-
        A sanction or a warning. Its target gets `appeal`. Only moderators get `imposed_by`, its name and `reason`.
      required: [id, kind, scope, automated, created_at, active]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        kind: {$ref: "#/components/schemas/PenaltyKind"}
        scope: {$ref: "#/components/schemas/ScopeType"}
        workspace_id: {$ref: "#/components/schemas/Id"}
        workspace_name: {type: string}
        channel_id: {$ref: "#/components/schemas/Id"}
        statement: {type: string}
        category: {$ref: "#/components/schemas/Category"}
        automated: {type: boolean}
        created_at: {type: string, format: date-time}
        expires_at: {type: string, format: date-time}
        active: {type: boolean}
        appealable_until: {type: string, format: date-time, description: Absent while a permanent ban is active.}
        appeal: {$ref: "#/components/schemas/OwnAppeal"}
        appealable_again: {type: boolean, description: "True if `appeal`, which is the latest, was denied, and the sanction has been made harsher since it was sent."}
        imposed_by: {$ref: "#/components/schemas/UserId"}
        imposed_by_name: {type: string}
        reason: {type: string}
    Appeal:
      type: object
      description: >-
        An appeal as a moderator sees it. The names are there in lists.
      required: [id, sanction_id, status, created_at, user_id, sanction]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        sanction_id: {$ref: "#/components/schemas/Id"}
        text: {type: string}
        status: {$ref: "#/components/schemas/AppealStatus"}
        statement: {type: string, description: The moderator's answer.}
        created_at: {type: string, format: date-time}
        decided_at: {type: string, format: date-time}
        workspace_id: {$ref: "#/components/schemas/Id"}
        user_id: {$ref: "#/components/schemas/UserId"}
        user_display_name: {type: string}
        decided_by: {$ref: "#/components/schemas/UserId"}
        decided_by_name: {type: string}
        sanction: {$ref: "#/components/schemas/Penalty"}
    AuditAction:
      type: string
      enum:
        - ban_user
        - unban_user
        - ban_expired
        - timeout_user
        - remove_timeout
        - change_role
        - remove_member
        - add_member
        - transfer_ownership
        - update_workspace
        - delete_workspace
        - create_invite
        - adopt_invite
        - revoke_invite
        - create_channel
        - update_channel
        - delete_channel
        - add_channel_member
        - remove_channel_member
        - revoke_roles
        - update_ban
        - update_timeout
        - update_member
        - pause_invites
        - resume_invites
        - warn_user
        - remove_warning
        - decide_appeal
        - erase_user
    AuditMetadata:
      type: object
      description: Which keys are there depends on the action.
      properties:
        sanction_id: {$ref: "#/components/schemas/Id"}
        scope: {$ref: "#/components/schemas/ScopeType"}
        reason: {type: string}
        hide_messages: {type: boolean}
        expires_at: {type: string, format: date-time}
        old_role: {$ref: "#/components/schemas/Role"}
        new_role: {$ref: "#/components/schemas/Role"}
        role: {$ref: "#/components/schemas/Role"}
        invited_email: {type: string}
        max_uses: {type: integer}
        old: {$ref: "#/components/schemas/AuditState"}
        new: {$ref: "#/components/schemas/AuditState"}
        channel_id: {$ref: "#/components/schemas/Id"}
        reason_detail: {type: string}
        actor_new_role: {$ref: "#/components/schemas/Role"}
        statement: {type: string}
        category: {$ref: "#/components/schemas/Category"}
        automated: {type: boolean}
        note: {type: string, description: Why a sanction was lifted or a member removed.}
        old_nickname: {type: string}
        new_nickname: {type: string}
        label: {type: string}
        created_by: {$ref: "#/components/schemas/UserId"}
        first_created_by: {$ref: "#/components/schemas/UserId"}
        until: {type: string, format: date-time, description: The end of a pause.}
        warning_id: {$ref: "#/components/schemas/Id"}
        appeal_id: {$ref: "#/components/schemas/Id"}
        kind: {$ref: "#/components/schemas/PenaltyKind"}
        decision: {$ref: "#/components/schemas/AppealDecision"}
        import_id: {$ref: "#/components/schemas/Id"}
    AuditEntry:
      type: object
      required: [id, actor_id, action, target_type, target_id, metadata, created_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        workspace_id: {$ref: "#/components/schemas/Id"}
        actor_id: {type: string, description: "`system` for an expiry, and `hidden` on an entry about the reader's own sanction."}
        action: {$ref: "#/components/schemas/AuditAction"}
        target_type: {type: string, enum: [user, workspace, invite, channel]}
        target_id: {type: string}
        metadata: {$ref: "#/components/schemas/AuditMetadata"}
        created_at: {type: string, format: date-time}
        actor_display_name: {type: string}
        actor_email: {type: string}
        actor_avatar_url: {type: string}
        target_display_name: {type: string}
      example:
        id: "01KCWQ8Y2E5F1A9S4K7M3PTN6H"
        workspace_id: "01KCWQ4M9T3V8XG2H6N5RJZB7D"
        actor_id: alice
        action: change_role
        target_type: user
        target_id: bob
        metadata: {old_role: member, new_role: admin}
        created_at: "2027-01-31T09:30:00Z"
        actor_display_name: Alice
        target_display_name: Bob
    AuditState:
      type: object
      description: "A workspace, a channel or a sanction, before or after the action. A sanction's `name` is `ban` or `timeout`."
      required: [name]
      properties:
        name: {type: string}
        icon_url: {type: string}
        settings: {$ref: "#/components/schemas/PartialSettings"}
        type: {$ref: "#/components/schemas/ChannelType"}
        is_default: {type: boolean}
        external_id: {type: string}
        owner_id: {$ref: "#/components/schemas/UserId"}
        invites_paused_until: {type: string, format: date-time}
        expires_at: {type: string, format: date-time}
        reason: {type: string}
        hide_messages: {type: boolean}
        statement: {type: string}
        category: {$ref: "#/components/schemas/Category"}
        automated: {type: boolean}
    Channel:
      type: object
      required: [id, workspace_id, name, type, is_default, is_member, created_at, updated_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        workspace_id: {$ref: "#/components/schemas/Id"}
        name: {type: string}
        type: {$ref: "#/components/schemas/ChannelType"}
        is_default: {type: boolean, description: New members join every default channel.}
        external_id: {type: string}
        owner_id: {$ref: "#/components/schemas/UserId"}
        is_member: {type: boolean, description: Whether the caller is in it.}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
      example:
        id: "01KCWQ8Y2E5F1A9S4K7M3PTN6H"
        workspace_id: "01KCWQ4M9T3V8XG2H6N5RJZB7D"
        name: regatta
        type: public
        is_default: false
        owner_id: alice
        is_member: true
        created_at: "2027-01-31T09:30:00Z"
        updated_at: "2027-01-31T09:30:00Z"
    ChannelMember:
      type: object
      description: "`role` is in the workspace. `created_at` is when they joined the channel."
      required: [id, channel_id, user_id, role, display_name, created_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        channel_id: {$ref: "#/components/schemas/Id"}
        user_id: {$ref: "#/components/schemas/UserId"}
        role: {$ref: "#/components/schemas/Role"}
        display_name: {type: string}
        display_name_override: {type: string}
        email: {type: string}
        avatar_url: {type: string}
        created_at: {type: string, format: date-time}
      example:
        id: "01KCWQ4M9T3V8XG2H6N5RJZB7D"
        channel_id: "01KCWQ8Y2E5F1A9S4K7M3PTN6H"
        user_id: bob
        role: member
        display_name: Bob
        created_at: "2027-01-31T09:30:00Z"
    Timeout:
      type: object
      description: "The names are there in lists. The reader's own timeout has no `reason`, and `hidden` as `created_by`."
      required: [id, workspace_id, user_id, created_by, expires_at, created_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        workspace_id: {$ref: "#/components/schemas/Id"}
        user_id: {$ref: "#/components/schemas/UserId"}
        created_by: {$ref: "#/components/schemas/UserId"}
        reason: {type: string}
        expires_at: {type: string, format: date-time}
        created_at: {type: string, format: date-time}
        user_display_name: {type: string}
        user_email: {type: string}
        user_avatar_url: {type: string}
        created_by_name: {type: string}
        statement: {type: string}
        category: {$ref: "#/components/schemas/Category"}
        automated: {type: boolean}
      example:
        id: "01KCWQ8Y2E5F1A9S4K7M3PTN6H"
        workspace_id: "01KCWQ4M9T3V8XG2H6N5RJZB7D"
        user_id: bob
        created_by: alice
        reason: Cool down
        expires_at: "2027-02-01T09:30:00Z"
        created_at: "2027-01-31T09:30:00Z"
    PlatformBan:
      type: object
      required: [id, user_id, action, reason, reason_detail, suspended_until, banned_at, created_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        user_id: {$ref: "#/components/schemas/UserId"}
        action: {type: string, enum: [ban, suspend, unban]}
        reason: {type: string}
        reason_detail: {type: string, nullable: true}
        suspended_until: {type: string, format: date-time, nullable: true}
        banned_at: {type: string, format: date-time, nullable: true}
        created_at: {type: string, format: date-time}
        statement: {type: string}
        category: {$ref: "#/components/schemas/Category"}
        automated: {type: boolean}
        user_known: {type: boolean, description: False if Gatehouse has never seen this user.}
        user_display_name: {type: string}
        user_email: {type: string}
      example:
        id: "01KCWQ8Y2E5F1A9S4K7M3PTN6H"
        user_id: bob
        action: ban
        reason: spam
        reason_detail: null
        suspended_until: null
        banned_at: "2027-01-31T09:30:00Z"
        created_at: "2027-01-31T09:30:00Z"
    RoomUser:
      type: object
      required: ["_id", id, nickname]
      properties:
        _id: {$ref: "#/components/schemas/UserId"}
        id: {$ref: "#/components/schemas/UserId"}
        nickname: {type: string}
        avatarUrl: {type: string}
        lastLoginTimeMS: {type: integer, format: int64}
      example: {_id: bob, id: bob, nickname: Bob, lastLoginTimeMS: 1801387800000}
    RoomBan:
      type: object
      required: [RC, RM, result]
      properties:
        RC: {type: integer, enum: [0]}
        RM: {type: string}
        result: {$ref: "#/components/schemas/RoomBanResult"}
      example:
        RC: 0
        RM: OK
        result:
          appID: gatehouse
          blockee: {_id: bob, id: bob, nickname: Bob, lastLoginTimeMS: 1801387800000}
          blocker: alice
          room: demo-room
          createdAt: "2027-01-31T09:30:00Z"
          updatedAt: "2027-01-31T09:30:00Z"
    RoomError:
      type: object
      required: [RC, RM, error]
      properties:
        RC: {type: integer, description: The HTTP status.}
        RM: {type: string}
        error: {$ref: "#/components/schemas/RoomErrorDetail"}
    PortalError:
      type: object
      required: [ok, error]
      properties:
        ok: {type: boolean, enum: [false]}
        error: {$ref: "#/components/schemas/ErrorDetail"}
    PlatformError:
      type: object
      required: [error, message]
      properties:
        error: {$ref: "#/components/schemas/ErrorCode"}
        message: {type: string}
        reason: {$ref: "#/components/schemas/ErrorReason"}
        sanction_id: {type: string, description: The sanction that the caller is refused for.}
        until: {type: string, format: date-time, description: When that sanction ends.}
        suspended: {type: boolean, description: True if a platform ban has an end.}
    RoleRevocation:
      type: object
      required: [user_id, revoked_at]
      properties:
        user_id: {$ref: "#/components/schemas/UserId"}
        revoked_at: {type: string, format: date-time, description: Tokens issued up to this time carry no platform role.}
    ExternalId:
      description: "A string or an integer. 42 and `\"42\"` are the same."
      oneOf: [{type: integer}, {type: string, minLength: 1, maxLength: 255}]
    Subject:
      type: object
      required: [type, id]
      properties:
        type: {type: string, description: "`user`. Anything else is denied."}
        id: {$ref: "#/components/schemas/ExternalId"}
    Resource:
      type: object
      required: [type, id]
      properties:
        type: {type: string, description: "`workspace` or `channel`. Anything else is denied."}
        id: {$ref: "#/components/schemas/ExternalId"}
    Verb:
      type: object
      required: [name]
      properties:
        name:
          type: string
          description: >-
            `read`, `post`, `create_channel`, `create_invite`, `pin_message`, `manage_emoji` or `moderate`. Anything
            else is denied.
    DenialReason:
      type: string
      description: Later versions may add values.
      enum: [
        banned, platform_banned, timed_out, not_a_member, not_in_channel, insufficient_role, workspace_not_found,
        channel_not_found, unknown_subject, unknown_action, unknown_resource_type, invalid_field
        ]
    Decision:
      type: object
      required: [decision]
      properties:
        decision: {type: boolean}
        context: {$ref: "#/components/schemas/Denial"}
      example: {decision: false, context: {reason: banned, until: "2027-02-01T09:30:00Z"}}
    Activity:
      type: object
      required: [type, channel_id]
      properties:
        type: {type: string, enum: [message.posted, message.deleted, channel.read]}
        channel_id: {$ref: "#/components/schemas/ExternalId"}
        message_id: {$ref: "#/components/schemas/ExternalId"}
        author_id: {$ref: "#/components/schemas/UserId"}
        mentions: {type: array, items: {$ref: "#/components/schemas/UserId"}, maxItems: 1000}
        mention_everyone: {type: boolean}
        user_id: {$ref: "#/components/schemas/UserId"}
    EntityType:
      type: object
      description: What to search for.
      required: [type]
      properties:
        type: {type: string, description: "`user` for a subject. `workspace` or `channel` for a resource."}
    SearchPaging:
      type: object
      properties:
        token: {type: string, description: The `next_token` of the page before. Absent or empty for the first.}
        limit: {type: integer, minimum: 0, description: Absent or 0 means 50. More than 200 is cut to 200.}
    SearchContext:
      type: object
      properties:
        workspace_id: {$ref: "#/components/schemas/Id"}
    SearchSubjectsRequest:
      type: object
      required: [subject, action, resource]
      properties:
        subject: {$ref: "#/components/schemas/EntityType"}
        action: {$ref: "#/components/schemas/Verb"}
        resource: {$ref: "#/components/schemas/Resource"}
        page: {$ref: "#/components/schemas/SearchPaging"}
    SearchResourcesRequest:
      type: object
      required: [subject, action, resource]
      properties:
        subject: {$ref: "#/components/schemas/Subject"}
        action: {$ref: "#/components/schemas/Verb"}
        resource: {$ref: "#/components/schemas/EntityType"}
        context: {$ref: "#/components/schemas/SearchContext"}
        page: {$ref: "#/components/schemas/SearchPaging"}
    SearchActionsRequest:
      type: object
      required: [subject, resource]
      properties:
        subject: {$ref: "#/components/schemas/Subject"}
        resource: {$ref: "#/components/schemas/Resource"}
        page: {$ref: "#/components/schemas/SearchPaging"}
    NextPage:
      type: object
      required: [next_token]
      properties:
        next_token: {type: string, description: "Empty on the last page. Any other page may be short, or have no results."}
    Entity:
      type: object
      required: [type, id]
      properties:
        type: {type: string, enum: [user, workspace, channel]}
        id: {type: string}
        properties: {$ref: "#/components/schemas/EntityProperties"}
    EntityProperties:
      type: object
      description: Only for a channel that has an `external_id`.
      required: [external_id]
      properties:
        external_id: {type: string}
    EntityResults:
      type: object
      required: [page, results]
      properties:
        page: {$ref: "#/components/schemas/NextPage"}
        results: {type: array, items: {$ref: "#/components/schemas/Entity"}}
      example: {page: {next_token: ""}, results: [{type: user, id: bob}]}
    ActionResults:
      type: object
      required: [page, results]
      properties:
        page: {$ref: "#/components/schemas/NextPage"}
        results: {type: array, items: {$ref: "#/components/schemas/Verb"}}
      example: {page: {next_token: ""}, results: [{name: post}, {name: read}]}
    ChannelUnread:
      type: object
      required: [channel_id, unread_count, notification_count]
      properties:
        channel_id: {$ref: "#/components/schemas/Id"}
        external_id: {type: string}
        unread_count: {type: integer, description: It stops at 1000.}
        notification_count: {type: integer, description: Those that mention the user.}
    UnreadResponse:
      type: object
      required: [channels]
      properties:
        channels: {type: array, items: {$ref: "#/components/schemas/ChannelUnread"}}
    MeResponse:
      type: object
      required: [user]
      properties:
        user: {$ref: "#/components/schemas/User"}
    WorkspaceList:
      type: object
      required: [workspaces]
      properties: {workspaces: {type: array, items: {$ref: "#/components/schemas/Workspace"}}}
    CreateWorkspaceRequest:
      type: object
      required: [name]
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
          description: Trimmed. No control characters or bidi overrides.
        settings: {$ref: "#/components/schemas/PartialSettings"}
    WorkspaceResponse:
      type: object
      required: [workspace]
      properties: {workspace: {$ref: "#/components/schemas/Workspace"}}
    ReorderWorkspacesRequest:
      type: object
      required: [workspace_ids]
      properties:
        workspace_ids: {type: array, items: {type: string}, minItems: 1, maxItems: 1000, uniqueItems: true}
    UpdateWorkspaceRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
          description: Trimmed. No control characters or bidi overrides.
        settings: {$ref: "#/components/schemas/PartialSettings"}
    DeleteWorkspaceRequest:
      type: object
      required: [name]
      properties: {name: {type: string}}
    UploadIconRequest:
      type: object
      required: [file]
      properties:
        file: {type: string, format: binary, description: "JPEG, PNG, GIF or WebP, told by its bytes."}
    IconResponse:
      type: object
      required: [icon_url]
      properties: {icon_url: {type: string}}
      example: {icon_url: "/files/01KCWQ8Y2E5F1A9S4K7M3PTN6H/download?sig=5d1c0a7e9b3f4c62a8e07d15b9c3f624"}
    ListMembersRequest:
      type: object
      properties:
        cursor:
          type: string
          description: The `next_cursor` of the page before. Absent or empty for the first.
        limit: {type: integer, minimum: 1, description: More than 200 is cut to 200.}
        query: {$ref: "#/components/schemas/Query"}
        role: {$ref: "#/components/schemas/Role"}
        order: {type: string, enum: [oldest, newest], description: By the time of joining. The default is `oldest`.}
        invite_id: {$ref: "#/components/schemas/Id"}
        joined_after: {type: string, format: date-time}
        joined_before: {type: string, format: date-time}
        status: {$ref: "#/components/schemas/MemberStatus"}
    MemberPage:
      type: object
      required: [members, has_more]
      properties:
        members: {type: array, items: {$ref: "#/components/schemas/Member"}}
        has_more: {type: boolean}
        next_cursor: {type: string, description: Absent on the last page.}
    GetMemberRequest:
      type: object
      required: [user_id]
      properties:
        user_id: {$ref: "#/components/schemas/UserId"}
    MemberResponse:
      type: object
      required: [member]
      properties:
        member: {$ref: "#/components/schemas/Member"}
        channels: {type: array, items: {$ref: "#/components/schemas/ChannelName"}}
        channel_bans: {type: array, items: {$ref: "#/components/schemas/ChannelName"}}
    AddMembersRequest:
      type: object
      required: [members]
      properties:
        members:
          type: array
          items: {$ref: "#/components/schemas/NewMember"}
          minItems: 1
          maxItems: 1000
    AddMembersResponse:
      type: object
      required: [added, skipped]
      properties:
        added: {type: array, items: {$ref: "#/components/schemas/UserId"}}
        skipped:
          type: array
          items: {$ref: "#/components/schemas/SkippedMember"}
      example: {added: [carol], skipped: [{user_id: bob, reason: banned}]}
    RemoveMemberRequest:
      type: object
      required: [user_id]
      properties:
        user_id: {$ref: "#/components/schemas/UserId"}
        reason: {type: string, maxLength: 500, description: Logged as `metadata.note`.}
    UpdateRoleRequest:
      type: object
      required: [user_id, role]
      properties: {user_id: {$ref: "#/components/schemas/UserId"}, role: {$ref: "#/components/schemas/Role"}}
    UpdateProfileRequest:
      type: object
      required: [display_name_override]
      properties:
        display_name_override: {type: string, maxLength: 100}
        user_id: {$ref: "#/components/schemas/UserId"}
    TransferOwnershipRequest:
      type: object
      required: [user_id]
      properties: {user_id: {$ref: "#/components/schemas/UserId"}}
    CreateInviteRequest:
      type: object
      properties:
        invited_email:
          type: string
          maxLength: 320
          description: Only a user with this verified address may accept.
        role: {$ref: "#/components/schemas/Role"}
        max_uses:
          type: integer
          minimum: 0
          maximum: 2147483647
          description: "0 means no limit. Absent means 1 with `invited_email` or the role `admin` or `owner`, else no limit."
        expires_in_hours: {type: integer, minimum: 0, maximum: 876000, description: "0 means never. Absent means 168 for the role `admin` or `owner`, else never."}
        expires_at: {type: string, format: date-time, description: Instead of `expires_in_hours`.}
        label: {type: string, maxLength: 100, description: Tells this invite from others in the list and the log.}
    NewInviteResponse:
      type: object
      required: [invite]
      properties: {invite: {$ref: "#/components/schemas/NewInvite"}}
    ListInvitesRequest:
      type: object
      properties:
        cursor:
          type: string
          description: The `next_cursor` of the page before. Absent or empty for the first.
        limit: {type: integer, minimum: 1, description: Default 50. More than 200 is cut to 200.}
        invite_id: {$ref: "#/components/schemas/Id"}
        created_by: {$ref: "#/components/schemas/UserId"}
    InvitePage:
      type: object
      required: [invites, has_more]
      properties:
        invites: {type: array, items: {$ref: "#/components/schemas/Invite"}}
        has_more: {type: boolean}
        next_cursor: {type: string, description: Absent on the last page.}
    AdoptInviteRequest:
      type: object
      required: [invite_id]
      properties: {invite_id: {$ref: "#/components/schemas/Id"}}
    RevokeInviteRequest:
      type: object
      required: [invite_id]
      properties: {invite_id: {$ref: "#/components/schemas/Id"}}
    UndoInviteRequest:
      type: object
      required: [invite_id]
      properties:
        invite_id: {$ref: "#/components/schemas/Id"}
        joined_after: {type: string, format: date-time}
        except_user_ids: {type: array, items: {$ref: "#/components/schemas/UserId"}, maxItems: 1000}
        action: {type: string, enum: [ban, remove], description: The default is `ban`.}
        dry_run: {type: boolean, description: "Lists who would be reached, and changes nothing."}
        reason: {type: string, maxLength: 500}
        hide_messages: {type: boolean}
        duration_hours: {type: integer, minimum: 1, maximum: 8760}
        duration_seconds: {type: integer, minimum: 1, maximum: 31536000}
        expires_in_hours: {type: integer, minimum: 1, maximum: 8760, description: The same as `duration_hours`.}
        expires_at: {$ref: "#/components/schemas/SanctionEnd"}
        statement: {$ref: "#/components/schemas/Statement"}
        category: {$ref: "#/components/schemas/Category"}
        automated: {type: boolean, description: Whether a program decided on it.}
    UndoInviteResponse:
      type: object
      required: [user_ids, failed, has_more]
      properties:
        user_ids: {type: array, items: {$ref: "#/components/schemas/UserId"}}
        rejoined_user_ids: {type: array, items: {$ref: "#/components/schemas/UserId"}, description: "In a dry run, those of `user_ids` who have come another way since. Absent if there are none."}
        failed: {type: array, items: {$ref: "#/components/schemas/Failure"}}
        has_more: {type: boolean}
    PauseInvitesRequest:
      type: object
      required: [duration_seconds]
      properties:
        duration_seconds: {type: integer, minimum: 1, maximum: 604800}
    PreviewInviteResponse:
      type: object
      required: [invite]
      properties:
        invite: {$ref: "#/components/schemas/InvitePreview"}
      example: {invite: {workspace_name: Rowing Club, role: member}}
    CreateBanRequest:
      type: object
      required: [user_id]
      properties:
        user_id: {$ref: "#/components/schemas/UserId"}
        reason: {type: string, maxLength: 500}
        hide_messages: {type: boolean}
        duration_hours: {type: integer, minimum: 1, maximum: 8760, description: Absent means for good.}
        duration_seconds:
          type: integer
          minimum: 1
          maximum: 31536000
          description: Instead of `duration_hours`.
        allow_non_member: {type: boolean, description: Also ban someone who has left or never joined.}
        expires_in_hours: {type: integer, minimum: 1, maximum: 8760, description: The same as `duration_hours`.}
        expires_at: {$ref: "#/components/schemas/SanctionEnd"}
        statement: {$ref: "#/components/schemas/Statement"}
        category: {$ref: "#/components/schemas/Category"}
        automated: {type: boolean, description: Whether a program decided on it.}
    BanResponse:
      type: object
      required: [ban]
      properties: {ban: {$ref: "#/components/schemas/Ban"}}
    UpdateBanRequest:
      type: object
      required: [user_id]
      properties:
        user_id: {$ref: "#/components/schemas/UserId"}
        reason: {type: string, maxLength: 500}
        hide_messages: {type: boolean}
        permanent: {type: boolean, description: True in place of a length.}
        duration_hours: {type: integer, minimum: 1, maximum: 8760}
        duration_seconds: {type: integer, minimum: 1, maximum: 31536000}
        expires_in_hours: {type: integer, minimum: 1, maximum: 8760, description: The same as `duration_hours`.}
        expires_at: {$ref: "#/components/schemas/SanctionEnd"}
        statement: {$ref: "#/components/schemas/Statement"}
        category: {$ref: "#/components/schemas/Category"}
        automated: {type: boolean, description: Whether a program decided on it.}
    RemoveBanRequest:
      type: object
      required: [user_id]
      properties:
        user_id: {$ref: "#/components/schemas/UserId"}
        reason: {type: string, maxLength: 500, description: Logged as `metadata.note`.}
        restore_membership: {type: boolean, description: "Makes the user a member again, if this ban ended their membership. Their role is at most `member`."}
    RemoveBanResponse:
      type: object
      required: [success]
      properties:
        success: {type: boolean}
        restored: {type: boolean, description: Present if the request had `restore_membership`.}
      example: {success: true}
    ListBansRequest:
      type: object
      properties:
        cursor:
          type: string
          description: The `next_cursor` of the page before. Absent or empty for the first.
        limit: {type: integer, minimum: 1, description: Default 50. More than 200 is cut to 200.}
        user_id: {$ref: "#/components/schemas/UserId"}
        query: {$ref: "#/components/schemas/Query"}
    BanPage:
      type: object
      required: [bans, has_more]
      properties:
        bans: {type: array, items: {$ref: "#/components/schemas/Ban"}}
        has_more: {type: boolean}
        next_cursor: {type: string, description: Absent on the last page.}
    CreateBlockRequest:
      type: object
      required: [user_id]
      properties: {user_id: {$ref: "#/components/schemas/UserId"}}
    RemoveBlockRequest:
      type: object
      required: [user_id]
      properties: {user_id: {$ref: "#/components/schemas/UserId"}}
    BlockList:
      type: object
      required: [blocks]
      properties: {blocks: {type: array, items: {$ref: "#/components/schemas/Block"}}}
    ListAuditLogRequest:
      type: object
      properties:
        cursor:
          type: string
          description: The `next_cursor` of the page before. Absent or empty for the first.
        limit: {type: integer, minimum: 1, description: Default 50. More than 200 is cut to 200.}
        action: {$ref: "#/components/schemas/AuditAction"}
        actor_id: {$ref: "#/components/schemas/UserId"}
        target_id: {type: string, minLength: 1, maxLength: 255}
        since: {type: string, format: date-time, description: Inclusive.}
        until: {type: string, format: date-time, description: Exclusive.}
    AuditPage:
      type: object
      required: [entries, has_more]
      properties:
        entries: {type: array, items: {$ref: "#/components/schemas/AuditEntry"}}
        has_more: {type: boolean}
        next_cursor: {type: string, description: Absent on the last page.}
    CreateChannelRequest:
      type: object
      required: [name]
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
          description: Trimmed. No control characters or bidi overrides.
        type: {$ref: "#/components/schemas/ChannelType"}
        is_default: {type: boolean, description: Public channels only. Needs an admin.}
        external_id:
          type: string
          maxLength: 255
          description: Unique across workspaces. Platform roles only. An empty string clears it.
        owner_id:
          type: string
          minLength: 1
          maxLength: 255
          description: A member of the workspace. Platform roles only.
    ChannelResponse:
      type: object
      required: [channel]
      properties: {channel: {$ref: "#/components/schemas/Channel"}}
    ListChannelsRequest:
      type: object
      properties:
        cursor:
          type: string
          description: The `next_cursor` of the page before. Absent or empty for the first.
        limit: {type: integer, minimum: 1, description: Default 50. More than 200 is cut to 200.}
        joined: {type: boolean, description: Only the channels that the user is in.}
        user_id: {$ref: "#/components/schemas/UserId"}
    ChannelPage:
      type: object
      required: [channels, has_more]
      properties:
        channels: {type: array, items: {$ref: "#/components/schemas/Channel"}}
        has_more: {type: boolean}
        next_cursor: {type: string, description: Absent on the last page.}
    UpdateChannelRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
          description: Trimmed. No control characters or bidi overrides.
        type: {$ref: "#/components/schemas/ChannelType"}
        is_default: {type: boolean, description: Public channels only. Needs an admin.}
        external_id:
          type: string
          maxLength: 255
          description: Unique across workspaces. Platform roles only. An empty string clears it.
        owner_id:
          type: string
          minLength: 1
          maxLength: 255
          description: A member of the workspace. Platform roles only.
    ListChannelMembersRequest:
      type: object
      properties:
        cursor:
          type: string
          description: The `next_cursor` of the page before. Absent or empty for the first.
        limit: {type: integer, minimum: 1, description: Default 50. More than 200 is cut to 200.}
    ChannelMemberPage:
      type: object
      required: [members, has_more]
      properties:
        members: {type: array, items: {$ref: "#/components/schemas/ChannelMember"}}
        has_more: {type: boolean}
        next_cursor: {type: string, description: Absent on the last page.}
    AddChannelMemberRequest:
      type: object
      required: [user_id]
      properties: {user_id: {$ref: "#/components/schemas/UserId"}}
    RemoveChannelMemberRequest:
      type: object
      required: [user_id]
      properties: {user_id: {$ref: "#/components/schemas/UserId"}}
    CreateBansRequest:
      type: object
      required: [user_ids]
      properties:
        user_ids: {type: array, items: {$ref: "#/components/schemas/UserId"}, minItems: 1, maxItems: 1000}
        reason: {type: string, maxLength: 500}
        hide_messages: {type: boolean}
        duration_hours: {type: integer, minimum: 1, maximum: 8760, description: Absent means for good.}
        duration_seconds:
          type: integer
          minimum: 1
          maximum: 31536000
          description: Instead of `duration_hours`.
        allow_non_member: {type: boolean, description: Also ban someone who has left or never joined.}
        expires_in_hours: {type: integer, minimum: 1, maximum: 8760, description: The same as `duration_hours`.}
        expires_at: {$ref: "#/components/schemas/SanctionEnd"}
        statement: {$ref: "#/components/schemas/Statement"}
        category: {$ref: "#/components/schemas/Category"}
        automated: {type: boolean, description: Whether a program decided on it.}
    CreateBansResponse:
      type: object
      required: [bans, failed]
      properties:
        bans: {type: array, items: {$ref: "#/components/schemas/Ban"}}
        failed:
          type: array
          items: {$ref: "#/components/schemas/BanFailure"}
    BanImport:
      type: object
      required: [id, status, format, rows, banned, matched_members, skipped, problems, created_by, created_at]
      properties:
        id: {$ref: "#/components/schemas/Id"}
        status: {type: string, enum: [running, done, stopped], description: A dry run is `done`.}
        dry_run: {type: boolean, description: True if nothing was changed or stored.}
        stop_reason: {type: string, description: "`undone`, `restored`, or the error reason for which its author was refused."}
        format: {type: string, enum: [list, csv, xlsx, json, jsonl]}
        charset: {type: string, description: The encoding that the file was read in. A workbook has none.}
        rows: {type: integer, description: "Once it is done, this is `banned` plus all that were skipped."}
        banned: {type: integer}
        matched_members: {type: integer, description: How many of those banned were members.}
        skipped:
          type: object
          description: >-
            Rows by cause: `expired`, `duplicate`, `withdrawn`, `appeal_granted`, `shorter_ban`, `malformed_id`, `invalid_end`, `invalid_row`, or an error reason such as
            `already_banned` or `target_outranks`.
          additionalProperties: {type: integer}
        problems: {type: array, items: {$ref: "#/components/schemas/ImportProblem"}, description: The first 100.}
        sample: {type: array, items: {$ref: "#/components/schemas/ImportRow"}, description: The first 20 rows as they were read. Not in lists.}
        columns: {type: array, items: {$ref: "#/components/schemas/ImportColumn"}, description: What each column was taken for. Not in lists.}
        created_by: {$ref: "#/components/schemas/UserId"}
        created_at: {type: string, format: date-time}
        finished_at: {type: string, format: date-time}
        undone_at: {type: string, format: date-time, description: When `bans/bulk-remove` lifted the last of its bans.}

    ImportColumn:
      type: object
      description: A column or JSON field of a ban list.
      required: [heading, taken_for]
      properties:
        heading: {type: string, description: "Empty if the column has none. For a JSON field it is the path, such as `user.id`."}
        number: {type: integer, description: Counts from 1. A JSON field has none.}
        sample: {type: string, description: The start of its first value. Absent if it holds nothing.}
        taken_for: {type: string, enum: [id, reason, end, list, ignored, unknown]}

    ImportProblem:
      type: object
      required: [line, message]
      properties:
        line: {type: integer}
        message: {type: string}

    ImportRow:
      type: object
      required: [user_id, reason, expires_at]
      properties:
        user_id: {$ref: "#/components/schemas/UserId"}
        reason: {type: string, nullable: true}
        expires_at: {type: string, format: date-time, nullable: true}

    BanImportResponse:
      type: object
      required: [import]
      properties:
        import: {$ref: "#/components/schemas/BanImport"}

    ListBanImportsRequest:
      type: object
      properties:
        cursor: {type: string, description: The `next_cursor` of the page before. Absent or empty for the first.}
        limit: {type: integer, minimum: 1, description: Default 50. More than 200 is cut to 200.}

    BanImportPage:
      type: object
      required: [imports, has_more]
      properties:
        imports: {type: array, items: {$ref: "#/components/schemas/BanImport"}}
        has_more: {type: boolean}
        next_cursor: {type: string, description: Absent on the last page.}

    UserExport:
      type: object
      required: [user_id, exported_at, memberships, former_memberships, channels, invites, blocks, reports, appeals, sanctions]
      properties:
        user_id: {$ref: "#/components/schemas/UserId"}
        exported_at: {type: string, format: date-time}
        profile: {$ref: "#/components/schemas/ExportedProfile"}
        memberships: {type: array, items: {$ref: "#/components/schemas/ExportedMembership"}}
        former_memberships: {type: array, items: {$ref: "#/components/schemas/ExportedMembership"}}
        channels: {type: array, items: {$ref: "#/components/schemas/ExportedChannel"}}
        invites: {type: array, items: {$ref: "#/components/schemas/Invite"}}
        blocks: {type: array, items: {$ref: "#/components/schemas/ExportedBlock"}}
        reports: {type: array, items: {$ref: "#/components/schemas/Report"}}
        appeals: {type: array, items: {$ref: "#/components/schemas/OwnAppeal"}}
        sanctions: {type: array, items: {$ref: "#/components/schemas/Penalty"}}

    ExportedProfile:
      type: object
      description: Absent for someone who has been banned, but never signed in or added.
      required: [user_id, display_name, platform_roles]
      properties:
        user_id: {$ref: "#/components/schemas/UserId"}
        display_name: {type: string}
        name: {type: string}
        username: {type: string}
        email: {type: string}
        verified_email: {type: string}
        avatar_url: {type: string}
        platform_roles: {type: array, items: {type: string}}
        signed_in_at: {type: string, format: date-time}
        erased_at: {type: string, format: date-time}

    ExportedMembership:
      type: object
      description: A former one also has `left_at`, and the name, address and picture that the workspace still shows.
      required: [workspace_id, workspace_name, role, created_at]
      properties:
        workspace_id: {$ref: "#/components/schemas/Id"}
        workspace_name: {type: string}
        role: {$ref: "#/components/schemas/Role"}
        display_name_override: {type: string}
        created_at: {type: string, format: date-time}
        left_at: {type: string, format: date-time}
        display_name: {type: string}
        email: {type: string}
        avatar_url: {type: string}

    ExportedChannel:
      type: object
      required: [channel_id, workspace_id, name, type, owner, joined_at]
      properties:
        channel_id: {$ref: "#/components/schemas/Id"}
        workspace_id: {$ref: "#/components/schemas/Id"}
        name: {type: string}
        type: {$ref: "#/components/schemas/ChannelType"}
        owner: {type: boolean}
        joined_at: {type: string, format: date-time}

    ExportedBlock:
      type: object
      required: [workspace_id, blocked_id, created_at]
      properties:
        workspace_id: {$ref: "#/components/schemas/Id"}
        blocked_id: {$ref: "#/components/schemas/UserId"}
        created_at: {type: string, format: date-time}

    Erasure:
      type: object
      required: [user_id, status, held_cases]
      properties:
        user_id: {$ref: "#/components/schemas/UserId"}
        status: {type: string, enum: [running, done]}
        held_cases: {type: integer, description: "How many unresolved cases hold comments or evidence by or about the user. Those texts are erased when their case is resolved."}

    ErasureResponse:
      type: object
      required: [erasure]
      properties:
        erasure: {$ref: "#/components/schemas/Erasure"}

    RemoveBansRequest:
      type: object
      description: It needs either `user_ids` or `import_id`.
      properties:
        import_id: {$ref: "#/components/schemas/Id"}
        user_ids: {type: array, items: {$ref: "#/components/schemas/UserId"}, minItems: 1, maxItems: 1000}
        reason: {type: string, maxLength: 500, description: Logged as `metadata.note`.}
        restore_membership: {type: boolean, description: "Makes the user a member again, if this ban ended their membership. Their role is at most `member`."}
    RemoveBansResponse:
      type: object
      required: [lifted, restored, failed, has_more]
      properties:
        lifted: {type: array, items: {$ref: "#/components/schemas/UserId"}}
        restored: {type: array, items: {$ref: "#/components/schemas/UserId"}}
        failed: {type: array, items: {$ref: "#/components/schemas/Failure"}}
        has_more: {type: boolean}
    CreateChannelBanRequest:
      type: object
      required: [user_id]
      properties:
        user_id: {$ref: "#/components/schemas/UserId"}
        reason: {type: string, maxLength: 500}
        duration_hours: {type: integer, minimum: 1, maximum: 8760, description: Absent means for good.}
        duration_seconds:
          type: integer
          minimum: 1
          maximum: 31536000
          description: Instead of `duration_hours`.
        expires_in_hours: {type: integer, minimum: 1, maximum: 8760, description: The same as `duration_hours`.}
        expires_at: {$ref: "#/components/schemas/SanctionEnd"}
        statement: {$ref: "#/components/schemas/Statement"}
        category: {$ref: "#/components/schemas/Category"}
        automated: {type: boolean, description: Whether a program decided on it.}
    UpdateChannelBanRequest:
      type: object
      required: [user_id]
      properties:
        user_id: {$ref: "#/components/schemas/UserId"}
        reason: {type: string, maxLength: 500}
        permanent: {type: boolean, description: True in place of a length.}
        duration_hours: {type: integer, minimum: 1, maximum: 8760}
        duration_seconds: {type: integer, minimum: 1, maximum: 31536000}
        expires_in_hours: {type: integer, minimum: 1, maximum: 8760, description: The same as `duration_hours`.}
        expires_at: {$ref: "#/components/schemas/SanctionEnd"}
        statement: {$ref: "#/components/schemas/Statement"}
        category: {$ref: "#/components/schemas/Category"}
        automated: {type: boolean, description: Whether a program decided on it.}
    RemoveChannelBanRequest:
      type: object
      required: [user_id]
      properties:
        user_id: {$ref: "#/components/schemas/UserId"}
        reason: {type: string, maxLength: 500, description: Logged as `metadata.note`.}
    ListChannelBansRequest:
      type: object
      properties:
        cursor:
          type: string
          description: The `next_cursor` of the page before. Absent or empty for the first.
        limit: {type: integer, minimum: 1, description: Default 50. More than 200 is cut to 200.}
        user_id: {$ref: "#/components/schemas/UserId"}
        query: {$ref: "#/components/schemas/Query"}
    CreateTimeoutRequest:
      type: object
      required: [user_id]
      properties:
        user_id: {$ref: "#/components/schemas/UserId"}
        duration_seconds: {type: integer, minimum: 1, maximum: 2419200}
        reason: {type: string, maxLength: 500}
        duration_hours: {type: integer, minimum: 1, maximum: 672}
        expires_in_hours: {type: integer, minimum: 1, maximum: 672, description: The same as `duration_hours`.}
        expires_at: {$ref: "#/components/schemas/SanctionEnd"}
        statement: {$ref: "#/components/schemas/Statement"}
        category: {$ref: "#/components/schemas/Category"}
        automated: {type: boolean, description: Whether a program decided on it.}
        allow_non_member: {type: boolean, description: Also time out someone who has left or never joined.}
    TimeoutResponse:
      type: object
      required: [timeout]
      properties: {timeout: {$ref: "#/components/schemas/Timeout"}}
    UpdateTimeoutRequest:
      type: object
      required: [user_id]
      properties:
        user_id: {$ref: "#/components/schemas/UserId"}
        reason: {type: string, maxLength: 500}
        duration_hours: {type: integer, minimum: 1, maximum: 672}
        duration_seconds: {type: integer, minimum: 1, maximum: 2419200}
        expires_in_hours: {type: integer, minimum: 1, maximum: 672, description: The same as `duration_hours`.}
        expires_at: {$ref: "#/components/schemas/SanctionEnd"}
        statement: {$ref: "#/components/schemas/Statement"}
        category: {$ref: "#/components/schemas/Category"}
        automated: {type: boolean, description: Whether a program decided on it.}
    RemoveTimeoutRequest:
      type: object
      required: [user_id]
      properties:
        user_id: {$ref: "#/components/schemas/UserId"}
        reason: {type: string, maxLength: 500, description: Logged as `metadata.note`.}
    ListTimeoutsRequest:
      type: object
      properties:
        cursor:
          type: string
          description: The `next_cursor` of the page before. Absent or empty for the first.
        limit: {type: integer, minimum: 1, description: Default 50. More than 200 is cut to 200.}
        user_id: {$ref: "#/components/schemas/UserId"}
        query: {$ref: "#/components/schemas/Query"}
    TimeoutPage:
      type: object
      required: [timeouts, has_more]
      properties:
        timeouts: {type: array, items: {$ref: "#/components/schemas/Timeout"}}
        has_more: {type: boolean}
        next_cursor: {type: string, description: Absent on the last page.}
    ListRoomBansResponse:
      type: object
      required: [RC, RM, result]
      properties:
        RC: {type: integer, enum: [0]}
        RM: {type: string}
        result: {$ref: "#/components/schemas/RoomBanList"}
    BanInChatRequest:
      type: object
      required: [user_id]
      properties:
        user_id: {$ref: "#/components/schemas/PortalUserId"}
        duration:
          type: integer
          minimum: 0
          maximum: 2592000
          description: Seconds. Absent or 0 means for good.
        reason: {type: string, maxLength: 500}
        duration_hours: {type: integer, minimum: 1, maximum: 720}
        duration_seconds: {type: integer, minimum: 1, maximum: 2592000}
        expires_in_hours: {type: integer, minimum: 1, maximum: 720, description: The same as `duration_hours`.}
        expires_at: {$ref: "#/components/schemas/SanctionEnd"}
        statement: {$ref: "#/components/schemas/Statement"}
        category: {$ref: "#/components/schemas/Category"}
        automated: {type: boolean, description: Whether a program decided on it.}
    PortalSuccess:
      type: object
      required: [ok]
      properties: {ok: {type: boolean}}
      example: {ok: true}
    UnbanInChatRequest:
      type: object
      required: [user_id]
      properties:
        user_id: {$ref: "#/components/schemas/PortalUserId"}
        reason: {type: string, maxLength: 500}
    BanFromPlatformRequest:
      type: object
      required: [reason]
      properties:
        reason: {$ref: "#/components/schemas/PlatformBanReason"}
        reason_detail: {type: string, maxLength: 500, description: Required for `other`.}
        duration_hours: {type: integer, minimum: 1, maximum: 8760}
        duration_seconds: {type: integer, minimum: 1, maximum: 31536000}
        expires_in_hours: {type: integer, minimum: 1, maximum: 8760, description: The same as `duration_hours`.}
        expires_at: {$ref: "#/components/schemas/SanctionEnd"}
        statement: {$ref: "#/components/schemas/Statement"}
        category: {$ref: "#/components/schemas/Category"}
        automated: {type: boolean, description: Whether a program decided on it.}
    SuspendFromPlatformRequest:
      type: object
      required: [reason]
      properties:
        reason: {$ref: "#/components/schemas/PlatformBanReason"}
        reason_detail: {type: string, maxLength: 500, description: Required for `other`.}
        duration_hours: {type: integer, minimum: 1, maximum: 8760}
        duration_seconds: {type: integer, minimum: 1, maximum: 31536000}
        expires_in_hours: {type: integer, minimum: 1, maximum: 8760, description: The same as `duration_hours`.}
        expires_at: {$ref: "#/components/schemas/SanctionEnd"}
        statement: {$ref: "#/components/schemas/Statement"}
        category: {$ref: "#/components/schemas/Category"}
        automated: {type: boolean, description: Whether a program decided on it.}
    UserPage:
      type: object
      required: [users, has_more]
      properties:
        users: {type: array, items: {$ref: "#/components/schemas/User"}}
        has_more: {type: boolean}
        next_cursor: {type: string, description: Absent on the last page.}
    WorkspacePage:
      type: object
      required: [workspaces, has_more]
      properties:
        workspaces: {type: array, items: {$ref: "#/components/schemas/Workspace"}}
        has_more: {type: boolean}
        next_cursor: {type: string, description: Absent on the last page.}
    PlatformBanPage:
      type: object
      required: [bans, has_more]
      properties:
        bans: {type: array, items: {$ref: "#/components/schemas/PlatformBan"}}
        has_more: {type: boolean}
        next_cursor: {type: string, description: Absent on the last page.}
    CreateReportRequest:
      type: object
      required: [user_id, category]
      properties:
        user_id: {$ref: "#/components/schemas/UserId"}
        category: {$ref: "#/components/schemas/Category"}
        comment: {type: string, maxLength: 2000}
        channel_id: {$ref: "#/components/schemas/ExternalId"}
        message_id: {$ref: "#/components/schemas/ExternalId"}
        evidence: {type: string, maxLength: 10000, description: "A copy of the message."}
        reporter_id: {$ref: "#/components/schemas/UserId"}
    ReportResponse:
      type: object
      required: [report]
      properties:
        report: {$ref: "#/components/schemas/Report"}
    ReportPage:
      type: object
      required: [reports, has_more]
      properties:
        reports: {type: array, items: {$ref: "#/components/schemas/Report"}}
        has_more: {type: boolean}
        next_cursor: {type: string, description: Absent on the last page.}
    ListCasesRequest:
      type: object
      properties:
        status: {type: string, enum: [open, escalated, resolved], description: Default `open`.}
        order: {type: string, enum: [oldest, newest], description: Default `oldest`.}
        cursor: {type: string, description: The `next_cursor` of the page before. Absent or empty for the first.}
        limit: {type: integer, minimum: 1, description: Default 50. More than 200 is cut to 200.}
    CasePage:
      type: object
      required: [cases, has_more]
      properties:
        cases: {type: array, items: {$ref: "#/components/schemas/Case"}}
        has_more: {type: boolean}
        next_cursor: {type: string, description: Absent on the last page.}
    GetCaseRequest:
      type: object
      required: [case_id]
      properties:
        case_id: {$ref: "#/components/schemas/Id"}
        order: {type: string, enum: [oldest, newest], description: Default `oldest`.}
        cursor: {type: string, description: The `next_cursor` of the page before. Absent or empty for the first.}
        limit: {type: integer, minimum: 1, description: Default 50. More than 200 is cut to 200.}
    GetCaseResponse:
      type: object
      required: [case, reports, has_more]
      properties:
        case: {$ref: "#/components/schemas/Case"}
        reports: {type: array, items: {$ref: "#/components/schemas/Report"}}
        has_more: {type: boolean}
        next_cursor: {type: string, description: Absent on the last page.}
    ClaimCaseRequest:
      type: object
      required: [case_id]
      properties:
        case_id: {$ref: "#/components/schemas/Id"}
    CaseResponse:
      type: object
      required: [case]
      properties:
        case: {$ref: "#/components/schemas/Case"}
    ReleaseCaseRequest:
      type: object
      required: [case_id]
      properties:
        case_id: {$ref: "#/components/schemas/Id"}
    EscalateCaseRequest:
      type: object
      required: [case_id]
      properties:
        case_id: {$ref: "#/components/schemas/Id"}
    ResolveCaseRequest:
      type: object
      required: [case_id, action]
      properties:
        case_id: {$ref: "#/components/schemas/Id"}
        action: {$ref: "#/components/schemas/CaseAction"}
        version: {type: integer, minimum: 1, description: "The version that you have read. Without it, all of the case's reports are closed."}
        reason: {type: string, maxLength: 500, description: "Seen by moderators only."}
        statement: {$ref: "#/components/schemas/Statement"}
        category: {$ref: "#/components/schemas/Category"}
        automated: {type: boolean, description: Whether a program decided on it.}
        duration_seconds: {type: integer, minimum: 1, maximum: 31536000}
        duration_hours: {type: integer, minimum: 1, maximum: 8760}
        expires_in_hours: {type: integer, minimum: 1, maximum: 8760, description: The same as `duration_hours`.}
        expires_at: {$ref: "#/components/schemas/SanctionEnd"}
        hide_messages: {type: boolean}
    ResolveCaseResponse:
      type: object
      required: [case]
      properties:
        case: {$ref: "#/components/schemas/Case"}
        already_banned: {type: boolean, description: "True if the subject was banned before. The case counts as actioned, and the longer ban counts."}
        open_case_id: {type: string, description: "The case of the reports that came after `version`, if any did."}
    CreateWarningRequest:
      type: object
      required: [user_id]
      properties:
        user_id: {$ref: "#/components/schemas/UserId"}
        reason: {type: string, maxLength: 500, description: "Seen by moderators only."}
        statement: {$ref: "#/components/schemas/Statement"}
        category: {$ref: "#/components/schemas/Category"}
        automated: {type: boolean, description: Whether a program decided on it.}
        duration_seconds: {type: integer, minimum: 1, maximum: 31536000}
        duration_hours: {type: integer, minimum: 1, maximum: 8760}
        expires_in_hours: {type: integer, minimum: 1, maximum: 8760, description: The same as `duration_hours`.}
        expires_at: {$ref: "#/components/schemas/SanctionEnd"}
    WarningResponse:
      type: object
      required: [warning]
      properties:
        warning: {$ref: "#/components/schemas/Warning"}
    ListWarningsRequest:
      type: object
      required: [user_id]
      properties:
        user_id: {$ref: "#/components/schemas/UserId"}
        cursor: {type: string, description: The `next_cursor` of the page before. Absent or empty for the first.}
        limit: {type: integer, minimum: 1, description: Default 50. More than 200 is cut to 200.}
    WarningPage:
      type: object
      required: [warnings, has_more]
      properties:
        warnings: {type: array, items: {$ref: "#/components/schemas/Warning"}}
        has_more: {type: boolean}
        next_cursor: {type: string, description: Absent on the last page.}
    RemoveWarningRequest:
      type: object
      required: [warning_id]
      properties:
        warning_id: {$ref: "#/components/schemas/Id"}
        reason: {type: string, maxLength: 500, description: "Logged as `metadata.note`."}
    CreateNoteRequest:
      type: object
      required: [user_id, text]
      properties:
        user_id: {$ref: "#/components/schemas/UserId"}
        text: {type: string, minLength: 1, maxLength: 2000}
    NoteResponse:
      type: object
      required: [note]
      properties:
        note: {$ref: "#/components/schemas/Note"}
    ListNotesRequest:
      type: object
      required: [user_id]
      properties:
        user_id: {$ref: "#/components/schemas/UserId"}
        cursor: {type: string, description: The `next_cursor` of the page before. Absent or empty for the first.}
        limit: {type: integer, minimum: 1, description: Default 50. More than 200 is cut to 200.}
    NotePage:
      type: object
      required: [notes, has_more]
      properties:
        notes: {type: array, items: {$ref: "#/components/schemas/Note"}}
        has_more: {type: boolean}
        next_cursor: {type: string, description: Absent on the last page.}
    DeleteNoteRequest:
      type: object
      required: [note_id]
      properties:
        note_id: {$ref: "#/components/schemas/Id"}
    PenaltyPage:
      type: object
      required: [sanctions, has_more]
      properties:
        sanctions: {type: array, items: {$ref: "#/components/schemas/Penalty"}}
        has_more: {type: boolean}
        next_cursor: {type: string, description: Absent on the last page.}
    CreateAppealRequest:
      type: object
      required: [sanction_id, text]
      properties:
        sanction_id: {$ref: "#/components/schemas/Id"}
        text: {type: string, minLength: 1, maxLength: 2000}
    OwnAppealResponse:
      type: object
      required: [appeal]
      properties:
        appeal: {$ref: "#/components/schemas/OwnAppeal"}
    ListAppealsRequest:
      type: object
      properties:
        status: {type: string, enum: [open, granted, denied], description: Default `open`.}
        order: {type: string, enum: [oldest, newest], description: Default `oldest`.}
        cursor: {type: string, description: The `next_cursor` of the page before. Absent or empty for the first.}
        limit: {type: integer, minimum: 1, description: Default 50. More than 200 is cut to 200.}
    AppealPage:
      type: object
      required: [appeals, has_more]
      properties:
        appeals: {type: array, items: {$ref: "#/components/schemas/Appeal"}}
        has_more: {type: boolean}
        next_cursor: {type: string, description: Absent on the last page.}
    DecideAppealRequest:
      type: object
      required: [appeal_id, decision, statement]
      properties:
        appeal_id: {$ref: "#/components/schemas/Id"}
        decision: {$ref: "#/components/schemas/AppealDecision"}
        statement: {type: string, minLength: 1, maxLength: 2000, description: "Shown to the appellant."}
        restore_membership: {type: boolean, description: "Whether granting gives back the workspace or channel that the ban took away. True unless it is set."}
    DecideAppealResponse:
      type: object
      required: [appeal, restored]
      properties:
        appeal: {$ref: "#/components/schemas/Appeal"}
        restored: {type: boolean, description: Whether the appellant is a member again.}
    DecidePlatformAppealRequest:
      type: object
      required: [appeal_id, decision, statement]
      properties:
        appeal_id: {$ref: "#/components/schemas/Id"}
        decision: {$ref: "#/components/schemas/AppealDecision"}
        statement: {type: string, minLength: 1, maxLength: 2000, description: "Shown to the appellant."}
        restore_membership: {type: boolean, description: "Whether granting gives back the workspace or channel that the ban took away. True unless it is set."}
    EvaluateRequest:
      type: object
      required: [subject, action, resource]
      properties:
        subject: {$ref: "#/components/schemas/Subject"}
        action: {$ref: "#/components/schemas/Verb"}
        resource: {$ref: "#/components/schemas/Resource"}
    EvaluateManyRequest:
      type: object
      properties:
        subject: {$ref: "#/components/schemas/Subject"}
        action: {$ref: "#/components/schemas/Verb"}
        resource: {$ref: "#/components/schemas/Resource"}
        evaluations:
          type: array
          items: {$ref: "#/components/schemas/Evaluation"}
          maxItems: 1000
        options: {$ref: "#/components/schemas/EvaluationOptions"}
    EvaluateManyResponse:
      type: object
      description: A batch has `evaluations`. A single check has `decision`, and `context` if it is a denial.
      properties:
        evaluations: {type: array, items: {$ref: "#/components/schemas/Decision"}}
        decision: {type: boolean}
        context: {$ref: "#/components/schemas/Denial"}
      anyOf: [{required: [evaluations]}, {required: [decision]}]
    AuthzenConfiguration:
      type: object
      required:
        - policy_decision_point
        - access_evaluation_endpoint
        - access_evaluations_endpoint
        - search_subject_endpoint
        - search_resource_endpoint
        - search_action_endpoint
      properties:
        policy_decision_point: {type: string}
        access_evaluation_endpoint: {type: string}
        access_evaluations_endpoint: {type: string}
        search_subject_endpoint: {type: string}
        search_resource_endpoint: {type: string}
        search_action_endpoint: {type: string}
      example:
        policy_decision_point: "https://api.example.com"
        access_evaluation_endpoint: "https://api.example.com/access/v1/evaluation"
        access_evaluations_endpoint: "https://api.example.com/access/v1/evaluations"
        search_subject_endpoint: "https://api.example.com/access/v1/search/subject"
        search_resource_endpoint: "https://api.example.com/access/v1/search/resource"
        search_action_endpoint: "https://api.example.com/access/v1/search/action"
    HiddenUsers:
      type: object
      required: [user_ids]
      properties: {user_ids: {type: array, items: {$ref: "#/components/schemas/UserId"}}}
      example: {user_ids: [bob]}
    ListHiddenAuthorsRequest:
      type: object
      required: [author_ids]
      properties:
        author_ids: {type: array, maxItems: 1000, items: {$ref: "#/components/schemas/UserId"}}
        viewer_id: {$ref: "#/components/schemas/UserId"}
    ReportActivityRequest:
      type: object
      required: [events]
      properties: {events: {type: array, items: {$ref: "#/components/schemas/Activity"}, maxItems: 1000}}
    ReportActivityResponse:
      type: object
      required: [success, skipped]
      properties:
        success: {type: boolean}
        skipped:
          type: array
          items: {$ref: "#/components/schemas/SkippedActivity"}
      example: {success: true, skipped: []}
    MarkReadRequest:
      type: object
      properties: {message_id: {$ref: "#/components/schemas/ExternalId"}}
    NotificationsResponse:
      type: object
      required: [workspaces]
      properties:
        workspaces:
          type: array
          items: {$ref: "#/components/schemas/WorkspaceUnread"}
      example:
        workspaces: [{workspace_id: "01KCWQ4M9T3V8XG2H6N5RJZB7D", unread_count: 7, notification_count: 1}]
    ErrorDetail:
      type: object
      required: [code, message, reason]
      properties:
        code: {$ref: "#/components/schemas/ErrorCode"}
        message: {type: string, description: "What to mend, for a person to read."}
        reason: {$ref: "#/components/schemas/ErrorReason"}
        sanction_id: {type: string, description: The sanction that the caller is refused for.}
        until: {type: string, format: date-time, description: When that sanction ends.}
        suspended: {type: boolean, description: True if a platform ban has an end.}
        columns: {type: array, items: {$ref: "#/components/schemas/ImportColumn"}, description: What each column of a refused ban list was taken for.}
    CaseStatus:
      type: string
      enum: [open, escalated, resolved]
    AppealStatus:
      type: string
      enum: [open, granted, denied]
    PenaltyKind:
      type: string
      enum: [ban, timeout, warning]
    ScopeType:
      type: string
      enum: [workspace, channel, platform]
    AppealDecision:
      type: string
      enum: [granted, denied]
    ChannelType:
      type: string
      enum: [public, private]
    RoomBanResult:
      type: object
      required: [appID, blockee, blocker, room, createdAt, updatedAt]
      properties:
        appID: {type: string}
        blockee: {$ref: "#/components/schemas/RoomUser"}
        blocker: {$ref: "#/components/schemas/UserId"}
        room: {type: string}
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
    RoomErrorDetail:
      type: object
      required: [code, message]
      properties: {code: {type: string}, message: {type: string}}
    ErrorCode:
      type: string
      enum:
        - VALIDATION_ERROR
        - NOT_AUTHENTICATED
        - PERMISSION_DENIED
        - NOT_FOUND
        - RATE_LIMITED
        - UNAVAILABLE
        - INTERNAL_ERROR
    Denial:
      type: object
      required: [reason]
      properties:
        reason: {$ref: "#/components/schemas/DenialReason"}
        until: {type: string, format: date-time, description: When the sanction ends.}
        error: {$ref: "#/components/schemas/ItemError"}
    NewMember:
      type: object
      required: [user_id]
      properties:
        user_id: {$ref: "#/components/schemas/UserId"}
        role: {$ref: "#/components/schemas/Role"}
        display_name: {type: string, maxLength: 100}
        email: {type: string, maxLength: 320}
    SkippedMember:
      type: object
      required: [user_id, reason]
      properties:
        user_id: {$ref: "#/components/schemas/UserId"}
        reason: {type: string, enum: [banned, platform_banned, already_member, target_timed_out, malformed_id]}
    InvitePreview:
      type: object
      required: [workspace_name, role]
      properties:
        workspace_name: {type: string}
        icon_url: {type: string}
        role: {$ref: "#/components/schemas/Role"}
        expires_at: {type: string, format: date-time}
    BanFailure:
      type: object
      required: [user_id, reason]
      properties:
        user_id: {$ref: "#/components/schemas/UserId"}
        reason:
          type: string
          enum: [self_target, already_banned, target_not_member, target_outranks, last_owner, quota_exceeded, malformed_id]
    RoomBanList:
      type: object
      required: [data]
      properties:
        data:
          type: array
          items: {$ref: "#/components/schemas/ListedRoomBan"}
    PortalUserId:
      description: "The integer 7 is the user `\"7\"`."
      oneOf: [{type: integer}, {$ref: "#/components/schemas/UserId"}]
    PlatformBanReason:
      type: string
      enum: [spam, harassment, medical_misinfo, tos_violation, other]
    Evaluation:
      type: object
      properties:
        subject: {$ref: "#/components/schemas/Subject"}
        action: {$ref: "#/components/schemas/Verb"}
        resource: {$ref: "#/components/schemas/Resource"}
    EvaluationOptions:
      type: object
      properties:
        evaluations_semantic:
          type: string
          enum: [execute_all, deny_on_first_deny, permit_on_first_permit]
    SkippedActivity:
      type: object
      required: [index, reason]
      properties: {index: {type: integer}, reason: {type: string, enum: [channel_not_found]}}
    WorkspaceUnread:
      type: object
      required: [workspace_id, unread_count, notification_count]
      properties:
        workspace_id: {$ref: "#/components/schemas/Id"}
        unread_count: {type: integer}
        notification_count: {type: integer, description: Those that mention the caller.}
    ItemError:
      type: object
      description: For a malformed item of a batch.
      required: [status, message]
      properties: {status: {type: integer}, message: {type: string}}
    ListedRoomBan:
      type: object
      required: [appID, blockee, blocker, room, createdAt, updatedAt]
      properties:
        appID: {type: string}
        blockee: {$ref: "#/components/schemas/RoomUser"}
        blocker: {$ref: "#/components/schemas/RoomUser"}
        room: {$ref: "#/components/schemas/Room"}
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
    Room:
      type: object
      required: ["_id", id, roomType, createdTimeMS]
      properties:
        _id: {type: string}
        id: {type: string}
        roomType: {type: string, enum: [group]}
        createdTimeMS: {type: integer, format: int64}
