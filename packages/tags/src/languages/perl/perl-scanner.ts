import { checkNesting } from '../../model/limits';
import { remembered } from '../../model/maps';
import { SourceText, Span } from '../../model/source-text';
import { Tag, TagDetails, TagKind, withDetails } from '../../model/tag';
import { Token, TokenKind } from '../../scanning/token-tree';
import { lexPerl } from './perl-lexer';
import { Pod } from './pod';
import {
    findToken,
    isNamedSub,
    quotedWords,
    Statement,
    statementsIn,
    tokensFrom,
    unpackedParameters,
    variablesOf
} from './statements';

interface Scope {
    /** `top` is the file or the block of a package. Only there is a `my` variable more than a local. */
    level: 'top' | 'block' | 'sub';
    depth: number;
    /** Where new tags go. */
    tags: Tag[];
    package?: Tag;
}

export function scanPerl(source: SourceText): Tag[] {
    const { root, pod } = lexPerl(source);
    return new PerlScanner(source, new Pod(source, pod)).scan(root);
}

class PerlScanner {
    private readonly exported = new Map<Tag | undefined, Set<string>>();

    constructor(
        private readonly source: SourceText,
        private readonly pod: Pod
    ) {}

    scan(root: Token): Tag[] {
        const tags: Tag[] = [];
        this.readBlock(root, { level: 'top', depth: 0, tags });
        for (const [owner, names] of this.exported) {
            (owner ? (owner.children ?? []) : tags)
                .filter(tag => names.has(tag.name))
                .forEach(tag => (tag.protection = 'public'));
        }
        return tags;
    }

    private readBlock(block: Token, outer: Scope): void {
        checkNesting(outer.depth);
        let scope = outer;
        for (const statement of statementsIn(this.source, block)) {
            const { first } = statement;
            let unread: Token | undefined = first;
            if (isNamedSub(first)) {
                unread = this.readSub(statement, scope);
            } else if (
                /^(?:package|class)$/.test(first.text) &&
                first.next?.kind === TokenKind.Word &&
                first.next.start < statement.end
            ) {
                const body = findToken(statement.first, statement.end, '{');
                const inner = this.openPackage(statement, body, body ? scope : outer);
                if (body) {
                    this.readBlock(body, { ...inner, depth: scope.depth + 1 });
                    withDetails(inner.package as Tag, { children: inner.tags });
                    unread = body.next;
                } else {
                    scope = inner;
                }
            } else if (scope.level !== 'sub' && this.readDeclaration(statement, scope)) {
                unread = undefined;
            }
            this.readGroups(unread, statement.end, scope);
            if (scope !== outer) {
                // Without a block, a package holds all up to the next one.
                withDetails(scope.package as Tag, { children: scope.tags }).range.end = this.source.positionAt(statement.end);
            }
        }
    }

    /** Named subs and packages are global, wherever they stand. */
    private readGroups(first: Token | undefined, end: number, scope: Scope): void {
        let isInSub = scope.level === 'sub';
        for (const token of tokensFrom(first, end)) {
            isInSub ||= token.text === 'sub';
            if (token.isGroup && token.first) {
                this.readBlock(token, { ...scope, level: isInSub ? 'sub' : 'block', depth: scope.depth + 1 });
            }
        }
    }

    private openPackage({ first, start, end }: Statement, body: Token | undefined, scope: Scope): Scope {
        const name = first.next as Token;
        const attribute = findToken(name, body?.start ?? end, 'isa');
        const parent = attribute?.next?.first?.text;
        const tag = this.source.tag(first.text === 'class' ? 'type' : 'module', { start, end: body?.end ?? end }, name, {
            specifier: first.text,
            parents: parent ? [parent] : undefined,
            doc: this.pod.docOf(name.text, start)
        });
        scope.tags.push(tag);
        return { level: scope.level === 'sub' && !body ? 'sub' : 'top', depth: scope.depth, tags: [], package: tag };
    }

    /** Returns the token after the sub. */
    private readSub(statement: Statement, scope: Scope): Token | undefined {
        const name = statement.first.next as Token;
        const body = findToken(statement.first, statement.end, '{');
        const children: Tag[] = [];
        if (body) {
            this.readBlock(body, { ...scope, level: 'sub', depth: scope.depth + 1, tags: children });
        }
        const span = { start: statement.start, end: body?.end ?? Math.max(statement.end, name.end) };
        scope.tags.push(
            this.tag('function', span, name, {
                specifier: statement.first.text === 'method' ? 'method' : undefined,
                prototype: !body && this.source.text[span.end - 1] === ';',
                parameters: this.parametersOf(name.next, span.end, body),
                children
            })
        );
        return body?.next;
    }

    private parametersOf(header: Token | undefined, end: number, body: Token | undefined): Tag['parameters'] {
        const signature = findToken(header, body?.start ?? end, '(');
        const names = variablesOf(signature).map(({ text }) => ({ name: text }));
        return names.length > 0 || !body ? names : unpackedParameters(this.source, body);
    }

    /** Returns whether the statement gave tags. */
    private readDeclaration(statement: Statement, scope: Scope): boolean {
        this.noteLists(statement, scope);
        const tags = this.declaredBy(statement, scope);
        tags.forEach(tag => scope.tags.push(tag));
        if (tags.length > 0) {
            const children: Tag[] = [];
            this.readGroups(statement.first, statement.end, { ...scope, level: 'sub', tags: children });
            withDetails(tags[tags.length - 1], { children });
        }
        return tags.length > 0;
    }

    private declaredBy(statement: Statement, scope: Scope): Tag[] {
        const { first, end } = statement;
        const [, second, third] = tokensFrom(first, end);
        const variables = (details: TagDetails): Tag[] =>
            variablesOf(second).map(name => this.tag('variable', statement, name, details));
        switch (second && first.text) {
            case 'our':
                return variables({});
            case 'my':
                return scope.level === 'top' ? variables({ protection: 'private' }) : [];
            case 'field':
                return variables({ specifier: 'field' });
            case 'has':
                return (second.kind === TokenKind.Word ? [second] : quotedWords(this.source, second, second.end)).map(name =>
                    this.tag('variable', statement, name, { specifier: 'field' })
                );
            case 'use':
            case 'require':
                return this.readUse(statement, second);
        }
        if (/^\*\w/.test(first.text) && second?.text === '=' && (third?.text === 'sub' || third?.next?.text.startsWith('&'))) {
            const body = third.text === 'sub' ? findToken(statement.first, statement.end, '{') : undefined;
            const details = body ? { parameters: this.parametersOf(third, end, body) } : { specifier: 'alias' };
            return [this.tag('function', statement, { start: first.start + 1, end: first.end }, details)];
        }
        return [];
    }

    private readUse(statement: Statement, module: Token): Tag[] {
        if (module.text === 'constant' && module.next && module.next.start < statement.end) {
            return this.constants(statement, module.next);
        }
        if (module.text === 'vars') {
            return quotedWords(this.source, module.next, statement.end).map(name => this.tag('variable', statement, name, {}));
        }
        const isModule = module.kind === TokenKind.Word && !/^v\d+$/.test(module.text);
        const names = isModule ? [module] : quotedWords(this.source, module, module.end).slice(0, 1);
        return names.map(name => this.source.tag('include', statement, name));
    }

    private constants(statement: Statement, first: Token): Tag[] {
        const constant = (key: Token, span: Span): Tag[] =>
            (key.kind === TokenKind.Word ? [key] : quotedWords(this.source, key, key.end).slice(0, 1)).map(name =>
                this.tag('variable', span, name, { specifier: 'constant' })
            );
        const list = first.text === '+' ? first.next : first;
        if (list?.text !== '{') {
            return constant(first.first ?? first, statement);
        }
        const entries: { key: Token; end: number }[] = [];
        let startsEntry = true;
        for (const token of tokensFrom(list.first, statement.end)) {
            if (startsEntry && token.next?.text === '=>') {
                entries.push({ key: token, end: token.end });
            } else if (token.text !== ',' && entries.length > 0) {
                entries[entries.length - 1].end = token.end;
            }
            startsEntry = token.text === ',';
        }
        return entries.flatMap(({ key, end }) => constant(key, { start: key.start, end }));
    }

    /** Notes the parents and the exports of the current package. */
    private noteLists({ first, end }: Statement, scope: Scope): void {
        const subject = /^(?:our|use|push|unshift)$/.test(first.text) ? (first.next?.first ?? first.next) : first;
        const name = subject?.text ?? '';
        const words = (): string[] =>
            quotedWords(this.source, first, end).map(word => this.source.text.slice(word.start, word.end));
        if (scope.package && /^(?:@(?:[\w:]*::)?ISA|parent|base|extends)$/.test(name)) {
            words()
                .filter(word => /^\w/.test(word))
                .forEach(word => ((scope.package as Tag).parents ??= []).push(word));
        } else if (/^@(?:[\w:]*::)?EXPORT(?:_OK)?$/.test(name)) {
            const names = remembered(this.exported, scope.package, () => new Set<string>());
            words().forEach(word => names.add(word.replace(/^&/, '')));
        }
    }

    private tag(kind: TagKind, definition: Span, qualified: Span, details: TagDetails): Tag {
        const written = this.source.text.slice(qualified.start, qualified.end);
        const qualifier = kind === 'function' ? /^(.*)(?:::|')(?=.)/.exec(written) : undefined;
        const name = written.slice(qualifier?.[0].length);
        return this.source.tag(
            kind,
            definition,
            { start: qualified.end - name.length, end: qualified.end },
            {
                owner: qualifier?.[1],
                protection: name.startsWith('_') ? 'private' : undefined,
                doc: this.pod.docOf(name, definition.start),
                ...details
            }
        );
    }
}
