import { errorText, fileErrorCause, plainMessage, Reconnection, Serial, ServerAway } from '@ecb/core/lib/browser';
import { declaredEncoding } from '@ecb/tags/lib/detection/encoding-declaration';
import { Disposable, DisposableCollection, MessageService, MessageType, ResourceError, URI } from '@theia/core';
import { UTF8 } from '@theia/core/lib/common/encodings';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { MissingCharacter } from '../../common/saving/encode-text';
import { ChoiceDialog } from './choice-dialog';
import { LastingMessage, LastingMessages } from './lasting-messages';
import { EcbSaveOptions, SavingModel, WriteRequest } from './saving-model';
import { TextComparisons } from './text-comparisons';

/**
 * After this long, a notice says that a save has not ended. A network that drops packets gives no error for more than a minute.
 */
const SLOW_SAVE_MS = 2000;

/** Takes a save to its end: the text is written, or the user is told why not and what can be done. */
@injectable()
export class Saves {
    @inject(FileService) protected readonly files!: FileService;
    @inject(Reconnection) protected readonly connection!: Reconnection;
    @inject(MessageService) protected readonly messages!: MessageService;
    @inject(LastingMessages) protected readonly notices!: LastingMessages;
    @inject(TextComparisons) protected readonly comparisons!: TextComparisons;

    /** Shows one dialog at a time, since Save All can raise several questions at once. */
    protected readonly questions = new Serial();
    /** The notice of each document whose save waits for the server or for an answer. */
    protected readonly waiting = new Map<SavingModel, { text: string; notice: Disposable }>();

    async run(model: SavingModel, first: WriteRequest, prepare: () => Promise<void>): Promise<boolean> {
        if (!first.isAutomatic) {
            this.endWait(model);
        }
        try {
            if (model.readOnly) {
                throw new Error('it is read-only. Save As writes the text elsewhere');
            }
            // A plugin that takes part in saving never answers once its connection is gone.
            await this.watch(model, this.connection.whileConnected(prepare));
            for (let request: WriteRequest | undefined = first; request;) {
                try {
                    await this.watch(model, model.write(request));
                    this.endWait(model);
                    return true;
                } catch (error) {
                    request = await this.remedy(model, request, error);
                }
            }
        } catch (error) {
            if (error instanceof ServerAway && model.dirty && !first.convertTo) {
                this.saveOnceBack(model, error);
            } else {
                void this.messages.error(plainMessage(`Cannot save ${nameOf(model)}: ${fileErrorCause(error)}.`));
            }
        }
        return false;
    }

    /** Deals with a failed write, and returns the request to try next if the user wants another attempt. */
    protected async remedy(model: SavingModel, request: WriteRequest, error: unknown): Promise<WriteRequest | undefined> {
        if (error instanceof ServerAway) {
            throw error;
        }
        const hasChanged = error instanceof Error && ResourceError.OutOfSync.is(error);
        if (!hasChanged && !(error instanceof MissingCharacter)) {
            // The file service has already reported it.
            this.endWait(model);
            return undefined;
        }
        if (request.isAutomatic) {
            // A dialog would take the keys that the user is typing, and a space would press its button.
            const cause = hasChanged ? 'it has changed on disk' : errorText(error);
            this.wait(model, `${nameOf(model)} is not saved: ${cause}.`, { label: 'Save...', run: () => model.save() });
            return undefined;
        }
        return hasChanged ? this.askAboutChange(model, request) : this.askAboutCharacter(model, request, errorText(error));
    }

    protected async askAboutCharacter(
        model: SavingModel,
        request: WriteRequest,
        cause: string
    ): Promise<WriteRequest | undefined> {
        const risk = declaredEncoding(new TextEncoder().encode(model.getText()))
            ? 'this file declares its present encoding in its text. Change that declaration too, or programs will misread the file'
            : 'programs that read the file may expect its present encoding';
        const text = `${cause}. UTF-8 has every character, but ${risk}.`;
        return (await this.ask(`${nameOf(model)} is not saved`, text, ['Save as UTF-8'])) && { ...request, convertTo: UTF8 };
    }

    protected async askAboutChange(model: SavingModel, request: WriteRequest): Promise<WriteRequest | undefined> {
        const uri = new URI(model.uri);
        const disk = await this.files.read(uri, { encoding: model.getEncoding(), limits: { size: Infinity } });
        const answer = await this.ask(
            `${nameOf(model)} has changed on disk`,
            'Another program or page has changed the file since you began to edit it. Saving would overwrite that change.',
            ['Overwrite', 'Compare']
        );
        if (answer === 'Compare') {
            await this.comparisons.open(disk.value, uri, 'on disk ⟷ your text');
        }
        // The consent covers only the version that was asked about.
        return answer === 'Overwrite' ? { ...request, over: disk.etag } : undefined;
    }

    protected saveOnceBack(model: SavingModel, error: ServerAway): void {
        const text = `${nameOf(model)} is not saved: ${errorText(error)}. ECB saves it once the server is back.`;
        const options: EcbSaveOptions = { isAutomatic: true };
        this.wait(model, text)?.push(this.connection.onDidReconnect(() => model.save(options)));
    }

    /**
     * Shows a notice until the document is saved, reverted or closed, and returns the collection that is disposed at that moment.
     * If the document already has a notice with this text, the method does nothing and returns nothing.
     */
    protected wait(model: SavingModel, text: string, action?: LastingMessage['action']): DisposableCollection | undefined {
        if (this.waiting.get(model)?.text === text) {
            return undefined;
        }
        this.endWait(model);
        const notice = new DisposableCollection(
            this.notices.showLasting({ type: MessageType.Warning, text, action }),
            model.onDirtyChanged(() => this.endWait(model)),
            model.onWillDispose(() => this.endWait(model))
        );
        this.waiting.set(model, { text, notice });
        return notice;
    }

    protected endWait(model: SavingModel): void {
        this.waiting.get(model)?.notice.dispose();
        this.waiting.delete(model);
    }

    /** Says that the file is not saved yet if the step takes long. */
    protected async watch(model: SavingModel, step: Promise<void>): Promise<void> {
        let notice: Disposable | undefined;
        const text = `${nameOf(model)} is not saved yet. ECB is waiting for the server.`;
        const timer = setTimeout(() => (notice = this.notices.showLasting({ type: MessageType.Warning, text })), SLOW_SAVE_MS);
        await step.finally(() => {
            clearTimeout(timer);
            notice?.dispose();
        });
    }

    protected ask<T extends string>(title: string, text: string, answers: readonly T[]): Promise<T | undefined> {
        return this.questions.run(() => new ChoiceDialog(title, text, answers).open());
    }
}

function nameOf(model: SavingModel): string {
    return new URI(model.uri).path.base;
}
