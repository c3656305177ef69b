asyncapi: "3.0.0"
info:
  title: Gatehouse events
  version: "0.3.0"
  license: {name: Apache-2.0}
  description: >-
    CloudEvents 1.0 in structured JSON, on Kafka. Delivery is at least once, and in order for each key. Later versions
    may add events, fields and causes.
defaultContentType: application/cloudevents+json
channels:
  workspaces:
    address: gatehouse.workspaces
    description: "Keyed by workspace id, or by user id for `user.roles_revoked`. Replaying it rebuilds every membership."
    messages:
      # Generated from EventType: workspaces
      workspace.created: {$ref: "#/components/messages/workspace.created"}
      workspace.updated: {$ref: "#/components/messages/workspace.updated"}
      workspace.deleted: {$ref: "#/components/messages/workspace.deleted"}
      member.joined: {$ref: "#/components/messages/member.joined"}
      member.role_changed: {$ref: "#/components/messages/member.role_changed"}
      member.updated: {$ref: "#/components/messages/member.updated"}
      member.removed: {$ref: "#/components/messages/member.removed"}
      channel.created: {$ref: "#/components/messages/channel.created"}
      channel.updated: {$ref: "#/components/messages/channel.updated"}
      channel.deleted: {$ref: "#/components/messages/channel.deleted"}
      channel.member_joined: {$ref: "#/components/messages/channel.member_joined"}
      channel.member_removed: {$ref: "#/components/messages/channel.member_removed"}
      channel.kicked: {$ref: "#/components/messages/channel.kicked"}
      user.roles_revoked: {$ref: "#/components/messages/user.roles_revoked"}
      # End of generated lines
  moderation:
    address: gatehouse.moderation
    description: "Keyed by workspace id, or by user id for platform bans and `user.erased`."
    messages:
      # Generated from EventType: moderation
      ban.created: {$ref: "#/components/messages/ban.created"}
      ban.updated: {$ref: "#/components/messages/ban.updated"}
      ban.lifted: {$ref: "#/components/messages/ban.lifted"}
      ban.expired: {$ref: "#/components/messages/ban.expired"}
      timeout.created: {$ref: "#/components/messages/timeout.created"}
      timeout.updated: {$ref: "#/components/messages/timeout.updated"}
      timeout.lifted: {$ref: "#/components/messages/timeout.lifted"}
      timeout.expired: {$ref: "#/components/messages/timeout.expired"}
      user.erased: {$ref: "#/components/messages/user.erased"}
      # End of generated lines
  invites:
    address: gatehouse.invites
    description: Keyed by workspace id.
    messages:
      # Generated from EventType: invites
      invite.created: {$ref: "#/components/messages/invite.created"}
      invite.accepted: {$ref: "#/components/messages/invite.accepted"}
      invite.adopted: {$ref: "#/components/messages/invite.adopted"}
      invite.revoked: {$ref: "#/components/messages/invite.revoked"}
      # End of generated lines
  blocks:
    address: gatehouse.blocks
    description: "Keyed by workspace id. Blocks are private, so restrict who reads this."
    messages:
      # Generated from EventType: blocks
      block.created: {$ref: "#/components/messages/block.created"}
      block.removed: {$ref: "#/components/messages/block.removed"}
      # End of generated lines
  reports:
    address: gatehouse.reports
    description: >-
      Keyed by workspace id, or by user id for an appeal against a platform ban. It says who reported whom, so restrict
      who reads it. It has no comment, evidence or text of an appeal. A live stream leaves out `sequence`.
    messages:
      # Generated from EventType: reports
      report.created: {$ref: "#/components/messages/report.created"}
      case.escalated: {$ref: "#/components/messages/case.escalated"}
      case.resolved: {$ref: "#/components/messages/case.resolved"}
      warning.created: {$ref: "#/components/messages/warning.created"}
      warning.removed: {$ref: "#/components/messages/warning.removed"}
      appeal.created: {$ref: "#/components/messages/appeal.created"}
      appeal.decided: {$ref: "#/components/messages/appeal.decided"}
      # End of generated lines
  chat-activity:
    address: gatehouse.chat-activity
    description: "The chat server writes this, keyed by channel. Structured and binary mode both work."
    messages:
      message.posted: {$ref: "#/components/messages/message.posted"}
      message.deleted: {$ref: "#/components/messages/message.deleted"}
      channel.read: {$ref: "#/components/messages/channel.read"}
operations:
  send-workspaces: {action: send, channel: {$ref: "#/channels/workspaces"}}
  send-moderation: {action: send, channel: {$ref: "#/channels/moderation"}}
  send-invites: {action: send, channel: {$ref: "#/channels/invites"}}
  send-blocks: {action: send, channel: {$ref: "#/channels/blocks"}}
  send-reports: {action: send, channel: {$ref: "#/channels/reports"}}
  receive-chat-activity: {action: receive, channel: {$ref: "#/channels/chat-activity"}}
components:
  messages:
    # Generated from EventType: messages
    workspace.created:
      summary: "A workspace was created."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.workspace.created}, data: {$ref: "#/components/schemas/Workspace"}}}]}
    workspace.updated:
      summary: "Its name, icon or settings changed, or its invites were paused or resumed."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.workspace.updated}, data: {$ref: "#/components/schemas/Workspace"}}}]}
    workspace.deleted:
      summary: "It is gone, with its members and channels."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.workspace.deleted}, data: {$ref: "#/components/schemas/Workspace"}}}]}
    member.joined:
      summary: "A user became a member."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.member.joined}, data: {$ref: "#/components/schemas/MemberJoined"}}}]}
    member.role_changed:
      summary: "A member's role changed."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.member.role_changed}, data: {$ref: "#/components/schemas/MemberRoleChanged"}}}]}
    member.updated:
      summary: "A moderator changed a member's nickname."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.member.updated}, data: {$ref: "#/components/schemas/MemberUpdated"}}}]}
    member.removed:
      summary: "A membership ended."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.member.removed}, data: {$ref: "#/components/schemas/MemberRemoved"}}}]}
    channel.created:
      summary: "A channel was created."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.channel.created}, data: {$ref: "#/components/schemas/Channel"}}}]}
    channel.updated:
      summary: "A channel changed."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.channel.updated}, data: {$ref: "#/components/schemas/Channel"}}}]}
    channel.deleted:
      summary: "A channel is gone, with its members and bans."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.channel.deleted}, data: {$ref: "#/components/schemas/Channel"}}}]}
    channel.member_joined:
      summary: "A user entered a channel."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.channel.member_joined}, data: {$ref: "#/components/schemas/ChannelMember"}}}]}
    channel.member_removed:
      summary: "A user is out of a channel."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.channel.member_removed}, data: {$ref: "#/components/schemas/ChannelMember"}}}]}
    channel.kicked:
      summary: "Someone who is not in the channel was put out of its Socket.IO room."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.channel.kicked}, data: {$ref: "#/components/schemas/ChannelMember"}}}]}
    user.roles_revoked:
      summary: "A platform admin revoked the user's platform roles."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.user.roles_revoked}, data: {$ref: "#/components/schemas/RoleRevocation"}}}]}
    ban.created:
      summary: "A ban began."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.ban.created}, data: {$ref: "#/components/schemas/Sanction"}}}]}
    ban.updated:
      summary: "A ban's end, hiding or grounds changed. The event has the new values."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.ban.updated}, data: {$ref: "#/components/schemas/Sanction"}}}]}
    ban.lifted:
      summary: "A ban was lifted or replaced."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.ban.lifted}, data: {$ref: "#/components/schemas/Sanction"}}}]}
    ban.expired:
      summary: "A ban ran out."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.ban.expired}, data: {$ref: "#/components/schemas/Sanction"}}}]}
    timeout.created:
      summary: "A timeout began."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.timeout.created}, data: {$ref: "#/components/schemas/Sanction"}}}]}
    timeout.updated:
      summary: "A timeout's end or grounds changed. The event has the new values."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.timeout.updated}, data: {$ref: "#/components/schemas/Sanction"}}}]}
    timeout.lifted:
      summary: "A timeout was lifted or replaced."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.timeout.lifted}, data: {$ref: "#/components/schemas/Sanction"}}}]}
    timeout.expired:
      summary: "A timeout ran out."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.timeout.expired}, data: {$ref: "#/components/schemas/Sanction"}}}]}
    user.erased:
      summary: "A user's erasure began. Erase what you hold about them too."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.user.erased}, data: {$ref: "#/components/schemas/UserErased"}}}]}
    invite.created:
      summary: "An invite was created."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.invite.created}, data: {$ref: "#/components/schemas/Invite"}}}]}
    invite.accepted:
      summary: "It admitted a user, with the role given here."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.invite.accepted}, data: {$ref: "#/components/schemas/Invite"}}}]}
    invite.adopted:
      summary: "An admin took it over, and is now its creator."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.invite.adopted}, data: {$ref: "#/components/schemas/Invite"}}}]}
    invite.revoked:
      summary: "It was revoked."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.invite.revoked}, data: {$ref: "#/components/schemas/Invite"}}}]}
    block.created:
      summary: "A user was blocked."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.block.created}, data: {$ref: "#/components/schemas/Block"}}}]}
    block.removed:
      summary: "A user was unblocked."
      payload: {allOf: [{$ref: "#/components/schemas/Envelope"}, {properties: {type: {const: gatehouse.block.removed}, data: {$ref: "#/components/schemas/Block"}}}]}
    report.created:
      summary: "Someone was reported."
      payload: {allOf: [{$ref: "#/components/schemas/ReviewEnvelope"}, {properties: {type: {const: gatehouse.report.created}, data: {$ref: "#/components/schemas/Report"}}}]}
    case.escalated:
      summary: "A case was handed to the platform admins."
      payload: {allOf: [{$ref: "#/components/schemas/ReviewEnvelope"}, {properties: {type: {const: gatehouse.case.escalated}, data: {$ref: "#/components/schemas/Case"}}}]}
    case.resolved:
      summary: "A case was closed. One with over 500 reporters has several such events."
      payload: {allOf: [{$ref: "#/components/schemas/ReviewEnvelope"}, {properties: {type: {const: gatehouse.case.resolved}, data: {$ref: "#/components/schemas/Case"}}}]}
    warning.created:
      summary: "Someone was warned."
      payload: {allOf: [{$ref: "#/components/schemas/ReviewEnvelope"}, {properties: {type: {const: gatehouse.warning.created}, data: {$ref: "#/components/schemas/Warning"}}}]}
    warning.removed:
      summary: "A warning was removed before it lapsed."
      payload: {allOf: [{$ref: "#/components/schemas/ReviewEnvelope"}, {properties: {type: {const: gatehouse.warning.removed}, data: {$ref: "#/components/schemas/Warning"}}}]}
    appeal.created:
      summary: "Someone appealed."
      payload: {allOf: [{$ref: "#/components/schemas/ReviewEnvelope"}, {properties: {type: {const: gatehouse.appeal.created}, data: {$ref: "#/components/schemas/Appeal"}}}]}
    appeal.decided:
      summary: "An appeal was granted or denied."
      payload: {allOf: [{$ref: "#/components/schemas/ReviewEnvelope"}, {properties: {type: {const: gatehouse.appeal.decided}, data: {$ref: "#/components/schemas/Appeal"}}}]}
    # End of generated lines
    message.posted:
      summary: A message was posted.
      payload:
        type: object
        required: [type, data]
        properties: {type: {const: gatehouse.message.posted}, data: {$ref: "#/components/schemas/MessagePosted"}}
    message.deleted:
      summary: A message was deleted.
      payload:
        type: object
        required: [type, data]
        properties: {type: {const: gatehouse.message.deleted}, data: {$ref: "#/components/schemas/MessageDeleted"}}
    channel.read:
      summary: A user has read up to a message.
      payload:
        type: object
        required: [type, data]
        properties: {type: {const: gatehouse.channel.read}, data: {$ref: "#/components/schemas/ChannelRead"}}
  schemas:
    Id: {type: string, pattern: "^[0-9A-HJKMNP-TV-Z]{26}$", description: A ULID.}
    UserId:
      type: string
      minLength: 1
      maxLength: 255
      description: "`system` as the actor of an expiry or a migration."
    Role: {type: string, enum: [owner, admin, member, guest]}
    Settings:
      type: object
      required:
        - show_join_leave_messages
        - who_can_create_channels
        - who_can_create_invites
        - who_can_pin_messages
        - who_can_manage_custom_emoji
      properties:
        show_join_leave_messages: {type: boolean}
        who_can_create_channels: {type: string, enum: [everyone, members, admins]}
        who_can_create_invites: {type: string, enum: [everyone, members, admins]}
        who_can_pin_messages: {type: string, enum: [everyone, members, admins]}
        who_can_manage_custom_emoji: {type: string, enum: [everyone, members, admins]}
        who_can_see_emails: {type: string, enum: [everyone, members, admins], description: Absent means `everyone`.}
        join_limit:
          type: object
          required: [count, seconds, pause_seconds]
          properties: {count: {type: integer}, seconds: {type: integer}, pause_seconds: {type: integer}}
    Envelope:
      type: object
      description: CloudEvents 1.0.
      required: [specversion, id, source, type, time, datacontenttype, sequence, data]
      properties:
        specversion: {type: string, const: "1.0"}
        id: {type: string, pattern: "^[0-9A-Z]{26}$", description: The same when the event is repeated.}
        source: {type: string, pattern: "^/gatehouse/[a-z]+/.+", description: One for each topic and key.}
        type: {type: string}
        time: {type: string, format: date-time}
        datacontenttype: {type: string, const: application/json}
        sequence: {type: string, pattern: "^[0-9]{20}$", description: "Counts up from 1 within a source, with no gap."}
        data: {type: object}
    ReviewEnvelope:
      type: object
      description: The same, but a live stream leaves out `sequence`, whose gaps would tell of other reports.
      required: [specversion, id, source, type, time, datacontenttype, data]
      properties:
        specversion: {$ref: "#/components/schemas/Envelope/properties/specversion"}
        id: {$ref: "#/components/schemas/Envelope/properties/id"}
        source: {$ref: "#/components/schemas/Envelope/properties/source"}
        type: {$ref: "#/components/schemas/Envelope/properties/type"}
        time: {$ref: "#/components/schemas/Envelope/properties/time"}
        datacontenttype: {$ref: "#/components/schemas/Envelope/properties/datacontenttype"}
        sequence: {$ref: "#/components/schemas/Envelope/properties/sequence"}
        data: {$ref: "#/components/schemas/Envelope/properties/data"}
    Workspace:
      type: object
      required: [workspace_id, actor_id, name, settings, slug]
      properties:
        workspace_id: {$ref: "#/components/schemas/Id"}
        actor_id: {$ref: "#/components/schemas/UserId"}
        name: {type: string}
        icon_url: {type: string}
        settings: {$ref: "#/components/schemas/Settings"}
        slug: {type: string}
        previous:
          type: object
          description: Before an update.
          required: [name, settings]
          properties:
            name: {type: string}
            icon_url: {type: string}
            settings: {$ref: "#/components/schemas/Settings"}
            invites_paused_until: {type: string, format: date-time}
        invites_paused_until: {type: string, format: date-time}
    MemberJoined:
      type: object
      required: [workspace_id, actor_id, user_id, role, cause]
      properties:
        workspace_id: {$ref: "#/components/schemas/Id"}
        actor_id: {$ref: "#/components/schemas/UserId"}
        user_id: {$ref: "#/components/schemas/UserId"}
        role: {$ref: "#/components/schemas/Role"}
        cause: {type: string, enum: [created, invite, added]}
        invite_id: {$ref: "#/components/schemas/Id"}
    MemberRoleChanged:
      type: object
      required: [workspace_id, actor_id, user_id, role, previous_role]
      properties:
        workspace_id: {$ref: "#/components/schemas/Id"}
        actor_id: {$ref: "#/components/schemas/UserId"}
        user_id: {$ref: "#/components/schemas/UserId"}
        role: {$ref: "#/components/schemas/Role"}
        previous_role: {$ref: "#/components/schemas/Role"}
        transfer:
          type: object
          description: The same on each change that one transfer of ownership makes.
          required: [id, to_user_id]
          properties:
            id: {$ref: "#/components/schemas/Id"}
            from_user_id: {$ref: "#/components/schemas/UserId"}
            to_user_id: {$ref: "#/components/schemas/UserId"}
    MemberUpdated:
      type: object
      required: [workspace_id, actor_id, user_id]
      properties:
        workspace_id: {$ref: "#/components/schemas/Id"}
        actor_id: {$ref: "#/components/schemas/UserId"}
        user_id: {$ref: "#/components/schemas/UserId"}
        detail_id: {type: string, description: "Names private text that only the audit log shows. This topic never expires, so it does not hold the text."}
    MemberRemoved:
      type: object
      required: [workspace_id, actor_id, user_id, role, cause]
      properties:
        workspace_id: {$ref: "#/components/schemas/Id"}
        actor_id: {$ref: "#/components/schemas/UserId"}
        user_id: {$ref: "#/components/schemas/UserId"}
        role: {$ref: "#/components/schemas/Role"}
        cause: {type: string, enum: [left, removed, banned]}
        detail_id: {type: string, description: "Names private text that only the audit log shows. This topic never expires, so it does not hold the text."}
    Channel:
      type: object
      required: [workspace_id, actor_id, channel_id, name, type, is_default, automatic]
      properties:
        workspace_id: {$ref: "#/components/schemas/Id"}
        actor_id: {$ref: "#/components/schemas/UserId"}
        channel_id: {$ref: "#/components/schemas/Id"}
        name: {type: string}
        type: {type: string, enum: [public, private]}
        is_default: {type: boolean}
        external_id: {type: string}
        owner_id: {$ref: "#/components/schemas/UserId"}
        automatic: {type: boolean, description: True for the creation of `general`.}
        previous:
          type: object
          description: Before an update.
          required: [name, type, is_default]
          properties:
            name: {type: string}
            type: {type: string, enum: [public, private]}
            is_default: {type: boolean}
            external_id: {type: string}
            owner_id: {$ref: "#/components/schemas/UserId"}
    ChannelMember:
      type: object
      required: [workspace_id, actor_id, channel_id, channel_type, user_id, owner, cause]
      properties:
        workspace_id: {$ref: "#/components/schemas/Id"}
        actor_id: {$ref: "#/components/schemas/UserId"}
        channel_id: {$ref: "#/components/schemas/Id"}
        channel_type: {type: string, enum: [public, private]}
        user_id: {$ref: "#/components/schemas/UserId"}
        owner: {type: boolean, description: "Whether the user owns the channel, or did until this removal."}
        cause:
          type: string
          enum: [joined, added, default, restored, left, removed, banned, deleted, workspace]
          description: "`workspace` means that their workspace membership ended."
        by_outsider: {type: boolean, description: "True if someone who was not in the channel added the user, and otherwise absent."}
    Sanction:
      type: object
      required: [actor_id, user_id, sanction_id, scope, hide_messages, created_at]
      properties:
        workspace_id: {$ref: "#/components/schemas/Id"}
        channel_id: {$ref: "#/components/schemas/Id"}
        actor_id: {$ref: "#/components/schemas/UserId"}
        user_id: {$ref: "#/components/schemas/UserId"}
        sanction_id: {$ref: "#/components/schemas/Id"}
        scope: {type: string, enum: [workspace, channel, platform]}
        reason: {type: string}
        reason_detail: {type: string}
        hide_messages: {type: boolean}
        created_at: {type: string, format: date-time}
        expires_at: {type: string, format: date-time}
        replaced: {type: boolean, description: On a lifting that a new sanction follows at once.}
        statement: {type: string, description: Not on a lifting or an expiry.}
        category: {type: string, enum: [spam, harassment, hate, sexual, violence, illegal, other]}
        automated: {type: boolean}
        import_id: {$ref: "#/components/schemas/Id"}
    Invite:
      type: object
      description: It never holds the code. `first_created_by` made it, and is there once it has been adopted.
      required: [workspace_id, actor_id, invite_id, role, created_by, use_count]
      properties:
        workspace_id: {$ref: "#/components/schemas/Id"}
        actor_id: {$ref: "#/components/schemas/UserId"}
        user_id: {$ref: "#/components/schemas/UserId"}
        invite_id: {$ref: "#/components/schemas/Id"}
        role: {$ref: "#/components/schemas/Role"}
        created_by: {$ref: "#/components/schemas/UserId"}
        invited_email: {type: string}
        max_uses: {type: integer}
        use_count: {type: integer}
        expires_at: {type: string, format: date-time}
        label: {type: string}
        first_created_by: {$ref: "#/components/schemas/UserId"}
    Block:
      type: object
      description: The actor blocks or unblocks the user.
      required: [workspace_id, actor_id, user_id]
      properties:
        workspace_id: {$ref: "#/components/schemas/Id"}
        actor_id: {$ref: "#/components/schemas/UserId"}
        user_id: {$ref: "#/components/schemas/UserId"}
    ReviewerRank:
      type: string
      enum: [admin, owner, platform_admin]
      description: The lowest rank that gets the whole event on a live stream.
    Report:
      type: object
      required: [workspace_id, report_id, user_id, category, evidence_source, created_at]
      properties:
        workspace_id: {$ref: "#/components/schemas/Id"}
        report_id: {$ref: "#/components/schemas/Id"}
        user_id: {$ref: "#/components/schemas/UserId"}
        reporter_id: {$ref: "#/components/schemas/UserId"}
        category: {type: string, enum: [spam, harassment, hate, sexual, violence, illegal, other]}
        channel_id: {$ref: "#/components/schemas/Id"}
        message_id: {type: string}
        evidence_source: {type: string, enum: [reporter, chat_server]}
        created_at: {type: string, format: date-time}
        actor_id: {$ref: "#/components/schemas/UserId"}
        case_id: {$ref: "#/components/schemas/Id"}
        reviewer_rank: {$ref: "#/components/schemas/ReviewerRank"}
    Case:
      type: object
      description: >-
        On a reporter's stream it has only `workspace_id`, `user_id` and `outcome`.
      required: [workspace_id, user_id]
      properties:
        workspace_id: {$ref: "#/components/schemas/Id"}
        user_id: {$ref: "#/components/schemas/UserId"}
        outcome: {type: string, enum: [actioned, dismissed]}
        actor_id: {$ref: "#/components/schemas/UserId"}
        case_id: {$ref: "#/components/schemas/Id"}
        action: {type: string, enum: [dismiss, warn, timeout, remove, ban]}
        report_count: {type: integer, description: "How many reports were closed, counted from the oldest. Any later ones go on as a new case."}
        reporter_ids: {type: array, items: {$ref: "#/components/schemas/UserId"}, maxItems: 500}
        reviewer_rank: {$ref: "#/components/schemas/ReviewerRank"}
    Warning:
      type: object
      required: [workspace_id, warning_id, user_id, automated, created_at, expires_at]
      properties:
        workspace_id: {$ref: "#/components/schemas/Id"}
        warning_id: {$ref: "#/components/schemas/Id"}
        user_id: {$ref: "#/components/schemas/UserId"}
        statement: {type: string}
        category: {type: string, enum: [spam, harassment, hate, sexual, violence, illegal, other]}
        automated: {type: boolean}
        created_at: {type: string, format: date-time}
        expires_at: {type: string, format: date-time}
        actor_id: {$ref: "#/components/schemas/UserId"}
        reason: {type: string}
        reviewer_rank: {$ref: "#/components/schemas/ReviewerRank"}
    Appeal:
      type: object
      required: [appeal_id, sanction_id, kind, user_id, status, created_at]
      properties:
        workspace_id: {$ref: "#/components/schemas/Id"}
        channel_id: {$ref: "#/components/schemas/Id"}
        appeal_id: {$ref: "#/components/schemas/Id"}
        sanction_id: {$ref: "#/components/schemas/Id"}
        kind: {type: string, enum: [ban, timeout, warning]}
        user_id: {$ref: "#/components/schemas/UserId"}
        status: {type: string, enum: [open, granted, denied]}
        created_at: {type: string, format: date-time}
        actor_id: {$ref: "#/components/schemas/UserId"}
        imposed_by: {$ref: "#/components/schemas/UserId"}
        reviewer_rank: {$ref: "#/components/schemas/ReviewerRank"}
    RoleRevocation:
      type: object
      description: The user's tokens issued up to `revoked_at` carry no platform role.
      required: [actor_id, user_id, revoked_at]
      properties:
        actor_id: {$ref: "#/components/schemas/UserId"}
        user_id: {$ref: "#/components/schemas/UserId"}
        revoked_at: {type: string, format: date-time}
    UserErased:
      type: object
      description: The user's tokens issued up to `erased_at` are refused.
      required: [actor_id, user_id, erased_at]
      properties:
        actor_id: {$ref: "#/components/schemas/UserId"}
        user_id: {$ref: "#/components/schemas/UserId"}
        erased_at: {type: string, format: date-time}
        address_hash: {type: string, description: "A hash of their verified address, by which `reconcile` finds the invites to them. Do not store it."}
    ExternalId: {type: [string, integer]}
    MessagePosted:
      type: object
      required: [channel_id, message_id, author_id]
      properties:
        channel_id: {$ref: "#/components/schemas/ExternalId"}
        message_id: {$ref: "#/components/schemas/ExternalId"}
        author_id: {$ref: "#/components/schemas/ExternalId"}
        mentions: {type: array, items: {$ref: "#/components/schemas/ExternalId"}, maxItems: 1000}
        mention_everyone: {type: boolean}
    MessageDeleted:
      type: object
      required: [channel_id, message_id]
      properties:
        channel_id: {$ref: "#/components/schemas/ExternalId"}
        message_id: {$ref: "#/components/schemas/ExternalId"}
    ChannelRead:
      type: object
      required: [channel_id, user_id]
      properties:
        channel_id: {$ref: "#/components/schemas/ExternalId"}
        user_id: {$ref: "#/components/schemas/ExternalId"}
        message_id: {$ref: "#/components/schemas/ExternalId"}
