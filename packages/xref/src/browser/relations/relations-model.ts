import { Click, EngineService, errorText } from '@ecb/core/lib/browser';
import { RelatedList, Relation, Subjects } from '@ecb/index/lib/model/answers';
import { Definition, identityOf, keyOf, Place } from '@ecb/index/lib/model/definition';
import { CancellationTokenSource, Emitter, Event } from '@theia/core';
import { inject, injectable, postConstruct } from '@theia/core/shared/inversify';
import debounce from '@theia/core/shared/lodash.debounce';
import { MonacoWorkspace } from '@theia/monaco/lib/browser/monaco-workspace';
import { Loaded } from '../../common/relation-names';
import { CursorAnswer, CursorAnswers } from '../cursor-answer';
import { DefinitionJumps } from '../definition-jumps';
import { LibraryFiles } from '../library-files';
import { placeIn } from '../places';

export const RELATIONS = 'ecb-relations';
/** The delay after an edit is long, because a search of the whole tree for callers costs too much for each word that is typed. */
const EDIT_DELAY_MS = 1000;

interface Request {
    loaded: Loaded;
    isStale: boolean;
    cancellation: CancellationTokenSource;
}

/** What the tree and the graph of relations show: the subjects at the cursor, and each list that has been asked for. */
@injectable()
export class RelationsModel {
    @inject(CursorAnswers) protected readonly answers!: CursorAnswers;
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(DefinitionJumps) protected readonly jumps!: DefinitionJumps;
    @inject(LibraryFiles) protected readonly libraries!: LibraryFiles;
    @inject(MonacoWorkspace) protected readonly workspace!: MonacoWorkspace;

    protected readonly onDidChangeEmitter = new Emitter<void>();
    readonly onDidChange: Event<void> = this.onDidChangeEmitter.event;

    answer!: CursorAnswer<Subjects>;
    isPinned = false;

    protected readonly requests = new Map<string, Request>();
    /** The place to which a row has led. The tree stays as it is until the reader moves on from there. */
    protected visited: { place: Place; isUnderWay: boolean } | undefined;
    protected subjectKey = '';

    @postConstruct()
    protected init(): void {
        this.answer = this.answers.create(RELATIONS, ({ editor, position }, token) =>
            this.engine.ask('subjectsAt', [placeIn(editor.uri, position)], token)
        );
        this.answer.isHeld = cursor => {
            const { visited } = this;
            const isThere =
                visited &&
                (visited.isUnderWay || (cursor && keyOf(placeIn(cursor.editor.uri, cursor.position)) === keyOf(visited.place)));
            this.visited = isThere ? visited : undefined;
            return this.isPinned || Boolean(isThere);
        };
        this.answer.onDidChange(() => void this.onDidChangeEmitter.fire());
        this.answer.sync.onDidRequestSync(() => this.follow());
        const invalidate = debounce(() => this.invalidate(), EDIT_DELAY_MS);
        this.workspace.onDidChangeTextDocument(({ model }) => !model.uri.startsWith('output:') && invalidate());
        this.engine.onDidChange(() => (this.engine.status.isComplete ? this.invalidate() : void this.onDidChangeEmitter.fire()));
    }

    get subjects(): Subjects | undefined {
        const subjects = this.answer.value;
        const roots = [subjects?.function, subjects?.type, subjects?.file].flatMap(root => (root ? identityOf(root) : []));
        if (roots.join() !== this.subjectKey) {
            this.subjectKey = roots.join();
            for (const [key, { cancellation }] of this.requests) {
                if (!roots.some(root => key.endsWith(root))) {
                    cancellation.cancel();
                    this.requests.delete(key);
                }
            }
        }
        return subjects;
    }

    /** The list of one relation. The first call starts the search for it. */
    related(definition: Definition, relation: Relation): Loaded {
        const key = `${relation} ${identityOf(definition)}`;
        const known = this.requests.get(key);
        if (known && !known.isStale) {
            return known.loaded;
        }
        known?.cancellation.cancel();
        const request = { loaded: known?.loaded, isStale: false, cancellation: new CancellationTokenSource() };
        this.requests.set(key, request);
        void this.engine
            .ask('relatedTo', [definition, relation], request.cancellation.token)
            .catch((error: unknown) => errorText(error))
            .then((loaded: RelatedList | string | undefined) => {
                request.loaded = loaded ?? request.loaded;
                // A row may lead to a line in a library, and a mere place does not say that it is in one.
                this.libraries.note(typeof loaded === 'object' ? [definition, ...loaded.items.map(item => item.definition)] : []);
                this.onDidChangeEmitter.fire();
            });
        return request.loaded;
    }

    async visit(place: Place, click: Click): Promise<void> {
        const visited = { place, isUnderWay: true };
        this.visited = visited;
        try {
            await this.jumps.goTo(place, click);
        } finally {
            visited.isUnderWay = false;
        }
    }

    /** Goes to a definition, and shows its relations. */
    async turnTo(place: Place): Promise<void> {
        await this.jumps.goTo(place, {});
        this.turnToCursor();
    }

    turnToCursor(): void {
        this.isPinned = false;
        this.answer.sync.synchronize();
    }

    togglePin(): void {
        this.isPinned = !this.isPinned;
        this.follow();
    }

    protected follow(): void {
        this.visited = undefined;
        this.answer.takeCursor();
        this.onDidChangeEmitter.fire();
    }

    protected invalidate(): void {
        this.requests.forEach(request => (request.isStale = true));
        this.onDidChangeEmitter.fire();
    }
}
