/** A source that cannot be tagged. The message names the cause and is meant for the user. */
export class SourceError extends Error {}
