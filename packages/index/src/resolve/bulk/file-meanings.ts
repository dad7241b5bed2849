import { comparePositions, Local, Scopes, Span, Tag } from '@ecb/tags';
import { remembered } from '@ecb/tags/lib/model/maps';
import { namesItself } from '../../model/tag-definitions';
import type { Lookup } from '../lookup';
import { certainly, localMeaning, Meanings, tagMeaning } from '../meaning';
import { isJumpedTo } from '../names/labels';
import { localAmong, localDeclaredAmong, localsByName } from '../names/locals';
import { isArgumentName } from '../names/parameters';
import { isDerived, typeArgumentBefore } from '../names/plain-names';
import { isMemberInitializer } from '../text/access';
import { CodeText } from '../text/code-text';
import { Expression, mayHaveReceiver, nameExpression, NameExpression } from '../text/expression';
import { SourceUnit } from '../text/source-unit';
import { formOf, useOf } from '../text/use';
import { LoneFinder, LoneMeanings } from './lone-definitions';

/** An expression that is longer than this is seldom written twice, so its answer is not remembered. */
const MAX_KEY_LENGTH = 200;

/** The marks in `lines`: a tag or its name starts or ends on the line, or the line has an include. */
const TAG_EDGE = 1;
const INCLUDE = 2;

/**
 * Says what each name in a file means, with the answers of `Resolver.at` but much faster. It asks the resolver only where locals
 * and lone definitions leave a doubt. Names that must mean the same share one question, such as all `inode->size` in which
 * `inode` has the same declared type.
 */
export class FileMeanings {
    private readonly answers = new Map<string, Meanings>();
    private readonly ofLocals = new Map<Local, Meanings>();
    /** The file's tags by the offsets of their names. */
    private readonly tags = new Map<number, Tag>();
    private readonly imports = new Set<number>();
    private readonly seen = new Map<string, boolean>();
    /** A mark for each line. The tags around a name need to be found again only after a marked line. */
    private readonly lines: Uint8Array;

    /** These fields describe the place of the name that is answered next. */
    private line = 0;
    private piece: Tag | undefined;
    private around: Tag[] = [];
    private aroundKey: string | undefined;
    private locals: ReadonlyMap<string, Local[]> = new Map();
    /** Whether there are local types or imports, so that a name may mean something else here than in the rest of the file. */
    private hasOwnTypes = false;
    private hasInnerTypes = false;
    private typeNames = new Set<number>();
    /** The names whose types depend on the place, because a test narrows them or an assignment changes them. */
    private changing = new Set<string>();

    /** `loneOf` may be given for a language with flat names, where it settles most names at once. */
    constructor(
        private readonly lookup: Lookup,
        private readonly unit: SourceUnit,
        private readonly code: CodeText,
        private readonly loneOf?: LoneFinder
    ) {
        this.lines = new Uint8Array(unit.source.lineCount);
        this.noteTags(unit.tags);
    }

    /** The meanings of names, which must be in the order of the text. Names that mean the same mostly get the same object. */
    async of(names: readonly Span[]): Promise<Meanings[]> {
        const all: Meanings[] = [];
        if (!this.unit.isPiecewise) {
            this.enter(await this.unit.scopesAt(0));
        }
        // The inner loop is synchronous, since an `await` for each name would cost more than most answers do.
        while (all.length < names.length) {
            await this.answerWhileKnown(names, all);
        }
        return all;
    }

    /** Adds answers to `all` until one needs waiting for, and returns the promise of that one. */
    private answerWhileKnown(names: readonly Span[], all: Meanings[]): Promise<unknown> | undefined {
        const { unit, lines } = this;
        while (all.length < names.length) {
            const name = names[all.length];
            const line = unit.source.lineAt(name.start);
            let passed = this.line;
            while (passed < line && lines[passed] === 0) {
                passed++;
            }
            this.line = line;
            if (lines[passed] !== 0) {
                this.around = unit.tagsAround(name.start);
                this.aroundKey = undefined;
                const piece = this.unit.isPiecewise ? this.around.find(tag => tag.kind === 'function') : undefined;
                if (piece !== this.piece) {
                    this.piece = piece;
                    return unit.scopesAt(name.start).then(scopes => this.enter(scopes));
                }
            }
            const meanings = this.ofName(name, line);
            if (meanings instanceof Promise) {
                return meanings.then(answer => all.push(answer));
            }
            all.push(meanings);
        }
        return undefined;
    }

    private noteTags(tags: readonly Tag[]): void {
        const { lines } = this;
        for (const tag of tags) {
            const { range, selectionRange } = tag;
            lines[range.start.line] ||= TAG_EDGE;
            lines[range.end.line] ||= TAG_EDGE;
            for (let line = selectionRange.start.line; line <= selectionRange.end.line; line++) {
                lines[line] = tag.kind === 'include' ? INCLUDE : lines[line] || TAG_EDGE;
            }
            const offset = this.unit.nameOffsetOf(tag);
            this.tags.set(offset, this.tags.get(offset) ?? tag);
            if (tag.children) {
                this.noteTags(tag.children);
            }
        }
    }

    private enter(scopes: Scopes): void {
        this.locals = localsByName(scopes);
        this.hasOwnTypes =
            scopes.locals.some(({ role }) => role === 'type') || (this.unit.isPiecewise && scopes.imports.length > 0);
        this.hasInnerTypes = Boolean(scopes.innerTypes?.length);
        this.typeNames = new Set(scopes.typeNames);
        this.changing = new Set([
            ...(scopes.narrowings ?? []).map(({ subject }) => subject.split(/\W/)[0]),
            ...scopes.locals.flatMap(({ name, later }) => (later ? name : []))
        ]);
        for (const { at, originalAt = at } of scopes.imports) {
            this.imports.add(at).add(originalAt);
            this.lines[this.unit.source.lineAt(at)] = INCLUDE;
        }
    }

    private ofName(span: Span, line: number): Meanings | Promise<Meanings> {
        const { lookup, unit, code, loneOf } = this;
        const { start, end } = span;
        const name = code.text.slice(start, end);
        const tag = this.lines[line] === 0 ? undefined : this.tags.get(start);
        const { family, hasLabels } = unit.conventions;
        const isSpecial =
            !tag &&
            ((hasLabels && isJumpedTo(code, name)) ||
                isArgumentName(code, start, end) ||
                typeArgumentBefore(code, start) ||
                isDerived(code, start) ||
                isMemberInitializer(unit, code, start) ||
                (unit.conventions.hasNamedResults && code.text[end] === '.'));
        if (
            isSpecial ||
            this.lines[line] === INCLUDE ||
            (unit.conventions.hasInlineModules && this.around.at(-1)?.kind === 'include') ||
            this.imports.has(start)
        ) {
            return lookup.names.at(unit, start);
        }
        if (tag) {
            const isDefinition = !tag.prototype && namesItself(tag);
            return isDefinition ? certainly(tagMeaning(unit, tag, 'file')) : lookup.names.at(unit, start);
        }
        const expression = mayHaveReceiver(code, span) ? nameExpression(code, span) : undefined;
        const form = formOf(code, start, end);
        const local = this.localOf(name, start, expression?.object ? undefined : form);
        const mayBeMethod = unit.conventions.separatesMethodNames && code.characterAfter(end) === '(';
        if (
            this.hasInnerTypes ||
            this.typeNames.has(start) ||
            (local && mayBeMethod) ||
            (expression?.operator && !expression.object)
        ) {
            return lookup.names.at(unit, start);
        }
        if (local) {
            return remembered(this.ofLocals, local, () => certainly(localMeaning(unit, local)));
        }
        const lone = loneOf && form !== 'type' && !this.isMacroParameter(name) ? loneOf(name, family) : undefined;
        const known = expression?.object ? lone?.member : form === 'plain' ? lone?.plain : lone?.elaborated;
        return known && this.sees(lone!, known) ? known : this.resolved(expression ?? nameExpression(code, span));
    }

    /** Whether the file declares a lone definition itself, or surely includes a header that does. */
    private sees({ declaredIn = [] }: LoneMeanings, { items }: Meanings): boolean {
        const { lookup, unit } = this;
        const isSeen = (file: string): boolean =>
            remembered(this.seen, file, () => file === unit.path || lookup.catalog.closureOf(unit).isSurelyIncluded(file));
        return items.length === 0 || declaredIn.some(isSeen);
    }

    /** The local that a name declares or means. `form` is undefined for a name with a receiver, which can only declare one. */
    private localOf(name: string, at: number, form: ReturnType<typeof formOf> | undefined): Local | undefined {
        const locals = this.locals.get(name);
        return locals && (localDeclaredAmong(locals, at) ?? (form && localAmong(locals, this.unit, at, form)));
    }

    private isMacroParameter(name: string): boolean {
        const tag = this.around.at(-1);
        return tag?.kind === 'macro' && tag.parameters !== undefined && tag.parameters.some(each => each.name === name);
    }

    private resolved(expression: NameExpression): Meanings | Promise<Meanings> {
        const key = this.hasOwnTypes && this.unit.isPiecewise ? undefined : this.keyOf(expression);
        const remember = (meanings: Meanings): Meanings => {
            // The answer at the declaration of a local says nothing about the other places with that name.
            if (key !== undefined && !meanings.dependsOnPlace && meanings.items.at(0)?.local?.at !== expression.at) {
                this.answers.set(key, meanings);
            }
            return meanings;
        };
        return (key !== undefined && this.answers.get(key)) || this.lookup.names.of(this.unit, expression).then(remember);
    }

    /** A text that holds all that the answer for a name depends on. It is undefined if that cannot be told. */
    private keyOf(expression: NameExpression): string | undefined {
        const { code, unit } = this;
        const { name, at, form, argumentCount } = useOf(unit, code, expression);
        const sign = unit.hasScopes ? '' : code.text[expression.start - 1];
        const afterCase = code.text.endsWith('case', code.skipBack(expression.start));
        const condition = unit.branches?.conditionAt(this.line);
        const usage = `${(this.aroundKey ??= this.keyOfTags(at))} ${form} ${argumentCount} ${afterCase} ${sign} ${condition}`;
        if (!expression.object) {
            return `${usage} ${name}`;
        }
        const first = firstNameOf(expression);
        const isDeclaration = first && (this.tags.has(first.at) || this.imports.has(first.at));
        if (!first || isDeclaration || at - first.at > MAX_KEY_LENGTH || this.hasOwnTypes || this.changing.has(first.name)) {
            return undefined;
        }
        const local = this.localOf(first.name, first.at, formOf(code, first.at, first.at + first.name.length));
        const receiver = local?.type !== undefined && local.role !== 'function' && !local.steps ? `:${local.type}` : local?.at;
        return `${usage} ${receiver}\n${code.text.slice(first.at, at)}${name}`;
    }

    /** A text that is the same for all places whose enclosing tags give a name the same meaning. */
    private keyOfTags(offset: number): string {
        const { unit } = this;
        const position = unit.source.positionAt(offset);
        const matters = ({ kind, children, owner, parameters }: Tag): boolean =>
            Boolean(children ?? owner) ||
            (parameters !== undefined && (kind === 'macro' || !unit.hasScopes)) ||
            (kind !== 'macro' && kind !== 'function' && kind !== 'variable') ||
            !unit.isPiecewise;
        return this.around
            .filter(matters)
            .map(tag => `${unit.nameOffsetOf(tag)}${comparePositions(tag.selectionRange.end, position) < 0 ? '+' : '-'}`)
            .join('');
    }
}

/** The first name in a chain of members and elements: `a` in `a.b[0].c`. The result of a call depends on its arguments too. */
function firstNameOf(expression: Expression): NameExpression | undefined {
    switch (expression.form) {
        case 'name':
            return expression.object ? firstNameOf(expression.object) : expression;
        case 'element':
            return firstNameOf(expression.of);
        default:
            return undefined;
    }
}
