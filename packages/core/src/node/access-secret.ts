export const AccessSecret = Symbol('AccessSecret');
/** Lets a feature remove the access token from a text without knowing it. The package `server` binds this, except on the desktop. */
export interface AccessSecret {
    replaceIn(text: string, replacement: string): string;
}
