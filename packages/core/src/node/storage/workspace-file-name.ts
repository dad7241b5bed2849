import { createHash } from 'node:crypto';

/** A name for what is kept about a workspace. It starts with the folder's own name, so that a person can find it. */
export function workspaceFileName(workspaceUri: string): string {
    const readable = /[^/]*$/
        .exec(workspaceUri)![0]
        .replace(/%\w\w|[^\w-]/g, '')
        .slice(0, 40);
    return `${readable || 'workspace'}-${createHash('sha256').update(workspaceUri).digest('hex').slice(0, 16)}`;
}
