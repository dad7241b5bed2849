import { Theme, ThemeRule } from './themes';

export type Look = ThemeRule['settings'];

interface Selector {
    scope: string;
    /** The scopes that must be around the token, the innermost first. */
    parents: string[];
    look: Look;
}

/** Finds how a theme shows a token. vscode-textmate does that only while it reads, and for one theme at a time. */
export class ThemeMatcher {
    /** A later selector wins over an earlier one. */
    private readonly selectors: Selector[];

    constructor({ rules }: Theme) {
        this.selectors = rules
            .flatMap(({ scope = [], settings: look }) =>
                (Array.isArray(scope) ? scope : scope.split(',')).map(selector => {
                    const [last, ...parents] = selector.trim().split(/\s+/).reverse();
                    return { scope: last, parents, look };
                })
            )
            .sort((left, right) => depthOf(left.scope) - depthOf(right.scope) || left.parents.length - right.parents.length);
    }

    /** The scopes go from the outermost to the innermost. */
    lookOf(scopes: readonly string[]): Look {
        const look: Look = {};
        scopes.forEach((inner, index) => {
            for (const { scope, parents, look: own } of this.selectors) {
                if (isWithin(inner, scope) && areAround(parents, scopes, index)) {
                    look.foreground = own.foreground ?? look.foreground;
                    look.fontStyle = own.fontStyle ?? look.fontStyle;
                }
            }
        });
        return look;
    }
}

function depthOf(scope: string): number {
    return scope.split('.').length;
}

function isWithin(scope: string, general: string): boolean {
    return scope.startsWith(general) && (scope.length === general.length || scope[general.length] === '.');
}

function areAround(parents: readonly string[], scopes: readonly string[], inner: number): boolean {
    let found = 0;
    for (let index = inner - 1; index >= 0 && found < parents.length; index--) {
        found += Number(isWithin(scopes[index], parents[found]));
    }
    return found === parents.length;
}
