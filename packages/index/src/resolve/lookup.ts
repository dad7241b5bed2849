import { LookupContext } from './lookup-context';
import { Imports } from './modules/imports';
import { Resolver } from './names/resolver';
import { Members } from './types/members';
import { Typing } from './types/typing';

/**
 * Answers one question about code, such as where a name is defined. It remembers what it has worked out and never checks that
 * again, so make a new one for each question. Wait for one answer before asking it for the next.
 */
export class Lookup extends LookupContext {
    readonly names: Resolver = new Resolver(this);
    readonly types: Typing = new Typing(this);
    readonly members: Members = new Members(this);
    readonly imports: Imports = new Imports(this);
}
