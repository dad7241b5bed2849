import { comparePositions, Local, Scopes, Span, Tag } from '@ecb/tags';
import { CodeText } from './code-text';
import { Expression, nameExpression, NameExpression } from './expression';
import { localDeclaredBy, localFor } from './locals';
import type { Lookup } from './lookup';
import { localMeaning, Meanings } from './meaning';
import { SourceUnit } from './source-unit';
import { Use, useOf } from './use';

/** A longer expression is hardly written twice. */
const MAX_KEY_LENGTH = 200;

/** What holds for all names in a stretch of lines in which no tag starts or ends. */
interface Surroundings {
    scopes: Scopes;
    /** The same for all places whose enclosing tags give a name the same meaning. */
    key: string;
    /** Then a type's text may mean something else here than in the rest of the file. */
    hasLocalTypes: boolean;
}

/**
 * Says what each name in a file means, as `Resolver.at` would. It asks that only once for names that must mean the same,
 * such as each `inode->size` whose `inode` is declared alike, which spares nine questions in ten.
 */
export class FileMeanings {
    private readonly answers = new Map<string, Meanings>();
    private readonly ofLocals = new Map<Local, Meanings>();
    private readonly localTypes = new Map<Scopes, boolean>();
    /** Where a tag or an import is named. */
    private readonly declarations = new Set<number>();
    /** Has 1 for each line on which a tag or its name starts or ends, and 2 if that is an include. */
    private readonly edges: Uint8Array;
    private hasImports = false;

    constructor(
        private readonly lookup: Lookup,
        private readonly unit: SourceUnit,
        private readonly code: CodeText
    ) {
        this.edges = new Uint8Array(unit.source.lineCount);
        this.noteTags(unit.tags);
    }

    /** The names must be in order. Names that mean the same mostly get the same object. */
    async of(names: readonly Span[]): Promise<Meanings[]> {
        const { lookup, unit, code, edges } = this;
        const all: Meanings[] = [];
        let surroundings: Surroundings | undefined;
        let lastLine = 0;
        for (const span of names) {
            const line = unit.source.lineAt(span.start);
            while (lastLine < line && !edges[lastLine]) {
                lastLine++;
            }
            if (!surroundings || edges[lastLine]) {
                surroundings = this.surroundingsAt(span.start, await unit.scopesAt(span.start));
            }
            lastLine = line;
            const expression = nameExpression(code, span);
            const use = useOf(unit, code, expression);
            const isSpecial = edges[line] > 1 || this.declarations.has(span.start) || this.mayBeLabel(span);
            const local = isSpecial ? undefined : localOf(use, expression, surroundings.scopes);
            const key = isSpecial || local ? undefined : this.keyOf(use, expression, surroundings);
            let meanings = local ? this.meaningsOfLocal(local) : key === undefined ? undefined : this.answers.get(key);
            if (!meanings) {
                meanings = await (isSpecial ? lookup.names.at(unit, span.start) : lookup.names.of(unit, expression));
                if (key !== undefined) {
                    this.answers.set(key, meanings);
                }
            }
            all.push(meanings);
        }
        return all;
    }

    private noteTags(tags: readonly Tag[]): void {
        for (const tag of tags) {
            const { range, selectionRange } = tag;
            [range.start, range.end, selectionRange.start, selectionRange.end].forEach(({ line }) => (this.edges[line] ||= 1));
            if (tag.kind === 'include') {
                this.edges.fill(2, selectionRange.start.line, selectionRange.end.line + 1);
            }
            this.declarations.add(this.unit.nameOffsetOf(tag));
            this.noteTags(tag.children ?? []);
        }
    }

    private surroundingsAt(offset: number, scopes: Scopes): Surroundings {
        const { unit } = this;
        if (!this.localTypes.has(scopes)) {
            this.localTypes.set(
                scopes,
                scopes.locals.some(({ role }) => role === 'type')
            );
            scopes.imports.forEach(({ at, originalAt = at }) => this.declarations.add(at).add(originalAt));
            this.hasImports = scopes.imports.length > 0 && unit.conventions.family === 'c';
        }
        const position = unit.source.positionAt(offset);
        const matters = ({ kind, children, owner, parameters }: Tag): boolean =>
            Boolean(children ?? owner) ||
            (kind === 'macro' ? parameters !== undefined : kind === 'function' ? this.hasImports : kind !== 'variable');
        const key = unit
            .tagsAround(offset)
            .filter(matters)
            .map(tag => `${unit.nameOffsetOf(tag)}${comparePositions(tag.selectionRange.end, position) < 0 ? '+' : '-'}`);
        return { scopes, key: key.join(''), hasLocalTypes: this.localTypes.get(scopes) as boolean };
    }

    private mayBeLabel({ start, end }: Span): boolean {
        const { code } = this;
        const isC = this.unit.conventions.family === 'c';
        return (
            isC && ((code.text[end] === ':' && code.text[end + 1] !== ':') || code.text.endsWith('goto', code.skipBack(start)))
        );
    }

    private meaningsOfLocal(local: Local): Meanings {
        let meanings = this.ofLocals.get(local);
        if (!meanings) {
            this.ofLocals.set(local, (meanings = { items: [localMeaning(this.unit, local)], isClear: true }));
        }
        return meanings;
    }

    /** All that the answer depends on, if that can be told. */
    private keyOf(use: Use, expression: NameExpression, { scopes, key, hasLocalTypes }: Surroundings): string | undefined {
        const { code, unit } = this;
        const afterCase = code.text.endsWith('case', code.skipBack(expression.start));
        const usage = `${key} ${use.form} ${use.argumentCount} ${afterCase}`;
        if (!expression.object) {
            return `${usage} ${use.name}`;
        }
        const first = firstNameOf(expression);
        if (!first || use.at - first.at > MAX_KEY_LENGTH || hasLocalTypes || this.declarations.has(first.at)) {
            return undefined;
        }
        const local = localOf(useOf(unit, code, first), first, scopes);
        const receiver = local?.type !== undefined && local.role !== 'function' && !local.steps ? `:${local.type}` : local?.at;
        return `${usage} ${receiver}\n${code.text.slice(first.at, use.at)}${use.name}`;
    }
}

function localOf(use: Use, { object }: NameExpression, scopes: Scopes): Local | undefined {
    return localDeclaredBy(use, scopes) ?? (object ? undefined : localFor(use, scopes));
}

/** Of a chain of members, calls and elements. */
function firstNameOf(expression: Expression): NameExpression | undefined {
    switch (expression.form) {
        case 'name':
            return expression.object ? firstNameOf(expression.object) : expression;
        case 'call':
            return firstNameOf(expression.callee);
        case 'element':
            return firstNameOf(expression.of);
        default:
            return undefined;
    }
}
