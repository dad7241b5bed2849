import { errorText, fileErrorCause, plainMessage, Reconnection, Serial, ServerAway } from '@ecb/core/lib/browser';
import { Disposable, DisposableCollection, MessageService, MessageType, ResourceError, URI } from '@theia/core';
import { UTF8 } from '@theia/core/lib/common/encodings';
import { inject, injectable } from '@theia/core/shared/inversify';
import { FileService } from '@theia/filesystem/lib/browser/file-service';
import { MissingCharacter } from '../../common/saving/encode-text';
import { ChoiceDialog } from './choice-dialog';
import { SavingModel, WriteRequest } from './saving-model';
import { TextComparisons } from './text-comparisons';

/** A network that drops packets looks like a slow server for more than a minute. */
const SLOW_SAVE_MS = 2000;

/** Takes a save to its end: the text is written, or the user is told why not and what can be done. */
@injectable()
export class Saves {
    @inject(FileService) protected readonly files!: FileService;
    @inject(Reconnection) protected readonly connection!: Reconnection;
    @inject(MessageService) protected readonly messages!: MessageService;
    @inject(TextComparisons) protected readonly comparisons!: TextComparisons;

    /** Save All can raise several questions at once. */
    protected readonly questions = new Serial();
    /** The documents that are saved once the server is back, each with its notice and listeners. */
    protected readonly waiting = new Map<SavingModel, Disposable>();

    async run(model: SavingModel, first: WriteRequest, prepare: () => Promise<void>): Promise<boolean> {
        this.waiting.get(model)?.dispose();
        if (model.readOnly) {
            void this.messages.error(
                plainMessage(`Cannot save ${nameOf(model)}: it is read-only. Save As writes the text elsewhere.`)
            );
            return false;
        }
        try {
            // A plugin that takes part in saving never answers once its connection is gone.
            await this.watch(model, this.connection.whileConnected(prepare));
            for (let request: WriteRequest | undefined = first; request;) {
                try {
                    await this.watch(model, model.write(request));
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

    /** The request to try next, if the user wants one. */
    protected async remedy(model: SavingModel, request: WriteRequest, error: unknown): Promise<WriteRequest | undefined> {
        if (error instanceof ServerAway) {
            throw error;
        }
        if (error instanceof MissingCharacter) {
            const text = `${error.message}. UTF-8 has every character, but programs that read the file may expect its present encoding.`;
            const answer = await this.ask(`${nameOf(model)} is not saved`, text, ['Save as UTF-8']);
            return answer && { ...request, convertTo: UTF8 };
        }
        // The file service has already reported any other failure.
        return error instanceof Error && ResourceError.OutOfSync.is(error) ? this.askAboutChange(model, request) : undefined;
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
            await this.comparisons.open(disk.value, uri, 'on disk ↔ your text');
        }
        // The consent covers only the version that was asked about.
        return answer === 'Overwrite' ? { ...request, over: disk.etag } : undefined;
    }

    protected saveOnceBack(model: SavingModel, error: ServerAway): void {
        const wait = new DisposableCollection();
        this.waiting.set(model, wait);
        wait.pushAll([
            Disposable.create(() => this.waiting.delete(model)),
            this.notice(`${nameOf(model)} is not saved: ${errorText(error)}. ECB saves it once the server is back.`),
            this.connection.onDidReconnect(() => model.save()),
            model.onDirtyChanged(() => wait.dispose()),
            model.onWillDispose(() => wait.dispose())
        ]);
    }

    /** Says that the file is not saved yet if the step takes long. */
    protected async watch(model: SavingModel, step: Promise<void>): Promise<void> {
        let notice: Disposable | undefined;
        const timer = setTimeout(
            () => (notice = this.notice(`${nameOf(model)} is not saved yet. ECB is waiting for the server.`)),
            SLOW_SAVE_MS
        );
        await step.finally(() => {
            clearTimeout(timer);
            notice?.dispose();
        });
    }

    /** A message that stays until it is disposed. */
    protected notice(text: string): Disposable {
        // Only a progress message can be taken back. Theia draws it with the icon of any type, although it declares just one.
        const type = MessageType.Warning as unknown as MessageType.Progress;
        const progress = this.messages.showProgress({ type, text: plainMessage(text), options: { cancelable: false } });
        return Disposable.create(() => void progress.then(shown => shown.cancel()));
    }

    protected ask<T extends string>(title: string, text: string, answers: readonly T[]): Promise<T | undefined> {
        return this.questions.run(() => new ChoiceDialog(title, text, answers).open());
    }
}

function nameOf(model: SavingModel): string {
    return new URI(model.uri).path.base;
}
