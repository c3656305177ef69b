# The generator reads only OpenAPI, so this document lends it the schemas of the events' data.
openapi: "3.0.3"
info: {title: Gatehouse events, version: "1"}
paths: {}
components:
  schemas:
    # Generated from EventType: schemas
    Workspace: {$ref: "../../../gateway/src/main/resources/asyncapi.yaml#/components/schemas/Workspace"}
    MemberJoined: {$ref: "../../../gateway/src/main/resources/asyncapi.yaml#/components/schemas/MemberJoined"}
    MemberRoleChanged: {$ref: "../../../gateway/src/main/resources/asyncapi.yaml#/components/schemas/MemberRoleChanged"}
    MemberUpdated: {$ref: "../../../gateway/src/main/resources/asyncapi.yaml#/components/schemas/MemberUpdated"}
    MemberRemoved: {$ref: "../../../gateway/src/main/resources/asyncapi.yaml#/components/schemas/MemberRemoved"}
    Channel: {$ref: "../../../gateway/src/main/resources/asyncapi.yaml#/components/schemas/Channel"}
    ChannelMember: {$ref: "../../../gateway/src/main/resources/asyncapi.yaml#/components/schemas/ChannelMember"}
    RoleRevocation: {$ref: "../../../gateway/src/main/resources/asyncapi.yaml#/components/schemas/RoleRevocation"}
    Sanction: {$ref: "../../../gateway/src/main/resources/asyncapi.yaml#/components/schemas/Sanction"}
    UserErased: {$ref: "../../../gateway/src/main/resources/asyncapi.yaml#/components/schemas/UserErased"}
    Invite: {$ref: "../../../gateway/src/main/resources/asyncapi.yaml#/components/schemas/Invite"}
    Block: {$ref: "../../../gateway/src/main/resources/asyncapi.yaml#/components/schemas/Block"}
    Report: {$ref: "../../../gateway/src/main/resources/asyncapi.yaml#/components/schemas/Report"}
    Case: {$ref: "../../../gateway/src/main/resources/asyncapi.yaml#/components/schemas/Case"}
    Warning: {$ref: "../../../gateway/src/main/resources/asyncapi.yaml#/components/schemas/Warning"}
    Appeal: {$ref: "../../../gateway/src/main/resources/asyncapi.yaml#/components/schemas/Appeal"}
    # End of generated lines
