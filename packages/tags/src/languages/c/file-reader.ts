import type { Parser } from 'web-tree-sitter';
import { SourceText, Span } from '../../model/source-text';
import { Tag } from '../../model/tag';
import { mergeTags } from '../../model/tag-merge';
import { PiecewiseLanguage } from '../language';
import { DeclaratorTagger } from './declarator-tagger';
import { Lexer } from './lexer';
import { Preprocessor } from './preprocessor';
import { ExtendedDialect, ScopeReader } from './scope-reader';

/** Limits how deeply `#else` branches are read within each other, since each level reads its text again. */
const MAX_ALTERNATIVE_DEPTH = 8;

/** Reads the tags of a file in C or one of its descendants. */
export function readerOf(dialect: ExtendedDialect): PiecewiseLanguage['readPieces'] {
    return (source, parser, namesOnly) => readFile(source, parser, dialect, namesOnly);
}

function readFile(source: SourceText, parser: Parser, dialect: ExtendedDialect, namesOnly: boolean): Tag[] {
    const read = ({ start, end }: Span, depth: number, failed?: Lexer): Tag[] => {
        const preprocessor = new Preprocessor(source, depth === 0);
        const lexer = new Lexer(source.text, dialect.keywords, preprocessor, failed !== undefined, failed?.hasLoneBrace);
        const tagger = new DeclaratorTagger(source, parser, dialect, namesOnly);
        const tags: Tag[] = [];
        lexer.begin(start, end);
        new ScopeReader(source, lexer, dialect, tagger).readScope({ tags });
        // If the brackets pair up, they are trusted however the text is indented. Otherwise the text is read again, with
        // indentation as the guide.
        if (lexer.unbalanced && !failed) {
            return read({ start, end }, depth, lexer);
        }
        const alternatives = (depth < MAX_ALTERNATIVE_DEPTH ? preprocessor.alternatives : []).flatMap(alternative =>
            read(alternative, depth + 1).filter(tag => alternative.betweenDeclarations || isTypedDefinition(tag))
        );
        return mergeTags(
            mergeTags(tags, alternatives, tag => tag.kind !== 'function'),
            preprocessor.tags,
            () => true
        );
    };
    return read({ start: 0, end: source.text.length }, 0);
}

/** A branch that starts within a declaration or a body has fragments and statements that only look like declarations. */
function isTypedDefinition({ kind, prototype, type, children }: Tag): boolean {
    return (kind === 'function' && !prototype && type !== undefined) || children !== undefined;
}
