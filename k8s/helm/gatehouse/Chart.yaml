apiVersion: v2
name: gatehouse
description: The membership and moderation back end for chat and collaboration products
type: application
version: 0.3.0
appVersion: 0.3.0
annotations:
  licenses: Apache-2.0
