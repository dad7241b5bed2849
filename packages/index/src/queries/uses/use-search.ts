import { Import, SourceError, Span } from '@ecb/tags';
import { normalizeLineEnds } from '@ecb/tags/lib/model/text-edit';
import { Access, Hit } from '../../model/answers';
import { keyOf, ownerOf } from '../../model/definition';
import { stemOfFile } from '../../model/module-names';
import { nearestFirst } from '../../model/path-distance';
import { conventionsOf } from '../../resolve/families';
import { Lookup } from '../../resolve/lookup';
import { Meanings } from '../../resolve/meaning';
import { importNamedAt } from '../../resolve/modules/imports';
import { constructorsCalledAt } from '../../resolve/names/constructors';
import { isArgumentName } from '../../resolve/names/parameters';
import { nameExpression } from '../../resolve/text/expression';
import { occurrencesOf } from '../../resolve/text/occurrences';
import { SourceUnit } from '../../resolve/text/source-unit';
import { Link } from '../../store/entry';
import { candidateFiles, isOfFamily } from '../name-references';
import { accessAt } from './access';
import { MemberSieve } from './member-sieve';
import { isOnOtherBranch, SoughtSymbol, Verdict, verdictOn } from './sought-symbol';
import { receiverOf } from '../../resolve/types/value-parts';

/** A symbol that has more other names than this is not sought under the rest. */
const MAX_NAMES = 20;

export interface FoundUse extends Span, Verdict, Pick<Hit, 'rename'> {
    access: Access;
}

export interface UsesInFile {
    unit: SourceUnit;
    /** The lookup that has resolved the file, for further questions about it. */
    lookup: Lookup;
    uses: FoundUse[];
}

export interface UseSearchOptions {
    signal?: AbortSignal;
    /** The files near the definition come first. The search then begins only once all files with the name are known. */
    isNearestFirst?: boolean;
    /** A test on the text alone, which saves resolving the places that it rules out. */
    mayMatter?: (text: string, span: Span) => boolean;
}

/** Finds the uses of one symbol, file by file. */
export class UseSearch {
    /** The names under which other files may know the symbol, each with the only files that can, if those are known. */
    private readonly names = new Map<string, string[] | undefined>();
    private readonly reported = new Set<string>();

    constructor(
        private readonly lookup: Lookup,
        private readonly symbol: SoughtSymbol,
        private readonly options: UseSearchOptions = {}
    ) {
        const { name, meaning, from, files } = symbol;
        const suffix = from.conventions.attributeSuffix;
        const isConstructor = meaning?.candidate.specifier === 'constructor';
        const others = [
            isConstructor && ownerOf(meaning.candidate),
            suffix && name.endsWith(suffix) && name.slice(0, -suffix.length)
        ];
        [name, ...others].forEach(each => each && this.names.set(each, files));
    }

    /** It yields for every file that it reads, with or without uses, so that its caller can stop it. */
    async *all(): AsyncGenerator<UsesInFile | undefined> {
        const sieve = await MemberSieve.of(this.lookup, this.symbol);
        for (const [name, only] of this.names) {
            for await (const file of this.filesWith(name, only, sieve)) {
                yield await this.inFile(file, name, sieve).catch((error: unknown) => {
                    if (!(error instanceof SourceError)) {
                        throw error;
                    }
                    return undefined;
                });
            }
        }
    }

    /** The uses in one file under a name, and under the names that the file gives the symbol. */
    async inUnit(unit: SourceUnit, name: string, offsets?: readonly number[]): Promise<UsesInFile> {
        // A lookup keeps every file that it has read, so each file gets one of its own.
        const lookup = new Lookup(this.lookup.catalog, this.lookup.isComplete, {
            skipsGuesses: true,
            unit,
            isIndexed: this.lookup.catalog.isCurrent(unit.path)
        });
        const code = await unit.code();
        const { selfWords, parentWords } = unit.conventions;
        const isConstructor = this.symbol.meaning?.candidate.specifier === 'constructor';
        const names = new Set([
            name,
            ...(isConstructor ? [...selfWords, ...parentWords] : []),
            ...(await this.defaultImportsIn(lookup, unit, name))
        ]);
        const uses: FoundUse[] = [];
        for (const each of names) {
            for (const start of (each === name && offsets?.filter(offset => code.text.startsWith(name, offset))) ||
                occurrencesOf(code.text, each, unit.language)) {
                const span = { start, end: start + each.length };
                const isWord = selfWords.includes(each) || parentWords.includes(each);
                const isWanted =
                    isWord && isConstructor
                        ? code.argumentsAfter(span.end) !== undefined
                        : (this.options.mayMatter?.(code.text, span) ?? true);
                const use =
                    isWanted && !this.reported.has(`${unit.path} ${start}`) ? await this.useAt(lookup, unit, span) : undefined;
                const entry = use?.certainty === 'certain' ? await importNamedAt(unit, start) : undefined;
                if (entry && entry.name !== each) {
                    names.add(entry.name);
                    await this.noteAlias(unit, entry);
                }
                if (use && each !== 'default') {
                    this.reported.add(`${unit.path} ${start}`);
                    uses.push(use);
                }
            }
        }
        return { unit, lookup, uses: uses.sort((left, right) => left.start - right.start) };
    }

    private async *filesWith(name: string, only: string[] | undefined, sieve: MemberSieve | undefined): AsyncGenerator<string> {
        const { from, homes, meaning } = this.symbol;
        const first = new Set([from.path, ...homes, ...(only ?? [])]);
        yield* first;
        const waiting: string[] = [];
        for await (const file of only
            ? []
            : candidateFiles(this.lookup.catalog, { name, pattern: sieve?.patternFor(name) }, this.options.signal)) {
            if (!first.has(file) && this.options.isNearestFirst) {
                waiting.push(file);
            } else if (!first.has(file)) {
                yield file;
            }
        }
        yield* nearestFirst(meaning?.candidate.path ?? from.path, waiting);
    }

    private async inFile(file: string, name: string, sieve: MemberSieve | undefined): Promise<UsesInFile | undefined> {
        const { from, homes } = this.symbol;
        const read = this.lookup.catalog.sources.textOf(file);
        if (!read || !isOfFamily({ name, from }, file, read.language)) {
            return undefined;
        }
        const { hasFlatNames } = conventionsOf(read.language);
        const text = normalizeLineEnds(read.text);
        const all = occurrencesOf(text, name, read.language);
        const wanted = all.filter(
            start =>
                this.symbol.meaning?.candidate.specifier === 'constructor' ||
                (this.options.mayMatter?.(text, { start, end: start + name.length }) ?? true)
        );
        const offsets = sieve && hasFlatNames && !homes.has(file) ? await sieve.among(text, wanted) : wanted;
        if (offsets.length === 0 && name !== 'default') {
            return undefined;
        }
        // A file of a large tree is needed only once, so it is read the quick way and not kept.
        const unit =
            hasFlatNames && !homes.has(file)
                ? await SourceUnit.read(file, text, read.language, true)
                : await this.lookup.catalog.sources.unitOf(file);
        return unit && this.inUnit(unit, name, unit.source.text.length === text.length ? offsets : undefined);
    }

    private async useAt(lookup: Lookup, unit: SourceUnit, span: Span): Promise<FoundUse | undefined> {
        const { symbol } = this;
        const code = await unit.code();
        const definition = symbol.meaning?.candidate;
        const expression = nameExpression(code, span);
        const isDeclaration = definition !== undefined && symbol.keys.has(keyOf(unit.placeAt(span.start)));
        const mayBeMeant = (): boolean => {
            const { needsImports, hasPreprocessor } = unit.conventions;
            const isArgument = isArgumentName(code, span.start, span.end);
            if (!definition || definition.specifier === 'parameter') {
                return !definition || isArgument;
            }
            const isMacroArgument = Boolean(hasPreprocessor) && /[(,]/.test(code.characterBefore(span.start));
            return definition.reach === 'member'
                ? Boolean(expression.object) ||
                      isMacroArgument ||
                      !unit.hasScopes ||
                      (isArgument ? definition.kind === 'variable' : !hasPreprocessor)
                : !isArgument &&
                      (!expression.object ||
                          (Boolean(needsImports || expression.operator === '::' || !unit.hasScopes) &&
                              expression.object.form === 'name' &&
                              !symbol.meaning?.local));
        };
        const meanings = await this.withConstructors(lookup, unit, span, await lookup.names.at(unit, span.start));
        const verdict = isDeclaration ? { certainty: 'certain' as const } : verdictOn(symbol, meanings, mayBeMeant);
        const key = await lookup.names.asKey(unit, span);
        const isShorthand = key !== undefined && /[,}=]/.test(code.characterAfter(span.end));
        const asKey =
            key && verdict?.certainty !== 'certain' && definition?.reach === 'member'
                ? verdictOn(symbol, key, () => true)
                : undefined;
        const found = asKey ?? verdict;
        if (!found) {
            return undefined;
        }
        if (found.via && meanings.items[0]?.origin?.depth) {
            const receiver = await (expression.object
                ? receiverOf(lookup, unit, expression)
                : lookup.types.selfAt(unit, span.start));
            if (isOnOtherBranch(symbol, receiver)) {
                return undefined;
            }
        }
        const access = await accessAt(unit, span, definition);
        const isKey = asKey !== undefined || definition?.reach === 'member';
        const name = code.slice(span);
        const rename = isShorthand ? (isKey ? { after: `: ${name}` } : { before: `${name}: ` }) : undefined;
        // The declaration of what is overridden is no use of this symbol.
        return found.via && access === 'declaration'
            ? undefined
            : {
                  ...span,
                  ...found,
                  access: asKey ? (access === 'declaration' && isShorthand ? 'read' : 'write') : access,
                  rename
              };
    }

    /** Where a constructor is sought, the call of a type means the constructor that takes the arguments. */
    private async withConstructors(lookup: Lookup, unit: SourceUnit, span: Span, meanings: Meanings): Promise<Meanings> {
        const isSought =
            this.symbol.meaning?.candidate.specifier === 'constructor' && meanings.items[0]?.candidate.kind === 'type';
        return (isSought && (await constructorsCalledAt(lookup, unit, span, meanings))) || meanings;
    }

    /** Notes that other files can import the symbol from this one under another name. */
    private async noteAlias(unit: SourceUnit, { name, isExport }: Import): Promise<void> {
        if (unit.conventions.needsImports && (isExport || !unit.conventions.hasExplicitExports) && this.names.size < MAX_NAMES) {
            // A default export has whatever name its importers give it.
            const importers =
                name === 'default' ? await this.lookup.catalog.entries(Link.Include, stemOfFile(unit.path)) : undefined;
            this.names.set(name, importers && [...(this.names.get(name) ?? []), ...importers.map(({ path }) => path)]);
        }
    }

    private async defaultImportsIn(lookup: Lookup, unit: SourceUnit, name: string): Promise<string[]> {
        const names: string[] = [];
        for (const entry of name === 'default'
            ? (await unit.scopesAt(0)).imports.filter(({ original }) => original === name)
            : []) {
            names.push(...(verdictOn(this.symbol, await lookup.names.at(unit, entry.at), () => false) ? [entry.name] : []));
        }
        return names;
    }
}
