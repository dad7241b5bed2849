import { EngineService, plainLabel, Progress } from '@ecb/core/lib/browser';
import { Related, RelatedList } from '@ecb/index/lib/model/answers';
import { Definition, Place } from '@ecb/index/lib/model/definition';
import { CancellationToken, CancellationTokenSource, QuickInputService, QuickPickItem, QuickPickSeparator } from '@theia/core';
import { inject, injectable } from '@theia/core/shared/inversify';
import { Direction } from '../../common/override-marks';
import { isOutsideMethod, marksOf, nameOf, outsideMethodMark, outsideOverrideText, titleOf } from '../../common/relation-names';
import { DefinitionJumps } from '../definition-jumps';

type Choice = QuickPickItem & { related: Related };
type Found = RelatedList & { of: Definition; direction: Direction };

/** Leads down from a definition to its implementations, and up to what it overrides. */
@injectable()
export class ImplementationJumps {
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(DefinitionJumps) protected readonly jumps!: DefinitionJumps;
    @inject(QuickInputService) protected readonly quickInput!: QuickInputService;
    @inject(Progress) protected readonly progress!: Progress;

    protected search = new CancellationTokenSource();

    /** Jumps if there is one certain target, and otherwise lets the user choose. */
    async go(place: Place, directions: readonly Direction[]): Promise<void> {
        const lists = await this.find(place, directions);
        const all = lists.flatMap(({ items }) => items);
        const isCut = lists.some(list => list.isCut);
        if (all.length === 0) {
            return;
        }
        if (all.every(isOutsideMethod)) {
            return this.tellOutside(lists[0].of, all);
        }
        const items = lists.flatMap(({ items: related, of, direction }) => [
            ...(lists.length > 1 ? [{ type: 'separator', label: titleOf(direction, of) } satisfies QuickPickSeparator] : []),
            ...related.map(each => this.choiceOf(each))
        ]);
        const name = nameOf(lists[0].of);
        const placeholder = [
            lists.length > 1 ? `What ${name} overrides, and its implementations.` : headingOf(lists[0].direction, name),
            isCut && 'Only the nearest are listed.',
            this.engine.caveat
        ];
        const isClear = all.length === 1 && all[0].certainty === 'certain' && !isCut;
        const options = { placeholder: placeholder.filter(Boolean).join(' '), matchOnDescription: true };
        const chosen = isClear ? all[0] : (await this.quickInput.showQuickPick<Choice>(items, options))?.related;
        if (chosen && isOutsideMethod(chosen)) {
            this.tellOutside(lists[0].of, [chosen]);
        } else if (chosen?.isMissing) {
            this.jumps.tell(`${chosen.definition.name} is defined outside the tree.`);
        } else if (chosen) {
            await this.jumps.goTo(chosen.definition, {});
        }
    }

    protected tellOutside(method: Definition, above: Related[]): void {
        this.jumps.tell(outsideOverrideText(method, above)!);
    }

    /** A method outside the tree has no place to show. */
    protected choiceOf(related: Related): Choice {
        const item = this.jumps.itemOf(related.definition, marksOf(related).join(', '));
        return { ...item, ...(isOutsideMethod(related) && { description: plainLabel(outsideMethodMark(related)) }), related };
    }

    /** The lists that are not empty. If there is none, the user has been told why. A new search cancels the one before. */
    async find(place: Place, directions: readonly Direction[]): Promise<Found[]> {
        this.search.cancel();
        const search = (this.search = new CancellationTokenSource());
        const answers = await this.progress.during(
            directions.includes('implementations') ? 'Looking for implementations' : 'Looking for what is overridden',
            () => search.cancel(),
            () => Promise.all(directions.map(direction => this.ask(place, direction, search.token)))
        );
        if (search.token.isCancellationRequested) {
            return [];
        }
        const lists = answers.filter((list): list is Found => Boolean(list?.items.length));
        const [first] = answers;
        if (!first) {
            this.jumps.tell('Put the cursor on a method, a type or a field that holds a function.');
        } else if (lists.length === 0) {
            const name = nameOf(first.of);
            const isUp = first.direction === 'overridden';
            this.jumps.tellMissing(
                isUp ? `Nothing was found that ${name} overrides.` : `No implementation of ${name} was found.`
            );
        }
        return lists;
    }

    /** Asks about the name at a place, or else about the function around it. */
    protected async ask(place: Place, direction: Direction, token: CancellationToken): Promise<Found | undefined> {
        const named = await this.engine.ask('relatedAt', [place, direction], token);
        if (named) {
            return { ...named, direction };
        }
        const of = (await this.engine.ask('subjectsAt', [place], token))?.function;
        const list = of && (await this.engine.ask('relatedTo', [of, direction], token));
        return list && { ...list, of, direction };
    }
}

function headingOf(direction: Direction, name: string): string {
    return direction === 'overridden' ? `What ${name} overrides or implements.` : `The implementations of ${name}.`;
}
