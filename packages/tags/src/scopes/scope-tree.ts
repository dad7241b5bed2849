import { bisect } from '../model/bisect';
import { Span } from '../model/source-text';

export type ScopeKind = 'file' | 'block' | 'function' | 'lambda' | 'class' | 'namespace';

export interface Scope extends Span {
    kind: ScopeKind;
    /** The offset from which the scope's locals apply. In a function it lies after the name, which the locals do not hide. */
    innerStart: number;
    /** The list of a lambda's parameters. */
    parameters?: Span;
    parent?: Scope;
}

/** Nests the scopes of a text. */
export class ScopeTree {
    private readonly scopes: Scope[];

    constructor(text: string, found: Scope[]) {
        const file: Scope = { kind: 'file', start: 0, innerStart: 0, end: text.length };
        this.scopes = [file];
        found.sort((a, b) => a.start - b.start || b.end - a.end || Number(a.kind === 'block') - Number(b.kind === 'block'));
        for (const scope of found) {
            const parent = enclosing(this.scopes[this.scopes.length - 1], scope.start);
            // A block that is the body of a function or a namespace is no scope of its own: it shares the scope of its parent.
            const isBody = scope.kind === 'block' && text[scope.start] === '{' && scope.end === parent.end;
            if (!isBody || !(isFunction(parent) || parent.kind === 'namespace')) {
                scope.parent = parent;
                this.scopes.push(scope);
            }
        }
    }

    /** The innermost scope that contains the offset. */
    at(offset: number): Scope {
        const next = bisect(this.scopes.length, index => this.scopes[index].start <= offset, 1);
        return enclosing(this.scopes[next - 1], offset);
    }
}

export function isFunction({ kind }: Scope): boolean {
    return kind === 'function' || kind === 'lambda';
}

/** The first scope that passes a test, from `innermost` outwards. If none does, it is the scope of the file. */
export function closest(innermost: Scope, test: (scope: Scope) => boolean): Scope {
    let scope = innermost;
    while (scope.parent && !test(scope)) {
        scope = scope.parent;
    }
    return scope;
}

function enclosing(earlier: Scope, offset: number): Scope {
    return closest(earlier, ({ end }) => offset < end);
}
