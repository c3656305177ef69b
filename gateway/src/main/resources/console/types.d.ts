// The parts of the API's objects that the pages use. openapi.yaml has the full definitions.
export type Role = "owner" | "admin" | "member" | "guest";
export type Fields = Record<string, string>;

export interface Session {
  access_token: string;
  user_id: string;
  name: string;
  email?: string;
  platform_admin: boolean;
}

export interface Workspace {
  id: string;
  name: string;
  icon_url?: string;
  role?: Role;
  parsed_settings: Record<string, string | boolean>;
}

/** A workspace, and what the viewer may do in it. */
export interface Place {
  workspace: Workspace;
  path: string;
  rank: number;
  administers: boolean;
  may: { post: boolean; moderate: boolean; create_invite: boolean; create_channel: boolean };
}

export interface Member {
  user_id: string;
  role: Role;
  display_name: string;
  display_name_override?: string;
  email?: string;
  is_banned?: boolean;
  timed_out_until?: string;
}

export interface Ban {
  id: string;
  user_id: string;
  user_display_name?: string;
  banned_by: string;
  banned_by_name?: string;
  reason?: string;
  created_at: string;
  expires_at?: string;
}

export interface PlatformBan {
  id: string;
  user_id: string;
  reason: string;
  reason_detail: string | null;
  suspended_until: string | null;
  created_at: string;
}

export interface Invite {
  id: string;
  url?: string;
  role: Role;
  invited_email?: string;
  max_uses?: number;
  use_count: number;
  expires_at?: string;
  revoked_at?: string;
  created_at: string;
}

export interface Channel {
  id: string;
  name: string;
  type: "public" | "private";
  is_default: boolean;
  owner_id?: string;
}

export interface Entry {
  id: string;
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
    old?: { name: string; icon_url?: string };
    new?: { name: string; icon_url?: string };
  };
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
