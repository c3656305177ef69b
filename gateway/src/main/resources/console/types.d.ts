// The parts of the API's objects that the pages use. openapi.yaml has the full definitions.
export type Role = "owner" | "admin" | "member" | "guest";
export type Fields = Record<string, string>;

export interface Session {
  access_token: string;
  user_id: string;
  name: string;
  email?: string;
  platform_admin: boolean;
  chat_url?: string;
}

export interface Workspace {
  id: string;
  name: string;
  icon_url?: string;
  role?: Role;
  parsed_settings: Record<string, unknown> & { join_limit?: JoinLimit };
  invites_paused_until?: string;
}

export interface JoinLimit {
  count: number;
  seconds: number;
  pause_seconds: number;
}

/** A workspace, and what the viewer may do in it. */
export interface Place {
  workspace: Workspace;
  path: string;
  rank: number;
  administers: boolean;
  timedOutUntil?: string;
  may: { post: boolean; moderate: boolean; create_invite: boolean; create_channel: boolean };
}

export interface Member {
  user_id: string;
  role: Role;
  display_name: string;
  display_name_override?: string;
  email?: string;
  email_verified?: boolean;
  is_banned?: boolean;
  timed_out_until?: string;
  invite_id?: string;
  created_at: string;
  left_at?: string;
}

export interface User {
  user_id: string;
  display_name: string;
  email?: string;
  platform_roles: string[];
  is_banned: boolean;
  suspended_until?: string;
}

export interface Failure {
  user_id: string;
  reason: string;
}

/** The bans or timeouts of one workspace or channel. `where` names the channel, if its page does not. */
export interface SanctionList {
  workspace: string;
  path: string;
  kind: "ban" | "timeout";
  ofWorkspace: boolean;
  mayChange: boolean;
  where?: string;
}

/** A ban or a timeout. */
export interface Sanction {
  import_id?: string;
  id: string;
  user_id: string;
  user_display_name?: string;
  banned_by?: string;
  created_by?: string;
  created_by_name?: string;
  statement?: string;
  category?: string;
  hide_messages?: boolean;
  banned_by_name?: string;
  reason?: string;
  created_at: string;
  expires_at?: string;
}

export interface Report {
  id: string;
  workspace_name?: string;
  user_id: string;
  user_display_name?: string;
  reporter_id?: string;
  reporter_name?: string;
  category: string;
  comment?: string;
  channel_id?: string;
  message_id?: string;
  evidence?: string;
  evidence_source: "reporter" | "chat_server";
  status: "open" | "actioned" | "dismissed";
  created_at: string;
}

export interface Case {
  id: string;
  workspace_id: string;
  workspace_name?: string;
  workspace_deleted?: boolean;
  user_id: string;
  user_display_name?: string;
  status: "open" | "escalated" | "resolved";
  report_count: number;
  categories: string[];
  version: number;
  claimed_by?: string;
  claimed_by_name?: string;
  claimed_until?: string;
  action?: string;
  resolved_by?: string;
  resolved_by_name?: string;
  created_at: string;
}

/** A sanction or a warning, as its target or an appeal shows it. */
export interface Penalty {
  id: string;
  kind: "ban" | "timeout" | "warning";
  scope: "workspace" | "channel" | "platform";
  workspace_name?: string;
  statement?: string;
  category?: string;
  automated: boolean;
  created_at: string;
  expires_at?: string;
  active: boolean;
  appealable_until?: string;
  appealable_again?: boolean;
  appeal?: Omit<Appeal, "sanction" | "user_id">;
  imposed_by?: string;
  imposed_by_name?: string;
  reason?: string;
}

export interface Appeal {
  id: string;
  workspace_id?: string;
  user_id: string;
  user_display_name?: string;
  text?: string;
  status: "open" | "granted" | "denied";
  statement?: string;
  decided_by?: string;
  decided_by_name?: string;
  created_at: string;
  sanction: Penalty;
}

export interface Note {
  id: string;
  text: string;
  created_by: string;
  created_by_name?: string;
  created_at: string;
}

export interface PlatformBan {
  id: string;
  user_id: string;
  user_display_name?: string;
  reason: string;
  reason_detail: string | null;
  suspended_until: string | null;
  created_at: string;
}

export interface Invite {
  id: string;
  url?: string;
  label?: string;
  created_by: string;
  created_by_name?: string;
  role: Role;
  invited_email?: string;
  max_uses?: number;
  use_count: number;
  expires_at?: string;
  status: "active" | "revoked" | "expired" | "used_up" | "inviter_not_allowed";
  created_at: string;
}

export interface Channel {
  id: string;
  name: string;
  type: "public" | "private";
  is_default: boolean;
  is_member: boolean;
  owner_id?: string;
}

export interface Entry {
  id: string;
  workspace_id?: string;
  action: string;
  actor_id: string;
  actor_display_name?: string;
  target_id: string;
  target_display_name?: string;
  created_at: string;
  metadata: {
    scope?: string;
    channel_id?: string;
    reason?: string;
    reason_detail?: string;
    expires_at?: string;
    old_role?: Role;
    new_role?: Role;
    role?: Role;
    invited_email?: string;
    label?: string;
    note?: string;
    kind?: string;
    decision?: string;
    until?: string;
    old_nickname?: string;
    new_nickname?: string;
    old?: { name?: string; settings?: object };
    new?: { name?: string; settings?: object };
  };
}

export interface FileColumn {
  heading: string;
  number?: number;
  sample?: string;
  taken_for: string;
}

export interface BanImport {
  columns?: FileColumn[];
  id: string;
  status: "running" | "done" | "stopped";
  stop_reason?: string;
  undone_at?: string;
  charset?: string;
  rows: number;
  banned: number;
  matched_members: number;
  skipped: Record<string, number>;
  problems: { line: number; message: string }[];
  sample?: { user_id: string; reason: string | null; expires_at: string | null }[];
  created_at: string;
}

export interface Page<T> {
  items: T[];
  next?: string;
}

export interface Loaded<T> {
  value?: T;
  error?: Error;
  retry: () => void;
}

/** A dialog. `run` gets its form's fields, and returns what to tell the viewer. */
export interface Question {
  title: string;
  body?: unknown;
  confirm: string;
  danger?: boolean;
  run: (fields: Fields) => Promise<string>;
}
