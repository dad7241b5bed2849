import { Span } from '../model/source-text';

export type ScopeKind = 'file' | 'block' | 'function' | 'lambda' | 'class' | 'namespace';

export interface Scope extends Span {
    kind: ScopeKind;
    /** Past the name of a function, which its own locals do not hide. */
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
            // The body of a function is one scope with its parameters, and that of a namespace may also be a block.
            const isBody = scope.kind === 'block' && text[scope.start] === '{' && scope.end === parent.end;
            if (!isBody || !(isFunction(parent) || parent.kind === 'namespace')) {
                scope.parent = parent;
                this.scopes.push(scope);
            }
        }
    }

    /** The innermost scope. */
    at(offset: number): Scope {
        let [low, high] = [0, this.scopes.length - 1];
        while (low < high) {
            const middle = (low + high + 1) >> 1;
            [low, high] = this.scopes[middle].start <= offset ? [middle, high] : [low, middle - 1];
        }
        return enclosing(this.scopes[low], offset);
    }
}

export function isFunction({ kind }: Scope): boolean {
    return kind === 'function' || kind === 'lambda';
}

/** The scope or the first around it that passes a test. If none does, the file. */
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
