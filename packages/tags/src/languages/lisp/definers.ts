import { TagKind } from '../../model/tag';

/** What a `def…` form defines. */
export interface Definer {
    kind: TagKind;
    specifier?: string;
    /** Whether a lambda list follows the name. */
    hasParameters?: boolean;
}

/** `defun`, `define-minor-mode`, `!def-thing`, and the same behind a library's prefix. It captures what follows `def`. */
const DEFINER = /(?:^[!%]?|-)def(?!ault|er|ined|init|ining|lat|s?-?p$|s\b)(?:ine(?![a-z]))?[-!]?(.*)/;
/** Matches the heads of forms that only add to something that is defined elsewhere. */
const NOT_A_DEFINITION = /(?:^|-)(?:keys?|abbrevs?|rules)(?:$|-(?!table|map))/;

// prettier-ignore
const DEFINERS: [RegExp, Definer][] = [
    [/^(?:un|subst|inline|inlinable)(?:$|[*-])/, { kind: 'function', hasParameters: true }],
    [/^method\*?$/, { kind: 'function', specifier: 'method', hasParameters: true }],
    [/^generic$/, { kind: 'function', specifier: 'generic', hasParameters: true }],
    [/^(?:compiler-|modify-)?macro(?:$|\*|-mh)/, { kind: 'macro', hasParameters: true }],
    [/(?:^|-)(?:macro|syntax(?:-rule|-parameter)?)\*?$/, { kind: 'macro' }],
    [/^const|-constant$/, { kind: 'variable', specifier: 'constant' }],
    [/^custom/, { kind: 'variable', specifier: 'option' }],
    [/^face|-face-alias$/, { kind: 'variable', specifier: 'face' }],
    [/^var|(?:var|variable|variable-alias|parameter|global|special|map|table|image|charset|coding-system)$/, { kind: 'variable' }],
    [/(?:^|-)(?:class|condition)$/, { kind: 'type', specifier: 'class' }],
    [/^(?:struct|structure)$/, { kind: 'type', specifier: 'struct' }],
    [/(?:^|-)record-type\*?$/, { kind: 'type', specifier: 'record' }],
    [/(?:^|-)(?:type|error|widget|enumeration)$/, { kind: 'type' }],
    [/^(?:group|theme)\b/, { kind: 'module', specifier: 'group' }],
    [/-mode$/, { kind: 'function', specifier: 'mode' }],
    [/^alias$|function-alias$/, { kind: 'function', specifier: 'alias' }]
];
const MAX_HEAD_LENGTH = 100;

/**
 * What a form defines. Programs make up their own defining macros, so the words in the form's head decide. A head that says
 * nothing more becomes the specifier.
 */
export function definerOf(head: string): Definer | undefined {
    const what = head.length <= MAX_HEAD_LENGTH ? DEFINER.exec(head)?.[1] : undefined;
    if (what === undefined || NOT_A_DEFINITION.test(what) || (what === '' && /-def$/.test(head))) {
        return undefined;
    }
    return DEFINERS.find(([pattern]) => pattern.test(what))?.[1] ?? { kind: 'function', specifier: head };
}
