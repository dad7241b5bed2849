import { MatchPredicate, MatchTest, Narrowing, SearchedFile, TagService } from '@ecb/core/lib/browser';
import { comparePositions } from '@ecb/tags/lib/model/tag';
import { tagPathAt } from '@ecb/tags/lib/model/tag-path';
import { ContributionProvider } from '@theia/core';
import { inject, injectable, named } from '@theia/core/shared/inversify';
import { foldedLines } from './editor/opened-folds';

export const NAMES_ONLY = 'names';

export const SYNTAX_PREDICATES: MatchPredicate[] = [
    { id: NAMES_ONLY, label: 'Definition names only', letter: 'D', syntax: 'name' },
    { id: 'code', label: 'Code only', letter: 'O', syntax: 'code' },
    { id: 'comments', label: 'Comments only', letter: 'M', syntax: 'comment' },
    { id: 'strings', label: 'Strings only', letter: 'S', syntax: 'string' }
];

@injectable()
export class CurrentTagPredicate implements MatchPredicate {
    @inject(TagService) protected readonly tags!: TagService;

    readonly id = 'tag';
    readonly label = 'Current tag only';
    readonly letter = 'T';
    readonly isLocal = true;

    async testFor({ uri, origin }: SearchedFile): Promise<MatchTest> {
        const tag = origin && tagPathAt(await this.tags.tagsOf(origin.editor), origin.position).at(-1);
        if (!tag) {
            throw new Error('The search did not begin in a tag.');
        }
        const { start, end } = tag.range;
        const isHere = uri.isEqual(origin.editor.uri);
        return match => isHere && comparePositions(start, match) <= 0 && comparePositions(match, end) < 0;
    }
}

/**
 * Accepts matches that no fold or narrowing hides. Text that is scrolled out of view counts as visible, and so does a file that
 * is not open.
 */
@injectable()
export class VisiblePredicate implements MatchPredicate {
    @inject(Narrowing) protected readonly narrowing!: Narrowing;

    readonly id = 'visible';
    readonly label = 'Visible text only';
    readonly letter = 'V';

    testFor({ editor }: SearchedFile): MatchTest {
        const { first = 1, last = Infinity } = (editor && this.narrowing.shownLines(editor)) ?? {};
        const folded = editor && foldedLines(editor);
        return ({ line }) => line + 1 >= first && line + 1 <= last && !folded?.[line + 1];
    }
}

@injectable()
export class Predicates {
    @inject(ContributionProvider)
    @named(MatchPredicate)
    protected readonly contributions!: ContributionProvider<MatchPredicate>;

    get all(): MatchPredicate[] {
        return this.contributions.getContributions();
    }

    get(id: string | undefined): MatchPredicate | undefined {
        const predicate = this.all.find(each => each.id === id);
        if (id !== undefined && !predicate) {
            throw new Error(`There is no predicate ${id}, only ${this.all.map(each => each.id).join(', ')}.`);
        }
        return predicate;
    }
}
