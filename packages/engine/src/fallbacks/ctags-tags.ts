import { comparePositions, MAX_NESTING, Protection, SourceError, SourceText, Tag, withDetails } from '@ecb/tags';
import { INCLUDE_ROLES, kindOf, LOCAL_KINDS } from './ctags-kinds';
import { CtagsEntry, parseCtagsOutput } from './ctags-output';
import { nameRange } from './name-range';
import { closeOpenEnds } from './open-ends';
import { splitList, splitSignature } from './parameter-list';

const PROTECTIONS: readonly Protection[] = ['public', 'protected', 'package', 'private'];
/** These are the "extras" of ctags that are real tags. Any other is a second name for a tag, such as `CONFIG_FOO` for `FOO`. */
const WANTED_EXTRAS = ['fileScope', 'anonymous', 'reference', 'subparser'];
/** Each parser of ctags joins the parts of a scope with its own separator. */
const SEPARATORS = /::|""|[./\\]/g;

interface Placed {
    entry: CtagsEntry;
    tag: Tag;
    /** The definitions around this one, outermost first. */
    around: Placed[];
}

/** The tree of tags for what ctags has printed about a text. */
export function ctagsTags(output: string, source: SourceText): Tag[] {
    const entries = parseCtagsOutput(output)
        .filter(entry => entry.line < source.lineCount && isWanted(entry))
        // Some parsers print a definition after its members.
        .sort((left, right) => left.line - right.line || scopeOf(left).path.length - scopeOf(right).path.length);
    const top: Tag[] = [];
    const open = new Set<Tag>();
    for (const { entry, tag, around } of place(entries, source)) {
        if (isAnonymous(entry) || around.some(outer => outer.tag.kind === 'function')) {
            continue;
        }
        const parent = around.findLast(outer => !isAnonymous(outer.entry))?.tag;
        (parent ? (parent.children ??= []) : top).push(tag);
        if (entry.end === undefined) {
            open.add(tag);
        }
    }
    sortByPlace(top);
    closeOpenEnds(top, tag => open.has(tag), source);
    return top;
}

function isWanted({ fields: { kind = '', extras, roles = 'def' } }: CtagsEntry): boolean {
    return (
        !LOCAL_KINDS.test(kind) &&
        (extras?.split(',') ?? []).every(extra => WANTED_EXTRAS.includes(extra)) &&
        (roles === 'def' || INCLUDE_ROLES.test(roles))
    );
}

/** The members of an anonymous type belong to whatever is around it. */
function isAnonymous({ fields }: CtagsEntry): boolean {
    return fields.extras?.includes('anonymous') ?? false;
}

/** Splits an entry's scope, such as `class:outer::Inner`, into its kind and its path. */
function scopeOf({ fields: { scope = '' } }: CtagsEntry): { kind: string; path: string } {
    const colon = scope.indexOf(':');
    return { kind: scope.slice(0, Math.max(colon, 0)), path: scope.slice(colon + 1) };
}

/** Finds the definition that each entry names as its scope. If the entry lies outside that, the scope is its owner. */
function place(entries: CtagsEntry[], source: SourceText): Placed[] {
    const keyOf = (kind = '', path: string): string => `${kind} ${path.replace(SEPARATORS, '.')}`;
    const scopes = new Map<string, Placed>();
    let previous: Placed | undefined;
    return entries.map(entry => {
        const scope = scopeOf(entry);
        const named = scopes.get(keyOf(scope.kind, scope.path));
        const isInside =
            named &&
            (named.entry.end === undefined
                ? named.entry.line === entry.line || named === previous || previous?.around.includes(named)
                : entry.line <= named.entry.end);
        const around = isInside ? [...named.around, named] : [];
        if (around.length >= MAX_NESTING) {
            throw new SourceError(`nested deeper than the limit of ${MAX_NESTING} levels`);
        }
        const tag = withDetails(entryTag(entry, source), { owner: isInside ? undefined : scope.path });
        previous = { entry, tag, around };
        // A scope is a whole path in some languages, and the last name in others.
        scopes.set(keyOf(entry.fields.kind, entry.name), previous);
        scopes.set(keyOf(entry.fields.kind, `${scope.path}.${entry.name}`), previous);
        return previous;
    });
}

function entryTag({ name, line, end = line, fields }: CtagsEntry, source: SourceText): Tag {
    const { kind = '', roles = 'def', signature, typeref, inherits = '', access } = fields;
    const text = source.line(line);
    const start = { line, character: Math.max(text.search(/\S/), 0) };
    const known = kindOf(roles === 'def' ? kind : 'include');
    // A few parsers leave out the parentheses, and Tcl has braces.
    const parsed = !signature
        ? undefined
        : splitSignature(signature.includes('(') ? signature : `(${signature.replace(/^\{|\}$/g, '')})`);
    return withDetails(
        {
            name,
            kind: known.kind,
            range: { start, end: source.positionAt(source.endOfLine(Math.max(line, end))) },
            selectionRange: nameRange(name, text, start)
        },
        {
            specifier: known.specifier,
            prototype: /^(prototype|subprogspec|methodSpec)$/.test(kind),
            protection: PROTECTIONS.find(protection => protection === access),
            parents: splitList(inherits),
            parameters: parsed?.parameters,
            // A `typeref` looks like `typename:int` or `struct:point`. The name that ctags makes up for an anonymous type is
            // dropped.
            type: typeref?.includes('__anon') ? undefined : (typeref?.replace(/^[^:]*:/, '') ?? parsed?.type)
        }
    );
}

function sortByPlace(tags: Tag[]): void {
    tags.sort((left, right) => comparePositions(left.selectionRange.start, right.selectionRange.start));
    tags.forEach(tag => sortByPlace(tag.children ?? []));
}
